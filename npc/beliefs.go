package npc

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc/internal/beliefs"
)

func (a *agent) believe(name string, args []Value, by beliefs.Source) {
	switch key, declared := beliefs.KeyOf(name), a.world.catalog.belief(name); {
	case declared == nil:
		a.beliefs.Believe(key, args, by, a.world.now, a.beliefChanged)
	case declared.Passing:
		a.pass(key, args, by)
	default:
		rule := declared.rule()
		if rule.Lasts > 0 {
			rule.Lasts, a.needScene().expiring = a.world.span(rule.Lasts), true
		}
		a.beliefs.Give(key, args, by, rule, a.world.now, a.explaining("a newer one replaces it"))
	}
}

// glimpse is a percept that is withdrawn at once.
func (a *agent) glimpse(name string, args []Value) {
	if a.world.catalog.belief(name).rule().Lasts == 0 {
		a.pass(beliefs.KeyOf(name), args, beliefs.From(""))
		return
	}
	a.believe(name, args, beliefs.From(""))
	a.withdraw(name, args, beliefs.From(""))
}

// pass has a fact that is not held trigger plans, and end waits for it.
func (a *agent) pass(key beliefs.Key, args []Value, by beliefs.Source) {
	for _, in := range a.intentions {
		if in.waitsFor(key, args) {
			in.resolve(succeeded(Bool(true)))
		}
	}
	a.raiseBeliefEvent(onBelief, key, args, by)
}

// set replaces the last argument of a fact, or forgets the fact if that is nil. It may overwrite args.
func (a *agent) set(name string, args []Value) {
	switch last, declared := len(args)-1, a.world.catalog.belief(name); {
	case args[last].Kind() == KindNil:
		args[last] = Any()
		a.forget(name, args)
	case declared == nil || !declared.Passing && declared.Lasts == 0:
		a.beliefs.Replace(beliefs.KeyOf(name), args, a.world.now, a.beliefChanged)
	case declared.Passing:
		a.believe(name, args, beliefs.Own())
	default:
		a.needScene().expiring = true
		a.beliefs.Give(beliefs.KeyOf(name), args, beliefs.Own(), beliefs.Rule{Single: true, Lasts: a.world.span(declared.Lasts)}, a.world.now, a.beliefChanged)
	}
}

// setProblem says why set cannot take these arguments, or returns "".
func (w *World) setProblem(name string, args []Value) string {
	switch last := len(args) - 1; {
	case last < 0:
		return "a value must follow the name"
	case args[last].Kind() == KindNil:
		return factProblem(name, args[:last], asFact, &w.limits)
	}
	return w.catalog.factProblem(name, args, asBelief, &w.limits)
}

// needsNoRoom reports whether giving a fact would leave the NPC with no more than it has.
func (a *agent) needsNoRoom(name string, args []Value) bool {
	rule := a.world.catalog.belief(name).rule()
	if rule.Single && len(args) > 0 {
		args = withAnyValue(args[:len(args)-1])
	}
	return rule.Passing || a.believes(beliefs.KeyOf(name), args)
}

// withAnyValue is the pattern of the facts that have these keys.
func withAnyValue(keys []Value) []Value { return append(slices.Clip(keys), Any()) }

func (a *agent) forget(name string, pattern []Value) {
	a.beliefs.Forget(patternOf(beliefs.KeyOf(name), pattern), a.beliefChanged)
}

func (a *agent) withdraw(name string, pattern []Value, by beliefs.Source) {
	matching := patternOf(beliefs.KeyOf(name), pattern)
	if lasts := a.world.catalog.belief(name).rule().Lasts; lasts > 0 && by.Teller() == "" {
		a.needScene().expiring = true
		a.beliefs.Remember(matching, a.world.after(lasts))
	} else {
		a.beliefs.Withdraw(matching, by, a.beliefChanged)
	}
}

func (a *agent) believes(key beliefs.Key, pattern []Value) bool {
	return a.beliefs.Holds(patternOf(key, pattern))
}

// lastArgument returns that of the oldest match, or nil.
func (a *agent) lastArgument(key beliefs.Key, pattern []Value) Value {
	args, _ := a.beliefs.Oldest(patternOf(key, pattern))
	return valueAt(args, len(args)-1)
}

// oldestMatch returns its arguments as a list, or nil.
func (a *agent) oldestMatch(key beliefs.Key, pattern []Value) Value {
	if args, found := a.beliefs.Oldest(patternOf(key, pattern)); found {
		return List(args...)
	}
	return Value{}
}

// allMatches returns their argument lists as one table.
func (a *agent) allMatches(key beliefs.Key, pattern []Value) Value {
	var lists []Value
	a.beliefs.Each(patternOf(key, pattern), func(args []Value) { lists = append(lists, List(args...)) })
	return List(lists...)
}
