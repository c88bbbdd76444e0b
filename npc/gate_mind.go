package npc

import "github.com/townsfolk/townsfolk/npc/internal/beliefs"

// recall answers a question about the NPC's beliefs.
func (me *Me) recall(c *call) {
	if !me.valid(c.name, me.args, asPattern) {
		return
	}
	a, p := me.agent, patternOf(c.name, me.args)
	me.reads |= readsBelief(p.Key)
	switch c.op {
	case opBelieves:
		me.give(Bool(a.beliefs.Holds(p)))
	case opAll:
		all := a.allMatches(p)
		me.give(all)
		me.Spend(len(all.text) / 2)
	default:
		me.args = append(me.args, Any())
		p.Args = me.args
		me.give(a.lastArgument(p))
	}
}

// revise changes the NPC's beliefs.
func (me *Me) revise(c *call) {
	a := me.agent
	if limit := a.world.limits.Mail; a.raised >= limit && a.world.catalog.responses[c.name] != nil {
		me.halt("%s has raised the limit of %d belief events in one tick", a.name, limit)
		return
	}
	switch last := len(me.args) - 1; {
	case c.op == opForget:
		if me.valid(c.name, me.args, asPattern) {
			a.forget(c.name, me.args)
		}
	case c.op == opBelieve:
		if me.valid(c.name, me.args, asFact) && me.roomForBelief(c.name, me.args) {
			a.believe(c.name, me.args, beliefs.Own())
		}
	case last < 0:
		me.invalid("a value must follow the name")
	case me.args[last].Kind() == KindNil:
		if me.valid(c.name, me.args[:last], asFact) {
			me.args[last] = Any()
			a.forget(c.name, me.args)
		}
	case me.valid(c.name, me.args, asFact):
		value := me.args[last]
		me.args[last] = Any()
		if me.roomForBelief(c.name, me.args) {
			me.args[last] = value
			a.beliefs.Replace(beliefs.KeyOf(c.name), me.args, a.beliefChanged)
		}
	}
}

func (me *Me) roomForBelief(name string, pattern []Value) bool {
	a, limit := me.agent, me.agent.world.limits.Beliefs
	if a.beliefs.Len() >= limit && !a.beliefs.Holds(patternOf(name, pattern)) && a.beliefs.CountFrom(beliefs.Own()) >= limit {
		me.halt("%s already has the limit of %d beliefs", a.name, limit)
	}
	return me.status == Running
}

// sense reads or shifts a level.
func (me *Me) sense(c *call) {
	a := me.agent
	if c.op == opFeel {
		if id, problem := a.feelable(c.name, c.who, c.amount); problem != "" {
			me.invalid(problem)
		} else {
			a.feel(id, c.who, c.amount)
		}
		return
	}
	id, problem := a.readable(c.name, c.who)
	if problem != "" {
		me.invalid(problem)
		return
	}
	p, level := &a.world.catalog.propensities[id], a.level(id, c.who)
	me.reads |= readsLevels
	if p.HalfLife > 0 && level != p.Baseline || len(p.From) > 0 {
		me.reads |= readsVolatile
	}
	me.give(Number(level))
}
