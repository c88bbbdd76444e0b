package npc

// Achieve blocks while a subgoal is pursued. Its failure fails this plan.
func (me *Me) Achieve(goal string, args ...Value) {
	me.gate(&call{op: opAchieve, name: goal}, args, func() { me.pursue(goal, failCaller) })
}

// Try is Achieve, but its results are true and the subgoal's, or false and a reason.
func (me *Me) Try(goal string, args ...Value) {
	me.gate(&call{op: opTry, name: goal}, args, func() { me.pursue(goal, tellCaller) })
}

// Insist is Achieve, but failure is not final: the goal is pursued afresh when the
// NPC's beliefs next change, or after a second. Bound it with [Plan.Timeout].
func (me *Me) Insist(goal string, args ...Value) {
	me.gate(&call{op: opInsist, name: goal}, args, func() { me.pursue(goal, tryAgain) })
}

func (me *Me) pursue(goal string, ifFailed failureMode) {
	if me.valid(goal, me.args, asFact) {
		me.block(forSubgoal, goal)
		me.intention.request.ifFailed = ifFailed
	}
}

// Post starts a separate intention in the next tick.
func (me *Me) Post(goal string, args ...Value) {
	me.gate(&call{op: opPost, name: goal}, args, func() {
		if a := me.agent; me.valid(goal, me.args, asFact) && me.roomForGoal(a, a.world.limits.Intentions) {
			a.post(goal, me.args)
		}
	})
}

// Drop ends every intention that pursues goal at any depth, even this one, and
// pending posts of it.
func (me *Me) Drop(goal string) {
	me.gate(&call{op: opDrop, name: goal}, nil, func() { me.agent.drop(goal) })
}

func (me *Me) roomForGoal(a *agent, limit int) bool {
	if len(a.intentions)+a.mail.Goals() >= limit && a.liveIntentions()+a.mail.Goals() >= limit {
		me.halt("%s", a.tooManyIntentions(limit))
	}
	return me.status == Running
}
