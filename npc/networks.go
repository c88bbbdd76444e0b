package npc

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc/appraisal"
)

// Network is a course of action, or a culture's view of someone, for NPCs to
// appraise. The other party's action counts as taken while the NPC believes a
// fact of that name, with any arguments.
type Network struct {
	Name string
	appraisal.Layer
	// Layers are named for propensities; each has the NPC's level in it as its weight.
	Layers map[string]appraisal.Layer

	// TrustFrom names what gives trust: another network, by its satisfaction, or a
	// propensity, from -1 to 1. A relation is read towards the target. Without it, trust is 1 - Distrust.
	TrustFrom string
	Distrust  float64
	// TrustCurve turns this network's satisfaction into trust. Default: [appraisal.Smoothstep].
	TrustCurve func(satisfaction float64) float64

	Repeat   bool                // see [appraisal.Situation]
	Emotions []appraisal.Emotion // default: [appraisal.DefaultEmotions]
	// Moods says, by emotion and then by mood, what that emotion adds if it is all that is at stake.
	Moods map[string]map[string]float64
	At    Position
}

type network struct {
	Network
	compiled       *appraisal.Network
	states, offers []string
	trusted        *network // that TrustFrom names, if it names one
	moods          []emotionEffect
}

type emotionEffect struct {
	emotion int
	mood    string
	change  float64
}

// appraiser is a world's scratch space for networks.
type appraiser struct {
	result  appraisal.Result
	taken   map[string]bool
	weights map[string]float64
}

// appraise returns the trust that was used, and a result that lasts until the next call.
func (a *agent) appraise(n *network, target string) (*appraisal.Result, float64) {
	s, trust := &a.world.scratch.appraiser, a.trustFor(n, target)
	if s.taken == nil {
		s.taken, s.weights = map[string]bool{}, map[string]float64{}
	}
	for _, offer := range n.offers {
		s.taken[offer] = a.beliefs.HoldsNamed(offer)
	}
	for layer := range n.Layers {
		s.weights[layer] = a.level(a.world.catalog.propensityID[layer], target)
	}
	n.compiled.Evaluate(appraisal.Situation{Taken: s.taken, Trust: trust, Weights: s.weights, Repeat: n.Repeat, Emotions: n.Emotions}, &s.result)
	return &s.result, trust
}

func (a *agent) trustFor(n *network, target string) float64 {
	switch {
	case n.trusted != nil:
		result, _ := a.appraise(n.trusted, target)
		return n.trusted.TrustCurve(result.Satisfaction())
	case n.TrustFrom != "":
		return (a.level(a.world.catalog.propensityID[n.TrustFrom], target) + 1) / 2
	}
	return 1 - n.Distrust
}

// dwellOn lets a network's emotions feed moods, and then those of the network behind its trust.
func (a *agent) dwellOn(n *network, target string) {
	for ; n != nil; n = n.trusted {
		result, _ := a.appraise(n, target)
		emotions, stake := slices.Clone(result.Emotions), result.Most-result.Least // a listener may appraise again
		for _, e := range n.moods {
			if stake > 0 {
				a.feel(a.world.catalog.propensityID[e.mood], target, e.change*emotions[e.emotion]/stake)
			}
		}
	}
}

// weighCall serves Me.Utility, Me.Appraise and Me.DwellOn.
func (me *Me) weighCall(c *call) {
	a, catalog := me.agent, me.agent.world.catalog
	me.reads |= readsVolatile
	if c.op == opUtility {
		if p := catalog.planNamed[c.name]; p == nil {
			me.invalid(fmt.Sprintf("there is no plan %q%s", c.name, suggest.Hint(c.name, slices.Collect(maps.Keys(catalog.planNamed)))))
		} else if utility, has := a.desirability(p); has {
			me.give(Number(utility))
		} else {
			me.invalid(fmt.Sprintf("plan %q has no utilities, or %s has no desires", c.name, a.name))
		}
		return
	}
	switch n := catalog.networks[c.name]; {
	case n == nil:
		me.invalid(fmt.Sprintf("unknown network %q%s", c.name, suggest.Hint(c.name, slices.Collect(maps.Keys(catalog.networks)))))
	case me.Spend(n.cost()) < 0:
	case c.op == opDwellOn:
		a.dwellOn(n, c.who)
	default:
		me.give(n.table(a.appraise(n, c.who)))
	}
}

