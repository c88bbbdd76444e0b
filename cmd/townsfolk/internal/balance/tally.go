package balance

import (
	"slices"

	"github.com/townsfolk/townsfolk/internal/probe"
	"github.com/townsfolk/townsfolk/npc"
)

const bins = 8 // across a trait's range

// Count is how often a plan was open, and how often it then won.
type Count struct{ Open, Won int }

// Rate is the share of its chances that it won.
func (c Count) Rate() float64 { return float64(c.Won) / float64(max(c.Open, 1)) }

func (c *Count) add(other Count) { c.Open, c.Won = c.Open+other.Open, c.Won+other.Won }

// Plan is the figures of one plan.
type Plan struct {
	Name, Trigger string
	At            npc.Position
	Count
	ByTrait [][bins]Count
}

// Report is the figures of a library.
type Report struct {
	Title, Method string
	Samples       int
	Traits        []string
	Plans         []Plan
	Errors        []string

	index map[string]int
}

func newReport(world *npc.World) *Report {
	r := &Report{index: map[string]int{}}
	for _, p := range world.Propensities() {
		if p.Kind == npc.Trait {
			r.Traits = append(r.Traits, p.Name)
		}
	}
	for i, p := range world.Plans() {
		r.index[p.Name] = i
		r.Plans = append(r.Plans, Plan{Name: p.Name, Trigger: probe.Trigger(p), At: p.At, ByTrait: make([][bins]Count, len(r.Traits))})
	}
	return r
}

func (r *Report) count(plan string, won bool, level func(trait string) float64) {
	p, one := &r.Plans[r.index[plan]], Count{Open: 1}
	if won {
		one.Won = 1
	}
	p.add(one)
	for i, trait := range r.Traits {
		p.ByTrait[i][min(int((level(trait)+1)/2*bins), bins-1)].add(one)
	}
}

// watch counts a world's decisions, and returns what to call when its run is over.
func (r *Report) watch(world *npc.World) (finish func()) {
	world.Listen(func(e npc.Event) {
		d, counted := e.Explain(), ""
		for i := 0; d != nil && i < len(d.Options); i++ {
			// A plan's options stand together, one for each target.
			if o := d.Options[i]; o.Obstacle == "" && o.Plan != counted {
				counted = o.Plan
				r.count(o.Plan, o.Plan == e.Plan, e.NPC.Level)
			}
		}
	}, npc.PlanChosen, npc.Faulted)
	return func() {
		for _, e := range world.Errors() {
			r.Errors = append(r.Errors, e.String()+": "+e.Message)
		}
	}
}

func (r *Report) merge(other *Report) {
	const mostErrors = 20
	for _, from := range other.Plans {
		// A script may declare other plans under another seed.
		if i, known := r.index[from.Name]; known && len(from.ByTrait) == len(r.Traits) {
			r.Plans[i].add(from.Count)
			for trait := range from.ByTrait {
				for bin, count := range from.ByTrait[trait] {
					r.Plans[i].ByTrait[trait][bin].add(count)
				}
			}
		}
	}
	for _, e := range other.Errors {
		if len(r.Errors) < mostErrors && !slices.Contains(r.Errors, e) {
			r.Errors = append(r.Errors, e)
		}
	}
}

// NeverChosen lists the plans that never won.
func (r *Report) NeverChosen() []Plan {
	return slices.DeleteFunc(slices.Clone(r.Plans), func(p Plan) bool { return p.Won > 0 })
}

// Groups returns the plans by trigger, in the order declared.
func (r *Report) Groups() [][]Plan {
	var groups [][]Plan
	at := map[string]int{}
	for _, p := range r.Plans {
		if _, known := at[p.Trigger]; !known {
			at[p.Trigger], groups = len(groups), append(groups, nil)
		}
		groups[at[p.Trigger]] = append(groups[at[p.Trigger]], p)
	}
	return groups
}
