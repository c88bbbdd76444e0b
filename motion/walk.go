package motion

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// WalkTo is me:go_to(target), under whatever name the game gives it. The target
// is an NPC's name, x and y, or what [Mover.Place] understands. It fails if
// the target is unknown, unreachable or gone, or keeps getting away.
func (m Mover) WalkTo() npc.Action {
	return m.moving(m.setOut, func(a npc.Act) {
		if x := a.Get("x"); x.Kind() == npc.KindNumber {
			m.walk(a, Point{x.Number(), a.Get("y").Number()})
		} else {
			m.chase(a)
		}
	})
}

func (m Mover) setOut(a npc.Act) {
	if _, isNPC := a.NPC().World().Find(a.Arg(0).Text()); isNPC {
		return
	}
	goal := m.locate(a)
	a.Set("x", npc.Number(goal.X))
	a.Set("y", npc.Number(goal.Y))
}

// locate ends the action if it finds no goal.
func (m Mover) locate(a npc.Act) Point {
	switch x, y := a.Arg(0), a.Arg(1); {
	case x.Kind() == npc.KindNumber && y.Kind() == npc.KindNumber:
		if sum := x.Number() + y.Number(); math.IsNaN(sum) || math.IsInf(sum, 0) {
			a.Reject("x and y must be finite")
		}
		return Point{x.Number(), y.Number()}
	case m.Place != nil:
		goal, err := m.Place(a.NPC(), a.Args())
		failOn(a, err)
		return goal
	case x.Kind() == npc.KindText && y.Kind() == npc.KindNil:
		a.Fail(fmt.Sprintf("nobody and nowhere is called %q", x))
	default:
		a.Reject("it needs a name, or x and y")
	}
	return Point{}
}

// arrival is the part of a second's walk that counts as being there.
const arrival = 0.05

func (m Mover) walk(a npc.Act, goal Point) {
	if failOn(a, m.step(a, goal)); !a.Active() {
		return
	}
	if here, ok := m.position(a); ok && here.DistanceTo(goal) <= arrival*m.Speed {
		a.Done()
	}
}

func (m Mover) chase(a npc.Act) {
	here, there, ok := m.positions(a)
	if !ok {
		return
	}
	gap, now := here.DistanceTo(there), a.Elapsed().Seconds()
	if gap <= m.reach() {
		a.Done()
		return
	}
	// A detour round walls gains nothing either, so time counts only while the other moves.
	moved := there != Point{a.Get("their x").Number(), a.Get("their y").Number()}
	a.Set("their x", npc.Number(there.X))
	a.Set("their y", npc.Number(there.Y))
	if !moved || gap < a.Get("gap").Number()-m.reach() || a.Get("gap").Kind() == npc.KindNil {
		a.Set("gap", npc.Number(gap))
		a.Set("gained", npc.Number(now))
	}
	if now-a.Get("gained").Number() > cmp.Or(m.Patience, 10*time.Second).Seconds() {
		a.Fail("could not catch up with " + a.Arg(0).Text())
		return
	}
	failOn(a, m.step(a, there))
}

// Follow is me:follow(who, [duration]): stay beside an NPC for that long, or
// until interrupted. It fails if they are gone or out of reach.
func (m Mover) Follow() npc.Action {
	return m.moving(
		func(a npc.Act) {
			if a.Arg(1).Kind() != npc.KindNil {
				duration, err := a.Arg(1).Duration()
				if err != nil {
					a.Reject(err.Error())
				}
				a.DoneIn(duration)
			}
		},
		func(a npc.Act) {
			if here, there, ok := m.positions(a); ok && here.DistanceTo(there) > m.reach() {
				failOn(a, m.step(a, there))
			}
		},
	)
}
