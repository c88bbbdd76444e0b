package npc

// recall answers a question about the NPC's beliefs.
func (me *Me) recall(c *call) {
	if !me.valid(c.name, me.args, asPattern) {
		return
	}
	a, k := me.agent, keyOf(c.name)
	me.reads |= readsBelief(k)
	switch c.op {
	case opBelieves:
		me.give(Bool(a.find(k, me.args) >= 0))
	case opAll:
		all := a.all(k, me.args)
		me.give(all)
		me.Spend(len(all.text) / 2)
	default:
		me.args = append(me.args, Any())
		var value Value
		if i := a.find(k, me.args); i >= 0 {
			value = a.beliefs[i].args[len(me.args)-1]
		}
		me.give(value)
	}
}

// revise changes the NPC's beliefs.
func (me *Me) revise(c *call) {
	a, k := me.agent, keyOf(c.name)
	if limit := a.world.limits.Mail; a.raised >= limit && a.world.catalog.responses[c.name] != nil {
		me.halt("%s has raised the limit of %d belief events in one tick", a.name, limit)
		return
	}
	switch last := len(me.args) - 1; {
	case c.op == opForget:
		if me.valid(c.name, me.args, asPattern) {
			a.forget(k, me.args)
		}
	case c.op == opBelieve:
		if me.valid(c.name, me.args, asFact) && me.roomForBelief(k, me.args) {
			a.believe(k, me.args, source{own: true}, false)
		}
	case last < 0:
		me.invalid("a value must follow the name")
	case me.args[last].Kind() == KindNil:
		if me.valid(c.name, me.args[:last], asFact) {
			a.set(k, me.args)
		}
	case me.valid(c.name, me.args, asFact):
		value := me.args[last]
		me.args[last] = Any()
		if me.roomForBelief(k, me.args) {
			me.args[last] = value
			a.set(k, me.args)
		}
	}
}

func (me *Me) roomForBelief(k key, pattern []Value) bool {
	a, limit := me.agent, me.agent.world.limits.Beliefs
	if len(a.beliefs) >= limit && a.find(k, pattern) < 0 && a.countFrom(source{own: true}) >= limit {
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
