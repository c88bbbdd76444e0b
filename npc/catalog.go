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
	onAsk        = trigger(mail.OnAsk)
	triggerCount = onAsk + 1
)

// catalog is a checked Library, indexed for selection.
type catalog struct {
	propensities   []Propensity
	propensityID   map[string]int
	fades          []levels.Fade // by ID
	levelReads     []reads       // by ID
	plans          []*plan
	planNamed      map[string]*plan
	renamed        map[string]string // plans' present names, by their former ones
	responses      map[string]*responses
	latest         lookup                 // in responses, since a crowd tends to meet one event together
	triggering     reads                  // the beliefs that might trigger a plan
	beliefs        map[string]*BeliefSpec // nil if none is declared
	appraised      map[string]bool        // the beliefs that networks take for actions
	appraisedReads reads                  // the same, roughly
	inCast         map[string]bool        // by name, if anything is appraised
	watches        []*watch
	watchesOn      [][]*watch // by the ID of a stored level
	sources        [][]source // by ID, once they have been asked for
	focuses        bool       // a plan of this library or of an earlier one has Focus
	measures       map[Measure]MeasureFunc
	ownDot         bool // the library has replaced the dot measure
	aggregates     map[Aggregate]AggregateFunc
	cast           []Character
	kinds          map[string]*CharacterKind
	aspects        *desire.Model // nil if there are none
	networks       map[string]*network
	lines          map[string][]*line
}

type lookup struct {
	name      string
	responses *responses
}

// responses are the plans for one name, by trigger, in the order declared.
type responses [triggerCount][]*plan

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
		lines:        map[string][]*line{},
		planNamed:    map[string]*plan{},
		renamed:      map[string]string{},
		responses:    map[string]*responses{},
		measures:     builtinMeasures(),
		aggregates:   builtinAggregates(),
		cast:         slices.Concat(lib.Characters, counted(lib.Kinds)),
		kinds:        map[string]*CharacterKind{},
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
	for _, k := range lib.Kinds {
		c.kinds[k.Name] = &k
	}
	check := checker{catalog: c, limits: limits}
	if err := check.library(lib); err != nil {
		return nil, err
	}
	return c, nil
}

// index completes the catalog, once its propensities have their final IDs.
func (c *catalog) index(lib *Library) {
	for _, p := range c.propensities {
		c.fades, c.levelReads = append(c.fades, p.fade()), append(c.levelReads, p.reads())
	}
	c.watchesOn, c.sources = make([][]*watch, len(c.propensities)), make([][]source, len(c.propensities))
	c.indexActors()
	for i := range lib.Lines {
		c.addLines(&lib.Lines[i])
	}
	for _, p := range lib.Plans {
		c.addPlan(c.prepare(p))
		if p.OnLevel != (Threshold{}) {
			c.addWatch(p.OnLevel)
		}
	}
}

func (c *catalog) addPlan(p *plan) {
	c.focuses = c.focuses || p.Focus
	c.plans, c.planNamed[p.Name] = append(c.plans, p), p
	for _, name := range p.Formerly {
		c.renamed[name] = p.Name
	}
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

func (c *catalog) plansFor(kind trigger, name string) []*plan {
	if name != c.latest.name {
		c.latest.name, c.latest.responses = name, c.responses[name]
	}
	if r := c.latest.responses; r != nil {
		return r[kind]
	}
	return nil
}

func (c *catalog) propensityNames() []string { return slices.Sorted(maps.Keys(c.propensityID)) }
