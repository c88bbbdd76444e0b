package motion

import (
	"fmt"
	"math"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

// readSpeed keeps what a table at the end of the call says of speed. Its other fields are left to [Mover.Place].
func (m Mover) readSpeed(a npc.Act) {
	args := a.Args()
	if len(args) < 2 {
		return
	}
	for _, field := range args[len(args)-1].Entries() {
		switch name, amount := field.Key.Text(), field.Value.Number(); {
		case name != "speed" && name != "pace":
			if hint := suggest.Hint(name, []string{"speed"}); hint != "" {
				a.Reject(fmt.Sprintf("unknown field %q%s", name, hint))
			}
		case !(amount > 0) || math.IsInf(amount, 0):
			a.Reject(name + " must be a finite number above 0")
		default:
			a.Set(name, field.Value)
		}
	}
}

func (m Mover) speed(a npc.Act) float64 {
	speed := a.Get("speed").Number()
	if speed == 0 && m.SpeedOf != nil {
		speed = m.SpeedOf(a.NPC())
	}
	if !(speed > 0) || math.IsInf(speed, 0) {
		speed = m.Speed
	}
	if pace := a.Get("pace").Number(); pace > 0 {
		speed *= pace
	}
	return speed
}

// step stretches the last one by a hair, so that rounding does not cost another tick.
func (m Mover) step(a npc.Act, here, goal Point, speed float64) error {
	const hair = 1.001
	distance := speed * a.Delta().Seconds()
	if left := here.DistanceTo(goal); left > distance && left <= distance*hair {
		distance = left
	}
	return m.Space.Step(a.NPC(), goal, distance)
}
