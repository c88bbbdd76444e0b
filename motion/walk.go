package motion

import (
	"fmt"
	"math"

	"github.com/townsfolk/townsfolk/npc"
)

// WalkTo is me:go_to(target), under whatever name the game gives it. The target
// is the name of an NPC or a [Mover.Target], x and y, or what [Mover.Place] understands. It fails
// if the target is unknown, unreachable or gone, or keeps getting away, or if the walker is stuck.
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
	if _, _, moves := m.find(a); moves {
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
	case x.Kind() == npc.KindText && (y.Kind() == npc.KindNil || y.Kind() == npc.KindTable):
		a.Fail(fmt.Sprintf("nobody and nowhere is called %q", x))
	default:
		a.Reject("it needs a name, or x and y")
	}
	return Point{}
}

// nearEnough is the part of a second's walk within which one who can get no nearer has arrived, as on a grid of whole numbers.
const nearEnough = 0.05

func (m Mover) walk(a npc.Act, goal Point) {
	before, placed := m.position(a)
	if !placed {
		return
	}
	speed := m.speed(a)
	if failOn(a, m.step(a, before, goal, speed)); !a.Active() {
		return
	}
	here, _ := m.position(a)
	left, crumb := here.DistanceTo(goal), speed*a.Delta().Seconds()/1e6
	isHeldOff := left <= nearEnough*speed && before.DistanceTo(goal)-left < 1000*crumb && (m.Clear == nil || m.Clear(here, goal))
	if left <= crumb || isHeldOff {
		a.Done()
	}
	m.failIfStuck(a, here, goal, speed)
}

func (m Mover) chase(a npc.Act) {
	here, there, ok := m.positions(a)
	if !ok {
		return
	}
	gap, now := here.DistanceTo(there), a.Elapsed().Seconds()
	if m.isBeside(here, there) {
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
	if now-a.Get("gained").Number() > m.patience().Seconds() {
		a.Fail("could not catch up with " + a.Arg(0).Text())
		return
	}
	speed := m.speed(a)
	failOn(a, m.step(a, here, there, speed))
	m.failIfStuck(a, here, there, speed)
}

// Follow is me:follow(who, [duration]): stay beside an NPC or a [Mover.Target] for that long, or
// until interrupted. It fails if they are gone or out of reach.
func (m Mover) Follow() npc.Action {
	return m.moving(
		func(a npc.Act) {
			if kind := a.Arg(1).Kind(); kind != npc.KindNil && kind != npc.KindTable {
				duration, err := a.Arg(1).Duration()
				if err != nil {
					a.Reject(err.Error())
				}
				a.DoneIn(duration)
			}
		},
		func(a npc.Act) {
			if here, there, ok := m.positions(a); ok && !m.isBeside(here, there) {
				failOn(a, m.step(a, here, there, m.speed(a)))
			}
		},
	)
}