func (n *network) cost() int {
	if n == nil {
		return 0
	}
	cost := 10 * (len(n.states) + len(n.offers))
	if n.Repeat {
		cost *= 100
	}
	return cost + n.trusted.cost()
}

func (n *network) table(r *appraisal.Result, trust float64) Value {
	var degrees []Entry
	for i, state := range n.states {
		degrees = append(degrees, Entry{Text(state), Number(r.Degrees[i])})
	}
	entries := []Entry{
		{Text("utility"), Number(r.Utility)}, {Text("satisfaction"), Number(r.Satisfaction())}, {Text("trust"), Number(trust)},
		{Text("feeling"), Number(r.Feeling)}, {Text("degrees"), Table(degrees...)},
	}
	for i, e := range n.Emotions {
		entries = append(entries, Entry{Text(e.Name), Number(r.Emotions[i])})
	}
	return Table(entries...)
}

func (c *checker) networks(declared []Network) {
	seen := map[string]Position{}
	for _, spec := range declared {
		c.declare("network", spec.Name, spec.At, seen)
		c.catalog.networks[spec.Name] = c.network(spec)
	}
	for _, spec := range declared {
		c.kind, c.name, c.at = "network", spec.Name, spec.At
		n := c.catalog.networks[spec.Name]
		_, isPropensity := c.catalog.propensityID[n.TrustFrom]
		if n.trusted = c.catalog.networks[n.TrustFrom]; n.TrustFrom != "" && n.trusted == nil && !isPropensity {
			c.fault("trust", "trust is %q, which is neither a network nor a propensity%s", n.TrustFrom,
				suggest.Hint(n.TrustFrom, slices.AppendSeq(c.catalog.propensityNames(), maps.Keys(c.catalog.networks))))
		}
		for behind := n.trusted; behind != nil; behind = behind.trusted {
			if behind == n {
				c.fault("trust", "its trust comes from itself, through %q", n.TrustFrom)
				n.trusted = nil
				break
			}
		}
	}
}

func (c *checker) network(spec Network) *network {
	n := &network{Network: spec}
	if n.Emotions == nil {
		n.Emotions = appraisal.DefaultEmotions()
	}
	if n.TrustCurve == nil {
		n.TrustCurve = appraisal.Smoothstep
	}
	var err error
	if n.compiled, err = appraisal.New(spec.Layer, spec.Layers); err == nil {
		n.states, n.offers = n.compiled.States(), n.compiled.Offers()
	} else if joined, ok := err.(interface{ Unwrap() []error }); ok { //nolint:errorlint // the join itself is wanted
		for _, one := range joined.Unwrap() {
			if e := (*appraisal.Error)(nil); errors.As(one, &e) {
				c.fault(e.Field, "%s", e.Message)
			}
		}
	}
	c.inRange("trust", 1-spec.Distrust, 0)
	for _, layer := range slices.Sorted(maps.Keys(spec.Layers)) {
		c.level("layers", layer, 0)
	}
	var emotions []string
	for _, e := range n.Emotions {
		if emotions = append(emotions, e.Name); !(e.Weight >= -1e6 && e.Weight <= 1e6) {
			c.fault("emotions."+e.Name, "the weight of %s is %g; it must be a finite number", e.Name, e.Weight)
		}
	}
	for _, emotion := range slices.Sorted(maps.Keys(spec.Moods)) {
		oneOf(c, "moods", emotion, emotions)
		c.effects("moods."+emotion, spec.Moods[emotion])
		for _, mood := range slices.Sorted(maps.Keys(spec.Moods[emotion])) {
			n.moods = append(n.moods, emotionEffect{slices.Index(emotions, emotion), mood, spec.Moods[emotion][mood]})
		}
	}
	return n
}
