package npc

import (
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/npc/desire"
	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
	"github.com/townsfolk/townsfolk/npc/internal/levels"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
)

// trigger is the kind of event a plan responds to.
type trigger uint8

const (
	onGoal       = trigger(mail.OnGoal)
	onBelief     = trigger(mail.OnBelief)
	onForget     = trigger(mail.OnForget)
	onFailure    = trigger(mail.OnFailure)
	onLevel      = trigger(mail.OnLevel)
	triggerCount = onLevel + 1
)

// catalog is a checked Library, indexed for selection.
type catalog struct {
	propensities []Propensity
	propensityID map[string]int
	fades        []levels.Fade // by ID
	levelReads   []reads       // by ID
	plans        []*plan
	planNamed    map[string]*plan
	responses    map[string]*responses
	triggering   reads                  // the beliefs that might trigger a plan
	beliefs      map[string]*BeliefSpec // nil if none is declared
	watches      []*watch
	watchesOn    [][]*watch // by the ID of a stored level
	focuses      bool       // a plan of this library or of an earlier one has Focus
	measures     map[Measure]MeasureFunc
	ownDot       bool // the library has replaced the dot measure
	aggregates   map[Aggregate]AggregateFunc
	cast         []Character
	aspects      *desire.Model // nil if there are none
	networks     map[string]*network
}

// responses are the plans for one name, by trigger, in the order declared.
type responses [triggerCount][]*plan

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

func (p *plan) hasVariables() bool { return p.query != nil && p.query.variables > 0 }

// ownArgs is how many values the plan adds to its trigger's arguments.
func (p *plan) ownArgs() int {
	switch {
	case p.hasVariables():
		return p.query.variables
	case p.ForEach.Name != "" || p.Candidates != nil:
		return 1
	}
	return 0
}

// story is what there is to tell when the plan is selected.
func (p *plan) story() string {
	if p.Story != "" && p.Opportunity.Name != "" {
		return "{who} made up {their} mind to " + p.Name + ", and waited for the chance"
	}
	return p.Story
}

func (p *Plan) triggers() [triggerCount]string {
	return [...]string{onGoal: p.Goal, onBelief: p.OnBelief, onForget: p.OnForget, onFailure: p.OnFailure, onLevel: p.OnLevel.String()}
}

// BuiltInTraits returns the five traits that every library has.
func BuiltInTraits() []Propensity {
	return []Propensity{
		{Name: "openness", High: "curious", Low: "conventional"},
		{Name: "conscientiousness", High: "conscientious", Low: "careless"},
		{Name: "extraversion", High: "outgoing", Low: "reserved"},
		{Name: "agreeableness", High: "agreeable", Low: "self-centred"},
		{Name: "neuroticism", High: "anxious", Low: "steady"},
	}
}

// newCatalog checks lib, and gives every fault it finds. It has yet to be indexed.
func newCatalog(lib *Library, limits *Limits) (*catalog, error) {
	c := &catalog{
		propensityID: map[string]int{},
		networks:     map[string]*network{},
		planNamed:    map[string]*plan{},
		responses:    map[string]*responses{},
		measures:     builtinMeasures(),
		aggregates:   builtinAggregates(),
		cast:         lib.Characters,
	}
	maps.Copy(c.measures, lib.Measures)
	_, c.ownDot = lib.Measures[Dot]
	maps.Copy(c.aggregates, lib.Aggregates)
	for _, p := range append(BuiltInTraits(), lib.Propensities...) {
		if _, known := c.propensityID[p.Name]; !known {
			c.propensityID[p.Name] = len(c.propensities)
			c.propensities = append(c.propensities, p)
		}
	}
	for _, b := range lib.Beliefs {
		if c.beliefs == nil {
			c.beliefs = map[string]*BeliefSpec{}
		}
		c.beliefs[b.Name] = &b
	}
	check := checker{catalog: c, limits: limits}
	if err := check.library(lib); err != nil {
		return nil, err
	}
	return c, nil
}

// index completes the catalog, once its propensities have their final IDs.
func (c *catalog) index(declared []Plan) {
	for _, p := range c.propensities {
		c.fades, c.levelReads = append(c.fades, p.fade()), append(c.levelReads, p.reads())
	}
	c.watchesOn = make([][]*watch, len(c.propensities))
	for _, p := range declared {
		c.addPlan(p)
		if p.OnLevel != (Threshold{}) {
			c.addWatch(p.OnLevel)
		}
	}
}

func (c *catalog) addPlan(declared Plan) {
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
	p.steady = !c.ownDot
	for id, propensity := range c.propensities {
		if suit, ok := declared.Propensities[propensity.Name]; ok {
			p.steady = p.steady && propensity.Kind == Trait
			p.annotated = append(p.annotated, id)
			p.suits = append(p.suits, suit)
		}
		if change, ok := declared.Effects[propensity.Name]; ok {
			p.effects = append(p.effects, effect{id, change})
			p.moves |= readsLevels | c.levelReads[id]
		}
		if p.Course != "" && propensity.Kind != Trait {
			p.moves |= readsLevels | c.levelReads[id]
		}
	}
	p.asks = declared.asks()
	p.voidable = p.asks != 0 || p.When != nil || p.Candidates != nil || p.Latest
	c.focuses = c.focuses || p.Focus
	c.plans, c.planNamed[p.Name] = append(c.plans, p), p
	for kind, name := range p.triggers() {
		if name == "" {
			continue
		}
		if c.responses[name] == nil {
			c.responses[name] = new(responses)
		}
		c.responses[name][kind] = append(c.responses[name][kind], p)
		if trigger(kind) == onBelief || trigger(kind) == onForget {
			c.triggering |= readsBelief(beliefs.KeyOf(name))
		}
	}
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

func (c *catalog) plansFor(kind trigger, name string) []*plan {
	if r := c.responses[name]; r != nil {
		return r[kind]
	}
	return nil
}

func (c *catalog) propensityNames() []string { return slices.Sorted(maps.Keys(c.propensityID)) }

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
