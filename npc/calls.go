package npc

import "time"

// Now returns the simulated time.
func (me *Me) Now() time.Duration {
	me.gate(call{op: opNow}, nil)
	// Two halves, because a float64 runs out of nanoseconds after 104 days.
	return time.Duration(me.result(0).Number())*time.Second + time.Duration(me.result(1).Number())
}

// Random returns the next number in [0, 1) from this NPC's own stream.
func (me *Me) Random() float64 { return me.gate(call{op: opRandom}, nil).Number() }

// Believe adds a fact.
func (me *Me) Believe(name string, args ...Value) { me.gate(call{op: opBelieve, name: name}, args) }

// Forget removes every match, whatever its source.
func (me *Me) Forget(name string, pattern ...Value) { me.gate(call{op: opForget, name: name}, pattern) }

// Believes reports whether any fact matches.
func (me *Me) Believes(name string, pattern ...Value) bool {
	return me.gate(call{op: opBelieves, name: name}, pattern).Bool()
}

// All returns a list of the matches' argument lists, oldest first.
func (me *Me) All(name string, pattern ...Value) Value {
	return me.gate(call{op: opAll, name: name}, pattern)
}

// Set replaces the last argument of the fact with these keys. A nil value forgets it.
func (me *Me) Set(name string, keysThenValue ...Value) {
	me.gate(call{op: opSet, name: name}, keysThenValue)
}

// Get returns the last argument of the oldest fact with these keys, or nil.
func (me *Me) Get(name string, keys ...Value) Value {
	return me.gate(call{op: opGet, name: name}, keys)
}

// Level returns a trait or a mood.
func (me *Me) Level(propensity string) float64 { return me.LevelTowards(propensity, "") }

// LevelTowards returns the relation to the one named.
func (me *Me) LevelTowards(relation, other string) float64 {
	return me.gate(call{op: opLevel, name: relation, who: other}, nil).Number()
}

// Feel shifts a mood, within [-1, 1].
func (me *Me) Feel(mood string, change float64) { me.FeelTowards(mood, "", change) }

// FeelTowards shifts the relation to the one named, within [-1, 1].
func (me *Me) FeelTowards(relation, other string, change float64) {
	me.gate(call{op: opFeel, name: relation, who: other, amount: change}, nil)
}

// Utility returns how well a plan would serve the NPC's present desires, from 0 to 1.
func (me *Me) Utility(plan string) float64 {
	return me.gate(call{op: opUtility, name: plan}, nil).Number()
}

// Appraise evaluates a [Network], reading relations towards other. It returns a
// table of utility, satisfaction, trust, feeling, degrees, and each emotion by name.
func (me *Me) Appraise(network, other string) Value {
	return me.gate(call{op: opAppraise, name: network, who: other}, nil)
}

// DwellOn lets a [Network]'s emotions feed the NPC's moods.
func (me *Me) DwellOn(network, other string) {
	me.gate(call{op: opDwellOn, name: network, who: other}, nil)
}

// Achieve blocks while a subgoal is pursued. Its failure fails this plan.
func (me *Me) Achieve(goal string, args ...Value) { me.gate(call{op: opAchieve, name: goal}, args) }

// Try is Achieve, but its results are true and the subgoal's, or false and a reason.
func (me *Me) Try(goal string, args ...Value) { me.gate(call{op: opTry, name: goal}, args) }

// Post starts a separate intention in the next tick.
func (me *Me) Post(goal string, args ...Value) { me.gate(call{op: opPost, name: goal}, args) }

// Drop ends every intention that pursues goal at any depth, even this one, and
// pending posts of it.
func (me *Me) Drop(goal string) { me.gate(call{op: opDrop, name: goal}, nil) }

// Do runs one of the game's actions, and blocks if it lasts or must wait for the body.
func (me *Me) Do(action string, args ...Value) { me.gate(call{op: opDo, name: action}, args) }

// Release gives up the body and carries on.
func (me *Me) Release() { me.gate(call{op: opRelease}, nil) }

// Wait blocks for d, and at least until the next tick.
func (me *Me) Wait(d time.Duration) { me.gate(call{op: opWait, duration: d}, nil) }

// Forever as the timeout of [Me.WaitFor] means that there is none.
const Forever time.Duration = -1

// WaitFor blocks until a fact matches. Its result is true, or false on timeout.
func (me *Me) WaitFor(timeout time.Duration, name string, pattern ...Value) {
	me.gate(call{op: opWaitFor, name: name, duration: timeout}, pattern)
}

// Tell gives another NPC a belief.
func (me *Me) Tell(who, name string, args ...Value) {
	me.gate(call{op: opTell, who: who, name: name}, args)
}

// Untell withdraws what this NPC told another.
func (me *Me) Untell(who, name string, pattern ...Value) {
	me.gate(call{op: opUntell, who: who, name: name}, pattern)
}

// Broadcast tells everyone else.
func (me *Me) Broadcast(name string, args ...Value) { me.gate(call{op: opBroadcast, name: name}, args) }

// Request gives another NPC a goal and carries on.
func (me *Me) Request(who, goal string, args ...Value) {
	me.gate(call{op: opRequest, who: who, name: goal}, args)
}

// Delegate gives another NPC a goal and blocks, sharing its results or its failure.
func (me *Me) Delegate(who, goal string, args ...Value) {
	me.gate(call{op: opDelegate, who: who, name: goal}, args)
}

// Ask blocks for the argument list of another NPC's oldest match, or nil.
func (me *Me) Ask(who, name string, pattern ...Value) {
	me.gate(call{op: opAsk, who: who, name: name}, pattern)
}

// AskAll blocks for what [Me.All] would give another NPC.
func (me *Me) AskAll(who, name string, pattern ...Value) {
	me.gate(call{op: opAskAll, who: who, name: name}, pattern)
}

// Say adds a [Said] event.
func (me *Me) Say(text string) { me.gate(call{op: opSay, name: text}, nil) }

// Print adds a [Printed] event. Conditions may call it.
func (me *Me) Print(text string) { me.gate(call{op: opPrint, name: text}, nil) }
