// Package worldsim is the concert town without a screen. It holds the physics
// and the rules of the concert; every choice is made by a Lua plan in plans/.
// It uses npc, scripting and the kit only as any other game can.
package worldsim

import (
	"cmp"
	"fmt"
	"time"

	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// The defaults and limit of [Options].
const (
	DefaultResidents = 50
	MaxResidents     = 20_000
	DefaultStart     = Day + 19*Hour + 15*Minute
)

// turnsPerTick spreads a burst in a great town over some game seconds. A small town never reaches it.
const turnsPerTick = 96

// Options set up a [Town]. The zero value works.
type Options struct {
	Seed        uint64
	Residents   int
	Start       Time
	Map         *maps.Map  // default: the built-in town
	Plans       npc.Source // default: the built-in plans. The characters that they declare join the residents
	Temperament Temperament
}

// Town is one running town. It is not safe for concurrent use, but separate towns are independent.
type Town struct {
	townState
	baseMap *maps.Map // before it was grown
	minds   *npc.World

	listeners []func(Event)
	narrators []*narrator
	near      []neighbour
}

// townState is what a load replaces.
type townState struct {
	seed        uint64
	drawn       int // how many residents the seed gave
	temperament Temperament
	start, now  Time
	layout      *layout.Layout
	residents   []*Resident
	crowd       *nav.Crowd
	claims      map[cell]*Resident // where each means to stand
	concert     concert
	collapsed   []*Resident // in the order they fell
	illnesses   []Illness   // those to come
	chronicle   []Deed
}

// New makes a town and draws its residents from the seed. options may be nil.
func New(options *Options) (*Town, error) {
	o, err := options.withDefaults()
	if err != nil {
		return nil, err
	}
	t, err := newEmptyTown(o)
	if err != nil {
		return nil, err
	}
	t.seed, t.drawn, t.temperament = o.Seed, o.Residents, o.Temperament
	t.start, t.now, t.concert = o.Start, o.Start, newConcert(o.Start)
	most := o.Residents + len(t.minds.Cast())
	if most > MaxResidents {
		return nil, fmt.Errorf("a town has at most %d residents, and with the plans' characters there would be %d", MaxResidents, most)
	}
	l, err := layout.New(o.Map, most)
	if err != nil {
		return nil, err
	}
	t.lay(l)
	return t, t.populate(o.Residents)
}

// Origin returns the seed, the residents, the start and the temperament with which the town was first made. A save keeps them.
func (t *Town) Origin() Options {
	return Options{Seed: t.seed, Residents: t.drawn, Start: t.start, Temperament: t.temperament}
}

func (options *Options) withDefaults() (o Options, err error) {
	if options != nil {
		o = *options
	}
	o.Residents, o.Start = cmp.Or(o.Residents, DefaultResidents), cmp.Or(o.Start, DefaultStart)
	if o.Residents < 1 || o.Residents > MaxResidents {
		return o, fmt.Errorf("a town has from 1 to %d residents, not %d", MaxResidents, o.Residents)
	}
	if o.Start < 0 {
		return o, fmt.Errorf("the start is negative")
	}
	if o.Map == nil {
		o.Map, err = maps.Town()
	}
	if o.Plans == nil && err == nil {
		o.Plans, err = builtInPlans()
	}
	return o, err
}

func newEmptyTown(o Options) (t *Town, err error) {
	t = &Town{baseMap: o.Map}
	// A scripter's own actions run as stand-ins, so a new plan needs no Go.
	if t.minds, err = npc.NewWorld(o.Plans, &npc.Options{Seed: o.Seed, Actions: t.actions(), StandIns: true, TurnsPerTick: turnsPerTick}); err != nil {
		return nil, err
	}
	t.watchMinds()
	return t, nil
}

func (t *Town) lay(l *layout.Layout) {
	t.layout, t.crowd, t.claims = l, newCrowd(l), map[cell]*Resident{}
}

// CheckMap says what a map lacks to be a town, or returns nil.
func CheckMap(m *maps.Map) error {
	_, err := layout.New(m, 1)
	return err
}

// Tick runs one game second.
func (t *Town) Tick() {
	t.now++
	t.minds.Update(time.Second)
	t.strike()
	t.crowd.Update(time.Second)
	for _, r := range t.residents {
		if r.pose == walking && !r.body.Walking() {
			r.setPose(standing)
		}
		if r.health != Well {
			t.nurse(r)
		}
	}
	if t.now.OfDay() == newDay {
		t.concert = newConcert(t.now)
		t.turnThePage()
	}
	t.conduct()
	t.perceive()
	for _, n := range t.narrators {
		n.teller.Update()
	}
}

// Now returns the town's clock.
func (t *Town) Now() Time { return t.now }

// TimeOf turns a time of [Town.Minds] into the town's.
func (t *Town) TimeOf(elapsed time.Duration) Time { return t.start + Time(elapsed/time.Second) }

// Residents returns everyone, the coloured first. Do not change the slice.
func (t *Town) Residents() []*Resident { return t.residents }

// Find returns the resident of that name, or nil.
func (t *Town) Find(name string) *Resident {
	mind, _ := t.minds.Find(name)
	return residentOf(mind)
}

// band returns the musicians.
func (t *Town) band() []*Resident {
	count := 0
	for count < len(t.residents) && t.residents[count].role == Musician {
		count++
	}
	return t.residents[:count]
}

// Minds returns the residents' decision core.
func (t *Town) Minds() *npc.World { return t.minds }

// Map returns the town's map, grown to fit its residents.
func (t *Town) Map() *maps.Map { return t.layout.Map }

// Stage returns the middle of the stage, in tiles.
func (t *Town) Stage() motion.Point { return t.layout.Stage.Centre() }
