package forms

import (
	"cmp"
	"time"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/npc/desire"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
)

var planClass = newClass("Plan",
	field("goal", trigger.as("Goal"), func(p *npc.Plan) *string { return &p.Goal },
		"The goal that it serves. A plan has exactly one trigger, such as this, whose arguments follow `me` in each of its functions."),
	field("on_belief", trigger, func(p *npc.Plan) *string { return &p.OnBelief },
		"The belief that triggers it by beginning to hold."),
	field("on_forget", trigger, func(p *npc.Plan) *string { return &p.OnForget },
		"The belief that triggers it by ceasing to hold."),
	field("on_failure", trigger.as("Goal"), func(p *npc.Plan) *string { return &p.OnFailure },
		"The goal that it takes over when no other plan is left."),
	field("on_ask", trigger, func(p *npc.Plan) *string { return &p.OnAsk },
		"The belief that triggers it by being asked about. It is given the pattern's arguments, with `nil` for `ANY`, and what it returns are the answer's, true or not."),
	field("on_level", crossing, func(p *npc.Plan) *npc.Threshold { return &p.OnLevel },
		"The level that triggers it when a mood, an aspect or a relation crosses it, as in `{ \"fear\", above = 0.5 }` or with `below`. A relation passes the other's name."),
	field("run", steps, func(p *npc.Plan) *npc.Code { return &p.Run },
		"The steps. What it returns goes to the caller."),
	field("propensities", levels, func(p *npc.Plan) *map[string]float64 { return &p.Propensities },
		"Whom it suits. A relation is read towards the target, which without `for_each` is the first argument."),
	field("effects", effects, func(p *npc.Plan) *map[string]float64 { return &p.Effects },
		"What picking it adds to moods, and to relations towards the target."),
	field("needs", patterns, func(p *npc.Plan) *[]npc.Fact { return &p.Needs },
		"All of these must hold."),
	field("unless", patterns, func(p *npc.Plan) *[]npc.Fact { return &p.Unless },
		"None of these may hold."),
	field("when", condition, func(p *npc.Plan) *func(*npc.Me) bool { return &p.When },
		"Any further condition. It may only read."),
	field("keep", condition, func(p *npc.Plan) *func(*npc.Me) bool { return &p.Keep },
		"It must be true when the plan is picked and while it runs. It may only read."),
	field("for_each", targets, whole[npc.Plan],
		"A pattern with one `ANY`, or a function that returns a list. The plan is one option for each **target**, which follows the trigger's arguments."),
	field("once", boolean, func(p *npc.Plan) *bool { return &p.Once },
		"Once it has begun, it is never again an option for this NPC."),
	field("cooldown", duration, func(p *npc.Plan) *time.Duration { return &p.Cooldown },
		"It is no option for this NPC for so long after it began."),
	field("cooldown_each", duration, func(p *npc.Plan) *time.Duration { return &p.CooldownEach },
		"The same, separately for each target or first argument."),
	field("timeout", length, func(p *npc.Plan) *time.Duration { return &p.Timeout },
		"So long after it began, it fails with the reason `\"timeout\"`."),
	field("weight", weight, func(p *npc.Plan) *float64 { return &p.Weight },
		"It multiplies the plan's chance in a weighted pick. In a best pick, a tie in which any plan has a weight is drawn by weight. The default is 1."),
	field("overrides", planNames, func(p *npc.Plan) *[]string { return &p.Overrides },
		"Other plans for the same event. While this one is an option, they are not."),
	field("priority", integer, func(p *npc.Plan) *int { return &p.Priority },
		"A higher one takes the body from a lower. The default is 0."),
	field("interrupted", textAs[npc.Interruption](`"resume"|"restart"|"drop"|"redo"`), func(p *npc.Plan) *npc.Interruption { return &p.Interrupted },
		"What follows when it loses the body: `\"resume\"`, which is the default, `\"restart\"`, `\"drop\"` or `\"redo\"`."),
	field("focus", boolean, func(p *npc.Plan) *bool { return &p.Focus },
		"While it is on a stack, only intentions of a higher priority run. The rest follow their `interrupted`, and other events wait."),
	field("latest", boolean, func(p *npc.Plan) *bool { return &p.Latest },
		"Picking it drops this NPC's older intentions that began with it."),
	field("cleanup", cleanup, func(p *npc.Plan) *func(*npc.Me, npc.Ending) { return &p.Cleanup },
		"It runs once however the plan ends, with `\"done\"`, `\"failed\"`, `\"dropped\"` or `\"removed\"`. It cannot wait."),
	field("story", text, func(p *npc.Plan) *string { return &p.Story },
		"How it is told, in the past tense. It may hold `{who}`, `{target}`, `{sender}`, `{they}`, `{them}`, `{their}`, and `{1}`, `{2}`... for arguments. "+
			"Without one the plan is routine."),
	field("label", text, func(p *npc.Plan) *string { return &p.Label },
		"How it is offered to the player of a character. It may hold `{target}`, `{sender}`, `{who}`, and `{1}`, `{2}`... for arguments."),
	field("formerly", planNames, func(p *npc.Plan) *[]string { return &p.Formerly },
		"The names that it has had. Runs, cooldowns and expectations that were saved under those are its own."),
	field("utilities", utilities, func(p *npc.Plan) *map[string]map[desire.Level]float64 {
		return (*map[string]map[desire.Level]float64)(&p.Utilities)
	}, "How well it serves each aspect of desire at `low`, `medium` and `high`, from 0 to 1."),
	field("opportunity", pattern, func(p *npc.Plan) *npc.Fact { return &p.Opportunity },
		"Once it is picked, it waits for this before it begins, for as long as its utility stays at the threshold."),
	field("course", text.as("NetworkName"), func(p *npc.Plan) *string { return &p.Course },
		"The network of what would come of it."),
)

