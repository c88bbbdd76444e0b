package worldsim

import (
	"errors"
	"time"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
)

// Speeds are in tiles a game second: they look right at a game minute each real second.
const (
	walkSpeed = 0.05
	runSpeed  = 0.095
	illPace   = 0.75
)

func (t *Town) mover(speed float64) motion.Mover {
	return motion.Mover{
		Space: ground{t}, Speed: speed, Reach: 0.9, Patience: 8 * time.Minute, Place: t.destination, Visible: t.visibleMinds,
		Clear: func(from, to motion.Point) bool { return t.layout.Walls.Reaches(from, to) },
		Stuck: func(who npc.NPC) { t.emit(Event{Kind: Stuck, Who: who.Name()}) },
	}
}

// ground is the crowd, with the town's rules about who can walk.
type ground struct{ *Town }

func (ground) Position(who npc.NPC) (motion.Point, bool) {
	r := residentOf(who)
	if r == nil || r.pose == away {
		return motion.Point{}, false
	}
	return r.Position(), true
}

func (g ground) Step(who npc.NPC, goal motion.Point, distance float64) error {
	r := residentOf(who)
	switch r.health {
	case Collapsed:
		return errors.New(r.name + " cannot stand")
	case Ill:
		distance *= illPace
	}
	if r.body.Step(goal, distance) != nil {
		return errors.New("there is no way there") // released plans may compare the words
	}
	if r.claimed && r.claim != goal {
		g.unclaim(r)
	}
	r.setPose(walking)
	r.faceAlong(r.body.Heading())
	if r.Position() == goal {
		g.arrive(r)
	}
	return nil
}
