package npc

import (
	"fmt"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
)

// Level returns a trait or a mood.
func (me *Me) Level(propensity string) float64 { return me.LevelTowards(propensity, "") }

// LevelTowards returns the relation to the one named.
func (me *Me) LevelTowards(relation, other string) float64 {
	return me.gate(&call{op: opLevel, name: relation, with: Text(other)}, nil, func() {
		a := me.agent
		id, problem := a.readable(relation, other)
		if problem != "" {
			me.invalid(problem)
			return
		}
		p, level := &a.world.catalog.propensities[id], a.level(id, other)
		me.reads |= readsLevels
		me.grounds |= a.world.catalog.levelReads[id]
		if p.HalfLife > 0 && level != p.Baseline || len(p.From) > 0 {
			me.reads |= readsVolatile
		}
		me.give(Number(level))
	}).Number()
}

// Feel shifts a mood, within [-1, 1].
func (me *Me) Feel(mood string, change float64) { me.FeelTowards(mood, "", change) }

// FeelTowards shifts the relation to the one named, within [-1, 1].
func (me *Me) FeelTowards(relation, other string, change float64) {
	me.gate(&call{op: opFeel, name: relation, with: Text(other)}, []Value{Number(change)}, func() {
		a := me.agent
		if id, problem := a.feelable(relation, other, change); me.accept(problem) && (a.world.catalog.watchesOn[id] == nil || me.mayRaise("level")) {
			a.feel(id, other, change)
		}
	})
}

// Utility returns how well a plan would serve the NPC's present desires, from 0 to 1.
func (me *Me) Utility(plan string) float64 {
	return me.gate(&call{op: opUtility, name: plan}, nil, func() {
		a, plans := me.agent, me.agent.world.catalog.planNamed
		me.readVolatile(readsLevels)
		switch p := plans[plan]; {
		case p == nil:
			me.invalid(fmt.Sprintf("there is no plan %q%s", plan, suggest.Hint(plan, slices.Collect(maps.Keys(plans)))))
		case p.Utilities == nil || a.desires == nil:
			me.invalid(fmt.Sprintf("plan %q has no utilities, or %s has no desires", plan, a.name))
		default:
			me.give(Number(a.utility(p.Utilities)))
		}
	}).Number()
}

// Appraise evaluates a [Network], reading relations towards other. It returns a
// table of utility, satisfaction, trust, feeling, degrees, and each emotion by name.
func (me *Me) Appraise(network, other string) Value {
	return me.gate(&call{op: opAppraise, name: network, with: Text(other)}, nil, func() {
		if n := me.payForNetwork(network); n != nil {
			me.give(n.table(me.agent.appraise(n, other)))
		}
	})
}

// DwellOn lets a [Network]'s emotions feed the NPC's moods.
func (me *Me) DwellOn(network, other string) {
	me.gate(&call{op: opDwellOn, name: network, with: Text(other)}, nil, func() {
		if n := me.payForNetwork(network); n != nil {
			me.agent.dwellOn(n, other)
		}
	})
}

// payForNetwork returns nil if there is none of that name, or the plan cannot afford to evaluate it.
func (me *Me) payForNetwork(name string) *network {
	networks := me.agent.world.catalog.networks
	me.readVolatile(readsAnything)
	n := networks[name]
	if n == nil {
		me.invalid(fmt.Sprintf("unknown network %q%s", name, suggest.Hint(name, slices.Collect(maps.Keys(networks)))))
	} else if me.Spend(n.cost()) < 0 {
		return nil
	}
	return n
}
