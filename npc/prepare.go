package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
)

// plan is a Plan with all that selection would otherwise work out each time.
type plan struct {
	Plan
	needs, unless        []pattern
	query                *query // in their place, if they have placeholders
	forEach, opportunity pattern
	models               []model
	annotated            []int // propensity IDs, ascending
	suits                []float64
	effects              []effect
	// asks is what its patterns and cooldowns read, and moves the levels that picking it may change.
	asks, moves reads
	// voidable: another plan could make its condition untrue, or a later pick replace it.
	voidable bool
	// plain: it has one option, and needs only patterns and propensities to weigh it.
	plain bool
	// steady: it is scored on traits alone, so the built-in dot measure can read them as they are stored.
	steady bool
}

type effect struct {
	propensity int
	change     float64
}

func (p *plan) hasCandidates() bool { return p.ownArgs() > 0 }

func (p *Plan) listsTargets() bool { return p.ForEach.Name != "" || p.Candidates != nil }

func (p *plan) hasVariables() bool { return p.query != nil && p.query.variables > 0 }

// ownArgs is how many values the plan adds to its trigger's arguments.
func (p *plan) ownArgs() int {
	switch {
	case p.hasVariables():
		return p.query.variables
	case p.listsTargets():
		return 1
	}
	return 0
}

// story is what there is to tell when the plan is selected.
func (p *Plan) story() string {
	if p.Story != "" && p.Opportunity.Name != "" {
		return "{who} made up {their} mind to " + p.Name + ", and waited for the chance"
	}
	return p.Story
}

func (p *Plan) triggers() [triggerCount]string {
	return [...]string{onGoal: p.Goal, onBelief: p.OnBelief, onForget: p.OnForget, onFailure: p.OnFailure, onLevel: p.OnLevel.String(), onAsk: p.OnAsk}
}

func (c *catalog) prepare(declared Plan) *plan {
	p := &plan{
		Plan:    declared,
		query:   queryOf(&declared),
		forEach: ownPattern(declared.ForEach), opportunity: ownPattern(declared.Opportunity),
		models: c.modelsOf(&declared),
	}
	if p.query == nil {
		p.needs, p.unless = ownPatterns(declared.Needs), ownPatterns(declared.Unless)
	}
	p.plain = p.query == nil && !p.hasCandidates() && p.When == nil && p.Keep == nil && p.models == nil && p.Weight == 0 && p.Overrides == nil && !p.coolsDown()
	p.annotated, p.suits = c.annotations(declared.Propensities)
	p.steady = !c.ownDot && !slices.ContainsFunc(p.annotated, func(id int) bool { return c.propensities[id].Kind != Trait })
	for id, propensity := range c.propensities {
		change, affected := declared.Effects[propensity.Name]
		if affected {
			p.effects = append(p.effects, effect{id, change})
		}
		if affected || p.Course != "" && propensity.Kind != Trait {
			p.moves |= readsLevels | c.levelReads[id]
		}
	}
	p.asks = declared.asks()
	p.voidable = p.asks != 0 || p.When != nil || p.Candidates != nil || p.Latest
	return p
}

// annotations gives the IDs of some propensities, ascending, and the level that suits in each.
func (c *catalog) annotations(levels map[string]float64) (ids []int, suits []float64) {
	for id, propensity := range c.propensities {
		if suit, annotated := levels[propensity.Name]; annotated {
			ids, suits = append(ids, id), append(suits, suit)
		}
	}
	return ids, suits
}

func (p *Plan) asks() (asked reads) {
	for _, f := range slices.Concat(p.Needs, p.Unless, []Fact{p.ForEach}) {
		if f.Name != "" {
			asked |= readsName(f.Name)
		}
	}
	if p.coolsDown() {
		asked |= readsName(p.Name)
	}
	return asked
}

func ownPattern(f Fact) pattern {
	p := patternOf(beliefs.KeyOf(f.Name), slices.Clone(f.Args))
	p.Prepare()
	return *p
}

func ownPatterns(facts []Fact) []pattern {
	patterns := make([]pattern, len(facts))
	for i, f := range facts {
		patterns[i] = ownPattern(f)
	}
	return patterns
}
