package npc

import (
	"maps"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/npc/desire"
)

// Library is everything a designer declares. A world never changes it, so a
// library of Go plans can serve many worlds.
type Library struct {
	Propensities []Propensity // besides the five built-in traits
	Plans        []Plan
	Lines        []LineSet
	Beliefs      []BeliefSpec
	Actions      []ActionSpec
	Networks     []Network
	Characters   []Character // listed by [World.Cast]; nobody is spawned unasked
	Kinds        []CharacterKind

	// Measures and Aggregates add names that a [Choice] may use.
	Measures   map[Measure]MeasureFunc
	Aggregates map[Aggregate]AggregateFunc
}

// Open returns l itself.
func (l *Library) Open(Host) (*Library, error) { return l, nil }

// PropensityKind says how a propensity may change.
type PropensityKind uint8

// The kinds of propensity.
const (
	Trait    PropensityKind = iota // never changes
	Mood                           // changes, and drifts back to its baseline
	Relation                       // a mood held separately towards each other person
	Aspect                         // a part of the body's state, or of the desire that comes of it
)

// String returns "trait", "mood", "relation" or "aspect".
func (k PropensityKind) String() string {
	return [...]string{"trait", "mood", "relation", "aspect"}[min(k, Aspect)]
}

// Propensity declares a level in [-1, 1] that every NPC has. The traits
// openness, conscientiousness, extraversion, agreeableness and neuroticism
// need no declaration.
type Propensity struct {
	Name     string
	Kind     PropensityKind
	Baseline float64       // the level when unset
	HalfLife time.Duration // zero: it never decays
	// From and Relief are for an aspect; see [desire.Aspect].
	From, Relief map[string]float64
	// High and Low describe someone at either end, in explanations: "afraid"
	// and "calm", or for a relation "fond of" and "cool towards".
	High, Low string
	At        Position
}

// ActionSpec describes an action that the game is expected to register.
// With [Options.StandIns] it runs in the place of one that is missing.
type ActionSpec struct {
	Name  string
	Body  bool
	Query bool // conditions may call it
	Takes time.Duration
	// Returns is what its stand-in gives, if that takes no time.
	Returns Value
	At      Position
}

// Character is who an NPC is when it is spawned.
type Character struct {
	Name string // unique in its world. With a Kind it may be left out, and is then "guard 1" or the like
	// DisplayName is what players see, and need not be unique. It stands for Name in lines and labels.
	DisplayName string
	// Kind names a [CharacterKind], which gives whatever is not set here, and adds its beliefs and goals.
	Kind         string
	Propensities map[string]float64 // traits, and starting moods and aspects
	// Relations gives starting levels by relation, then by the other's name.
	Relations map[string]map[string]float64
	Beliefs   []Fact // these raise no events
	Goals     []Fact
	Choose    Choice
	Desires   *desire.Preferences // without them, plans' utilities count for nothing
	// Played leaves its choices to the game. When an event has options with a [Plan.Label], those are an [Offer].
	// Otherwise it does not react, and refuses what others request; but it still picks
	// the plans for its own goals, which are those that the game gives it and those of its running plans.
	Played bool
	// Entity is the game's own object, which actions get from [NPC.Entity].
	Entity any
	At     Position
}

// clone shares nothing with c but its entity. Its propensities are never nil, so that they can be set.
func (c Character) clone() Character {
	c.Propensities, c.Relations = maps.Collect(maps.All(c.Propensities)), maps.Clone(c.Relations)
	for relation, levels := range c.Relations {
		c.Relations[relation] = maps.Clone(levels)
	}
	c.Beliefs, c.Goals = slices.Clone(c.Beliefs), slices.Clone(c.Goals)
	for _, facts := range [][]Fact{c.Beliefs, c.Goals} {
		for i := range facts {
			facts[i] = facts[i].clone()
		}
	}
	if c.Desires != nil {
		desires := *c.Desires
		desires.Weights = maps.Clone(desires.Weights)
		c.Desires = &desires
	}
	return c
}
