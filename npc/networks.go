package npc

import (
	"fmt"
	"slices"

	"github.com/townsfolk/townsfolk/npc/appraisal"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

// Network is a course of action, or a culture's view of someone, for NPCs to
// appraise. The other party's action counts as taken while the NPC believes a
// fact of that name. If its first argument names an NPC, that is only when the one appraised is that NPC, or nobody.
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
	Emotions []appraisal.Emotion // default: [appraisal.DefaultEmotions] and [appraisal.ProspectEmotions]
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
		s.taken[offer] = a.isTaken(offer, target)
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

// appraisalModel rates a plan by the feeling that its course brings, against the other courses in the same choice.
type appraisalModel struct{ course *network }

func (m appraisalModel) rate(a *agent, target string) (pick.Rating, bool) {
	result, _ := a.appraise(m.course, target)
	return pick.Rating{
		Model: "appraisal", Value: result.Feeling, Weight: a.chooser.Weights.Appraisal,
		Relative: true, Least: result.Least, Most: result.Most,
	}, true
}

func (m appraisalModel) explain(a *agent, target string, _ float64) (detail string, shares []Share) {
	result, trust := a.appraise(m.course, target)
	detail = fmt.Sprintf("trust %.2f", trust)
	for i, e := range m.course.Emotions {
		if result.Emotions[i] > 0 {
			detail += fmt.Sprintf(", %s %.3g", e.Name, result.Emotions[i])
		}
	}
	return detail, nil
}

func (m appraisalModel) chosen(a *agent, target string) { a.dwellOn(m.course, target) }

func (appraisalModel) begun(*agent) {}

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
