package worldsim

import (
	"math"
	"math/rand/v2"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// The roles that the rules know. A resident believes their own, as in needs = { "doctor" }.
const (
	Musician = "musician"
	Doctor   = "doctor"
	Visitor  = "visitor" // the grey residents
)

// Resident is one person's body. Their mind is [Resident.NPC].
type Resident struct {
	// What a neighbour or a step reads comes first, to share a cache line.
	body   *nav.Body
	pose   string
	index  int
	facing Facing
	sickness
	claimed bool
	claim   motion.Point // where they mean to stand

	name    string
	role    string
	pronoun int
	looks   uint64
	mind    npc.NPC
	luck    rand.PCG // for where exactly to stand, and how long to be ill

	home, workplace *layout.Place
	bed, post       *layout.Spot // either may be nil

	awareness
}

// Facing is the way someone looks.
type Facing uint8

// The facings.
const (
	Down Facing = iota
	Up
	Right
	Left
)

// Poses that the rules know.
const (
	standing = "stand"
	walking  = "walk"
	asleep   = "sleep"
	lying    = "lie"
	kneeling = "kneel"
	playing  = "play"
	away     = "away"
)

func residentOf(mind npc.NPC) *Resident {
	r, _ := mind.Entity().(*Resident)
	return r
}

// Name returns the resident's unique name.
func (r *Resident) Name() string { return r.name }

// Index returns the resident's place in [Town.Residents]. The musicians come first.
func (r *Resident) Index() int { return r.index }

// Role returns their work, or [Visitor].
func (r *Resident) Role() string { return r.role }

// Pronouns returns how stories refer to them.
func (r *Resident) Pronouns() story.Pronouns {
	return [...]story.Pronouns{story.She(), story.He(), story.They()}[r.pronoun]
}

// Looks returns random bits from which to draw their appearance.
func (r *Resident) Looks() uint64 { return r.looks }

// NPC returns their mind.
func (r *Resident) NPC() npc.NPC { return r.mind }

// Position returns where they are, in tiles.
func (r *Resident) Position() motion.Point { return r.body.Position() }

// Facing returns the way they look.
func (r *Resident) Facing() Facing { return r.facing }

// Pose returns what they can be seen doing: "walk", "play", "away" when out of town, or a pose of me:spend.
func (r *Resident) Pose() string { return r.pose }

// Health returns how they are.
func (r *Resident) Health() Health { return r.health }

func (r *Resident) awake() bool { return r.pose != asleep && r.pose != away && r.health != Collapsed }

func (r *Resident) roll(n int) int { return int(r.luck.Uint64() >> 11 % uint64(n)) }

// setPose also hides from the crowd whoever is out of town.
func (r *Resident) setPose(pose string) {
	r.pose = pose
	r.body.SetGhost(pose == away)
}

func (r *Resident) face(p motion.Point) {
	r.faceAlong(motion.Point{X: p.X - r.Position().X, Y: p.Y - r.Position().Y})
}

func (r *Resident) faceAlong(way motion.Point) {
	// Leaning to the present facing keeps a walker on a diagonal from flickering.
	lean := 0.8
	if r.facing >= Right {
		lean = 1.25
	}
	switch dx, dy := way.X, way.Y; {
	case math.Abs(dx)*lean > math.Abs(dy) && dx > 0:
		r.facing = Right
	case math.Abs(dx)*lean > math.Abs(dy):
		r.facing = Left
	case dy < 0:
		r.facing = Up
	case dy > 0:
		r.facing = Down
	}
}
