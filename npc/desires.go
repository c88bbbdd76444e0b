package npc

import (
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc/desire"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
)

// PublishedAspects returns [desire.Published] for a [Library].
func PublishedAspects() []Propensity {
	var all []Propensity
	for _, a := range desire.Published() {
		all = append(all, Propensity{Name: a.Name, Kind: Aspect, Baseline: a.Baseline, HalfLife: a.HalfLife, From: a.From, Relief: a.Relief, High: a.High, Low: a.Low})
	}
	return all
}

// linkAspects makes the model that derives aspects, if there are any. Traits and moods can feed it too.
func (c *catalog) linkAspects() (err error) {
	if !slices.ContainsFunc(c.propensities, func(p Propensity) bool { return p.Kind == Aspect }) {
		return nil
	}
	aspects := make([]desire.Aspect, len(c.propensities))
	for i, p := range c.propensities {
		aspects[i] = desire.Aspect{Name: p.Name, Baseline: p.Baseline, HalfLife: p.HalfLife, From: p.From, Relief: p.Relief}
	}
	c.aspects, err = desire.NewModel(aspects)
	return err
}

func (a *agent) derive(id int, at time.Duration) float64 {
	w := a.world
	return w.catalog.aspects.Value(id, func(id int) float64 { return a.levels.At(id, w.catalog.fades[id], at) })
}

func (a *agent) levelNamed(name string) float64 {
	if id, known := a.world.catalog.propensityID[name]; known {
		return a.level(id, "")
	}
	return 0
}

func (a *agent) weightOf(aspect string) float64 {
	for i := 0; a.desires != nil && i < len(a.desires.Weights); i++ {
		if w := a.desires.Weights[i]; w.Aspect == aspect {
			return w.Share
		}
	}
	return 0
}

// utility returns how well the NPC's present desires would be served. The NPC must have desires.
func (a *agent) utility(utilities desire.Utilities) float64 {
	return a.desires.Utility(utilities, func(aspect string) desire.Level { return desire.LevelOf(a.levelNamed(aspect)) })
}

// desireModel rates a plan by its utilities. For an NPC without desires it has no say.
type desireModel struct{ utilities desire.Utilities }

func (m desireModel) rate(a *agent, _ string) (pick.Rating, bool) {
	if a.desires == nil {
		return pick.Rating{}, true
	}
	utility := a.utility(m.utilities)
	return pick.Rating{Model: "desires", Value: utility, Weight: a.chooser.Weights.Desires}, a.desires.Considers(utility)
}

func (m desireModel) explain(a *agent, _ string, share float64) (detail string, shares []Share) {
	c := a.world.catalog
	for _, w := range a.desires.Weights {
		if id, known := c.propensityID[w.Aspect]; known && m.utilities[w.Aspect] != nil {
			level := a.level(id, "")
			utility := m.utilities.At(w.Aspect, desire.LevelOf(level))
			shares = append(shares, Share{c.propensities[id], level, utility, share * w.Share * (utility - pick.Neutral)})
		}
	}
	return "", shares
}

func (desireModel) chosen(*agent, string) {}

func (m desireModel) begun(a *agent) {
	if aspects := a.world.catalog.aspects; aspects != nil {
		aspects.Relieve(m.utilities, func(id int, change float64) { a.feel(id, "", change) })
	}
}
