package tests

import (
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

func TestExplainTellsOfEachPartOfAScene(t *testing.T) {
	t.Parallel()
	for script, parts := range map[string][]string{
		"claims":           {`Ada: "bed" claims left bed`, `Cy: "bed" finds nothing free to claim: Ada holds left bed`},
		"cooldown":         {`"introduce": it may be used only once`, `"joke": its cooldown has 15s to run`},
		"first-step":       {`"lend" for borrow no longer fits at its first step (needs free), so the pick is void`},
		"focus":            {`"walk" is suspended for the focus of "faint"`, `"laugh" is dropped for the focus of "faint"`, `goal greet waits for the focus of "faint" to end`},
		"insist":           {`get_wood failed (no plan), and is to be tried again`},
		"latest":           {`"search" for noise(well) is dropped for a later one`},
		"on-level":         {"on_level suspicion above 0.5"},
		"overrides":        {`"guard greets": "captain greets" overrides it`},
		"redo":             {`"forge" was interrupted, and is to be done again`},
		"single-and-lasts": {"thief_at(gate) is forgotten: a newer one replaces it", "thief_at(tower) is forgotten: its time is up"},
		"timeout":          {`"knock" has run out of time`},
		"variables":        {`"visit": needs ill(?who)`, `"visit" for Dee, mill`},
	} {
		e2e.WantAll(t, e2e.Succeed(t, "../scripting/testdata/cases", "townsfolk", "run", "-explain", script+".lua"), parts...)
	}
}

func TestAPlanThatGetsNowhereIsReportedOnceAndFailsNothing(t *testing.T) {
	t.Parallel()
	dir := e2e.Folder(t, "a.lua", `action "go_to" { body = true, takes = "10s" } action "nod" { body = true }
		plan "nod" { goal = "nod", priority = 1, run = function(me) me:nod() end }
		plan "set off" { goal = "go", interrupted = "restart", run = function(me) me:post("nod") me:go_to("inn") end }
		character "Ada" { goals = { "go" } } character "Bob" { goals = { "go" } }`)
	if r := e2e.Run(t, dir, "townsfolk", "run", "-for", "1m", "a.lua"); r.Status != 0 || strings.Count(r.Err, "a.lua:3: warning: the plan has started again") != 1 {
		t.Errorf("%+v", r)
	}
}

func TestAnAddOnsActionsDoNotDisturbTheTown(t *testing.T) {
	t.Parallel()
	var script strings.Builder
	for _, name := range []string{"claim", "unclaim", "holder", "insist", "speak", "source"} {
		script.WriteString(`action "` + name + `" { body = true, takes = "1h" }` + "\n")
	}
	dir, evening := e2e.Folder(t, "a.lua", script.String()), []string{"sim", "-ill", "musicians@20:30:critical"}
	if e2e.Story(t, dir, append(evening, "-add", "a.lua")...) != e2e.Story(t, dir, evening...) {
		t.Error("the story changed")
	}
}
