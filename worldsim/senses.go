package worldsim

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/senses"
)

// Ranges, in tiles.
const (
	sightRadius   = 9
	talkingRadius = 3
	earshot       = 10 // from the edge of the square
)

const (
	lookEvery = 24 // ticks; residents take turns, so the work is even
	// mostOnlookers keeps one deed in a dense crowd from waking all of it.
	mostOnlookers = 48
)

type awareness struct {
	heard     soundscape
	watching  []sighting // the collapses they have seen, while those last
	met       [3]meeting // the latest first
	fear, joy float64    // as they last showed
	nextMood  Time       // when they can next catch one
}

type sighting struct {
	patient int
	reacted bool
}

type meeting struct {
	who int
	at  Time
}

// soundscape is a set of facts about the concert, each a bit.
type soundscape uint8

const soundFactCount = 5

func soundFacts() [soundFactCount]string {
	return [...]string{"music_on", "music_paused", "patient_cared_for", "concert_cancelled", "concert_over"}
}

func (c *concert) soundscape() soundscape {
	if c.phase == Paused && !c.emergency {
		return 0b00110
	}
	return [...]soundscape{Due: 0, On: 0b00001, Paused: 0b00010, Cancelled: 0b11000, Ended: 0b10000}[c.phase]
}

func (t *Town) perceive() {
	for i := int(t.now % lookEvery); i < len(t.residents); i += lookEvery {
		if r := t.residents[i]; r.awake() {
			t.lookAround(r)
		}
		t.hear(t.residents[i])
	}
	for _, patient := range t.collapsed {
		if (t.now-Time(patient.index))%4 == 0 || patient.fell == t.now {
			t.beWitnessed(patient)
		}
	}
}

// hear tells r how the concert stands, if they can hear it. Anyone knows when a new day's is yet to come.
func (t *Town) hear(r *Resident) {
	now := t.concert.soundscape()
	if r.heard == now || t.concert.phase != Due && (r.pose == asleep || r.pose == away || !t.isInEarshot(r)) {
		return
	}
	for bit, fact := range soundFacts() {
		if was, is := r.heard>>bit&1, now>>bit&1; is > was {
			r.mind.Perceive(fact)
		} else if is < was {
			r.mind.Unperceive(fact)
		}
	}
	r.heard = now
}

func (t *Town) isInEarshot(r *Resident) bool {
	music := senses.Sound{Radius: earshot, ThroughWalls: 1}
	return music.Reaches(t.layout.Square.NearestTo(r.Position()), r.Position(), t.layout.Walls)
}

// sees allows for the view from the stage, which takes in twice as much.
func (t *Town) sees(r, other *Resident) bool {
	view := senses.Cone{Range: sightRadius}
	if t.layout.Stage.Holds(r.Position(), 0) {
		view.Range *= 2
	}
	return other.pose != away && view.Sees(r.Position(), r.body.Heading(), other.Position(), t.layout.Walls)
}

// inSight returns up to mostOnlookers within radius of r and not behind a wall, nearest first.
func (t *Town) inSight(r *Resident, radius float64) []neighbour {
	near := t.around(r, min(radius, sightRadius))
	seen := near[:0]
	for _, other := range near {
		if len(seen) < mostOnlookers && t.layout.Walls.Sees(r.Position(), other.Position()) {
			seen = append(seen, other)
		}
	}
	return seen
}

func (t *Town) visibleMinds(who npc.NPC, radius float64) []npc.NPC {
	var minds []npc.NPC
	for _, other := range t.inSight(residentOf(who), radius) {
		if other.awake() {
			minds = append(minds, other.mind)
		}
	}
	return minds
}

// show is me:show(name, ...): those in sight glimpse name(who, ...). So does a patient, half awake.
func (t *Town) show(a npc.Act) {
	r, args := actor(a), a.Args()
	if a.Arg(0).Text() == "" {
		a.Reject("it needs the name of what is seen")
		return
	}
	t.chronicleShown(Deed{What: a.Arg(0).Text(), Who: r.name, Whom: a.Arg(1).Text(), Detail: a.Arg(2).Text()})
	args[0] = npc.Text(r.name)
	for _, other := range t.inSight(r, sightRadius) {
		if other.pose != asleep {
			other.mind.Glimpse(a.Arg(0).Text(), args...)
		}
	}
}

func (t *Town) beWitnessed(patient *Resident) {
	witness := func(r *Resident) {
		if r.awake() && r.sightingOf(patient) == nil && t.now-patient.fell >= timeToNotice(r, patient) && t.sees(r, patient) {
			r.watching = append(r.watching, sighting{patient: patient.index})
			r.mind.Perceive("collapsed", npc.Text(patient.name))
			r.mind.Glimpse("saw_a_fall", npc.Text(patient.name))
			t.emit(Event{Kind: Witnessed, Who: r.name, Whom: patient.name})
		}
	}
	for _, other := range t.inSight(patient, sightRadius) {
		witness(other.Resident)
	}
	for _, r := range t.band() {
		witness(r)
	}
}

// timeToNotice makes the alarm spread outwards from a fall, so that those further off see what the nearest do.
func timeToNotice(r, patient *Resident) Time {
	const secondsATile, atOnce = 6, 1.5
	return Time(secondsATile * max(min(r.Position().DistanceTo(patient.Position()), sightRadius)-atOnce, 0))
}

func (r *Resident) sightingOf(patient *Resident) *sighting {
	if i := slices.IndexFunc(r.watching, func(s sighting) bool { return s.patient == patient.index }); i >= 0 {
		return &r.watching[i]
	}
	return nil
}

// endWitnessing ends the alarm for all who saw the fall. Only those still in sight learn how it ended.
func (t *Town) endWitnessing(patient *Resident) {
	name := npc.Text(patient.name)
	for _, r := range t.residents {
		if r.sightingOf(patient) == nil {
			continue
		}
		r.watching = slices.DeleteFunc(r.watching, func(s sighting) bool { return s.patient == patient.index })
		r.mind.Unperceive("collapsed", name)
		if r.awake() && t.sees(r, patient) {
			r.mind.Glimpse("came_round", name)
		}
	}
}
