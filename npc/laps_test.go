package npc_test

import (
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

// warnings runs two who begin with the goal "live", and returns the plans that were warned of.
func warnings(t *testing.T, eachTick string, plans ...npc.Plan) (warned []string) {
	t.Helper()
	for i := range plans {
		plans[i].At = npc.Position{File: "a.lua", Line: i + 1}
	}
	s := stageOf(t, plans...)
	s.Listen(func(e npc.Event) {
		if e.Err.Warning {
			warned = append(warned, e.Err.String()+" "+e.Plan)
		}
	}, npc.Faulted)
	both := []npc.NPC{s.add("Ada", "live"), s.add("Bob", "live")}
	for range 400 {
		tick(s.World, 1)
		for _, who := range both {
			if eachTick != "" {
				who.Post(eachTick)
			}
		}
	}
	return warned
}

func TestAPlanThatRestartsWithoutGettingAnywhereIsReportedOnce(t *testing.T) {
	nod := npc.Plan{Name: "nod", Priority: 1, Run: npc.Steps(do("nod"))}
	for name, c := range map[string]struct {
		eachTick string
		plans    []npc.Plan
	}{
		"it posts what interrupts it": {"", []npc.Plan{{Name: "live", Interrupted: npc.Restart, Run: npc.Steps(say("off"), post("nod"), walk("inn"))}, nod}},
		"it got somewhere once": {"", []npc.Plan{
			{Name: "live", Interrupted: npc.Restart, Run: npc.Steps(try("set out"), post("nod"), walk("inn"))}, nod, {Name: "set out", Once: true, Run: npc.Steps(walk("door"))},
		}},
		"the game interrupts it":  {"nod", []npc.Plan{{Name: "live", Interrupted: npc.Redo, Run: npc.Steps(walk("inn"))}, nod}},
		"a later one replaces it": {"live", []npc.Plan{{Name: "live", Latest: true, Run: npc.Steps(walk("inn"))}}},
		"its errand fails":        {"", []npc.Plan{{Name: "live", Run: npc.Steps(say("off"), try("errand"), post("live"))}}},
		"its cleanup posts it":    {"", []npc.Plan{{Name: "live", Run: npc.Steps(say("off"), fail("no")), Cleanup: func(me *npc.Me, _ npc.Ending) { me.Post("live") }}}},
		"it is posted on failure": {"", []npc.Plan{{Name: "live", OnFailure: "live", Run: npc.Steps(say("again"), post("live"))}}},
		"it only posts itself":    {"", []npc.Plan{{Name: "live", Run: npc.Steps(post("live"))}}},
		"its belief comes and goes": {"", []npc.Plan{
			{Name: "live", OnBelief: "open", Run: npc.Steps(forget("open"), believe("open"))}, {Name: "begin", Goal: "live", Run: npc.Steps(believe("open"))},
		}},
	} {
		t.Run(name, func(t *testing.T) { wantLog(t, warnings(t, c.eachTick, c.plans...), "a.lua:1 live") })
	}
}

func TestAPlanThatGetsSomewhereIsNotReported(t *testing.T) {
	count := func(me *npc.Me) { me.Post("live", npc.Number(me.Arg(0).Number()+1)) }
	sometimes := func(me *npc.Me) {
		if me.Random() < 0.3 {
			me.Do("nod")
		}
	}
	for name, c := range map[string]struct {
		eachTick string
		steps    []step
	}{
		"it counts":               {"", []step{count}},
		"it speaks":               {"", []step{say("hello"), post("live")}},
		"it acts":                 {"", []step{try("errand"), do("nod"), post("live")}},
		"it acts now and then":    {"", []step{try("errand"), sometimes, post("live")}},
		"it pauses":               {"", []step{try("errand"), sleep(0), post("live")}},
		"it walks":                {"", []step{try("errand"), walk("inn"), post("live")}},
		"it keeps a tally":        {"", []step{func(me *npc.Me) { me.Set("tally", npc.Number(me.Now().Seconds())) }, post("live")}},
		"it has an error instead": {"", []step{post("live"), do("no such thing")}},
		"the game gives the goal": {"live", []step{post("errand"), fail("no")}},
	} {
		t.Run(name, func(t *testing.T) {
			wantLog(t, warnings(t, c.eachTick, npc.Plan{Name: "live", Run: npc.Steps(c.steps...)}))
		})
	}
}