func readPlan(t *Table) func(*Declared) {
	p := npc.Plan{Name: t.Name, At: t.At}
	planClass.read(t, &p)
	if t.Has("on_level") && p.OnLevel == (npc.Threshold{}) {
		p.Goal = cmp.Or(p.Goal, "?") // so that the trigger is not also reported as missing
	}
	return func(d *Declared) { d.Plans = append(d.Plans, p) }
}

// Patterns returns all that a plan's fields ask about beliefs. Those of an unset field have no name.
func Patterns(p *npc.Plan) (all []npc.Fact) {
	for _, e := range planClass.entries {
		if e.patterns != nil {
			all = append(all, e.patterns(p)...)
		}
	}
	return all
}

var (
	trigger = kind[string]{luaType: "string", words: "name", read: func(t *Table, field string, into *string) {
		name, ok := typed[lua.LString](t, field, "a name; its arguments follow me in run, so it is one string")
		if !ok {
			name = "?" // so that it is not also reported as missing
		}
		*into = string(name)
	}}

	condition = function("(fun(me: Me, ...: any): any)", "`function(me, ...)`", (*bridge.Runtime).Condition)

	cleanup = function(`fun(me: Me, reason: "done"|"failed"|"dropped"|"removed", ...: any)`, "`function(me, reason, ...)`", (*bridge.Runtime).Cleanup)

	// steps is set even from a faulty field, so that it is not also reported as missing.
	steps = kind[npc.Code]{luaType: condition.luaType, words: condition.words, read: func(t *Table, field string, into *npc.Code) {
		*into = t.runtime.Code(readFunction(t, field))
	}}

	targets = kind[npc.Plan]{
		luaType: "Fact|(fun(me: Me, ...: any): Argument[])", words: "pattern or function",
		read: func(t *Table, field string, p *npc.Plan) {
			if t.get(field).Type() == lua.LTFunction {
				p.Candidates = t.runtime.Candidates(readFunction(t, field))
			} else {
				pattern.read(t, field, &p.ForEach)
			}
		},
		patterns: func(p *npc.Plan) []npc.Fact { return []npc.Fact{p.ForEach} },
	}

	planNames = names.as("string|string[]")

	weight = converted(number, func(t *Table, field string, n float64, into *float64) {
		if t.isZero(field) {
			t.Report(field, "weight is 0; it must be above 0. To rule the plan out, use needs or when")
		}
		*into = n
	})

	utilities = byName[string]("string", levelsBy[desire.Level](`table<"low"|"medium"|"high",number>`))
)
