package worldsim

import (
	"math/rand/v2"
	"slices"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

const bandSize = 4

// sharpness makes temperament decide most choices, and leaves room for surprise.
const sharpness = 10

// job is a role, with the place and the spot where it is done.
type job struct{ role, place, spot string }

// jobOf gives a district's nth worker their job.
func jobOf(n int) job {
	clerk := job{"clerk", layout.Office, "desk"}
	barista, trader := job{"barista", layout.Cafe, "till"}, job{"trader", layout.Market, "stall"}
	gardener, retired := job{"gardener", layout.Park, "plot"}, job{"retired", layout.Park, ""}
	switch n {
	case 0:
		return job{Doctor, layout.Clinic, "surgery"}
	case 13:
		return job{pickpocket, layout.Market, ""}
	}
	rota := []job{barista, clerk, clerk, trader, clerk, gardener, clerk, retired, clerk, clerk}
	return rota[(n-1)%len(rota)]
}

// jobs returns one of each.
func jobs() []job {
	const workers = 20 // enough to meet every job
	all := []job{musicianJob(), {role: Visitor}}
	for n := range workers {
		if !slices.Contains(all, jobOf(n)) {
			all = append(all, jobOf(n))
		}
	}
	return all
}

func musicianJob() job { return job{Musician, layout.Stage, "stand"} }

// casting draws the residents.
type casting struct {
	*Town
	random   *rand.Rand
	names    namer
	used     map[*layout.Spot]bool
	people   []npc.Character // by resident
	declared map[string]npc.PropensityKind
}

func (t *Town) populate(count int) error {
	c := &casting{Town: t, random: rand.New(rand.NewPCG(t.seed, 0x746f776e)), names: newNamer(), used: map[*layout.Spot]bool{}}
	c.declared = map[string]npc.PropensityKind{}
	for _, p := range t.minds.Propensities() {
		c.declared[p.Name] = p.Kind
	}
	coloured := max((count+1)/2, min(count, bandSize+2))
	musicians := min(bandSize, max(count-1, 1))
	nameOrder := c.random.Perm(coloured)
	districts := t.layout.Districts
	neighbours := make([][]*Resident, len(districts))
	for i := range count {
		if i >= coloured {
			d := (i - coloured) * len(districts) / (count - coloured)
			c.castVisitor(districts[d], neighbours[d])
			continue
		}
		d := i * len(districts) / coloured
		work := musicianJob()
		if workers := len(neighbours[d]); i >= musicians && d == 0 {
			work = jobOf(workers - musicians)
		} else if i >= musicians {
			work = jobOf(workers)
		}
		neighbours[d] = append(neighbours[d], c.castLocal(nameOrder[i], work, districts[d]))
	}
	for _, locals := range neighbours {
		c.acquaint(locals)
	}
	c.drawAddedTraits()
	if err := c.welcome(t.minds.Cast(), neighbours[0]); err != nil {
		return err
	}
	if err := c.shiftTraits(); err != nil {
		return err
	}
	for i, r := range t.residents {
		var err error
		if r.mind, err = t.minds.Spawn(c.people[i]); err != nil {
			return err
		}
	}
	t.placeEveryone()
	return nil
}

func (c *casting) add(nameNumber int, role string) *Resident {
	r := &Resident{index: len(c.residents), role: role, looks: c.random.Uint64(), pose: standing}
	r.name, r.pronoun = c.names.name(nameNumber)
	r.luck.Seed(c.random.Uint64(), c.random.Uint64())
	who := npc.Character{
		Name: r.name, Entity: r, Propensities: map[string]float64{},
		Beliefs: []npc.Fact{npc.NewFact(role)}, Goals: []npc.Fact{npc.NewFact("live")},
		Choose: npc.Choice{Pick: npc.Weighted, Sharpness: sharpness},
	}
	for _, trait := range builtInTraits() {
		who.Propensities[trait] = between(c.random, -r.spread(), r.spread())
	}
	c.giveDesires(&who, role)
	c.residents, c.people = append(c.residents, r), append(c.people, who)
	return r
}

func (c *casting) castLocal(nameNumber int, work job, d *layout.District) *Resident {
	r := c.add(nameNumber, work.role)
	r.home, r.bed = c.allot(d.Places[layout.Home], "bed")
	r.workplace, r.post = c.allot(c.layout.Find(d, work.place), work.spot)
	c.believe(r, "local")
	return r
}

func (c *casting) castVisitor(d *layout.District, locals []*Resident) *Resident {
	r := c.add(len(c.residents), Visitor)
	if r.home, r.bed = c.allot(d.Places[layout.Home], ""); len(d.Places[layout.Gate]) > 0 {
		r.home, _ = c.allot(d.Places[layout.Gate], "")
	}
	r.workplace = c.layout.Square
	c.introduceDoctor(r, locals)
	return r
}

// allot picks a free spot of a kind among the places, or else just one of the places.
func (c *casting) allot(places []*layout.Place, kind string) (*layout.Place, *layout.Spot) {
	var free []*layout.Spot
	for _, p := range places {
		free = append(free, p.Spots[kind]...)
	}
	if free = slices.DeleteFunc(free, func(s *layout.Spot) bool { return c.used[s] }); len(free) == 0 {
		return places[c.random.IntN(len(places))], nil
	}
	spot := free[c.random.IntN(len(free))]
	c.used[spot] = true
	return spot.Place, spot
}

func (c *casting) believe(r *Resident, name string, args ...npc.Value) {
	c.people[r.index].Beliefs = append(c.people[r.index].Beliefs, npc.NewFact(name, args...))
}
