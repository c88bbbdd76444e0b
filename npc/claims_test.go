package npc_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

var bed, cot = npc.Text("bed"), npc.Text("cot")

func claim(things ...npc.Value) step {
	return func(me *npc.Me) { me.Say(me.Claim(things...).String()) }
}

func (s *stage) wantHolder(thing npc.Value, want string) {
	s.t.Helper()
	if got := s.Holder(thing); got != want {
		s.t.Errorf("at %v the %v is held by %q, want %q", s.Now(), thing, got, want)
	}
}

func TestAClaimEndsWithItsPlanHoweverThatEnds(t *testing.T) {
	holds := func(me *npc.Me, _ npc.Ending) { me.Say("held by " + me.Holder(bed)) }
	for name, end := range map[string]func(npc.NPC){
		"done": func(ada npc.NPC) { ada.Believe("dawn") }, "keep": func(ada npc.NPC) { ada.Forget("sun") }, "timeout": func(npc.NPC) {},
		"drop": func(ada npc.NPC) { ada.Drop("sleep") }, "removal": npc.NPC.Remove,
	} {
		t.Run(name, func(t *testing.T) {
			s := stageOf(t, npc.Plan{Name: "sleep", Keep: sunny, Timeout: 3 * time.Second, Cleanup: holds, Run: npc.Steps(
				claim(bed), func(me *npc.Me) { me.WaitFor(npc.Forever, "dawn") },
			)})
			ada := spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: goals("sun"), Goals: goals("sleep")})
			s.expect(1, "1 Ada: bed")
			load(t, s.World, save(t, s.World))
			s.wantHolder(bed, "Ada")
			wantLog(t, []string{fmt.Sprint(ada.Inspect().Intentions[0].Claims)}, "[bed]")
			end(ada)
			tick(s.World, 3)
			if len(s.log) != 1 || s.log[0][1:] != " Ada: held by Ada" {
				t.Error(s.log)
			}
			s.wantHolder(bed, "")
		})
	}
}

func TestASubgoalsClaimEndsBeforeItsCallers(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "night", Run: npc.Steps(claim(bed), achieve("nap"), sleep(1), achieve("rise"), sleep(9))},
		npc.Plan{Name: "nap", Run: npc.Steps(claim(bed, cot), claim(cot), sleep(1))},
		npc.Plan{Name: "rise", Run: npc.Steps(func(me *npc.Me) { me.Unclaim(bed) })},
		npc.Plan{Name: "barge", Run: npc.Steps(func(me *npc.Me) { me.Unclaim(bed) }, claim(bed, cot), claim())},
	)
	s.add("Ada", "night")
	s.add("Bob", "barge")
	s.expect(2, "1 Ada: bed", "1 Ada: bed", "1 Ada: cot", "1 Bob: nil", "1 Bob: nil")
	s.wantHolder(bed, "Ada")
	s.wantHolder(cot, "")
	s.expect(1)
	s.wantHolder(bed, "")
}

func TestTheGameCanClaim(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "sleep", Run: npc.Steps(claim(bed, cot), sleep(1))})
	if !s.Claim(bed, "player") || !s.Claim(cot, "Bob") || s.Claim(bed, "Bob") {
		t.Fatal("the game's claims went wrong")
	}
	s.add("Ada", "sleep")
	s.add("Bob", "sleep")
	load(t, s.World, save(t, s.World))
	s.expect(1, "1 Ada: nil", "1 Bob: cot")
	s.Unclaim(cot)
	s.Unclaim(bed)
	s.wantHolder(cot, "Bob")
	s.wantHolder(bed, "")
	if s.Claim(npc.Value{}, "player") || s.Claim(bed, "") {
		t.Error("a faulty claim was made")
	}
	s.expect(0, "1 : ERROR the thing is nil; it must be a string, a number or a boolean", "1 : ERROR a claim needs the name of its holder")
}

func TestAClaimVoidsAPickThatAskedWhoHeldIt(t *testing.T) {
	s, _ := overtaken(t, func(me *npc.Me) {
		me.Claim(bed)
		me.Wait(time.Second)
	}, npc.Plan{When: func(me *npc.Me) bool { return me.Holder(bed) == "" }})
	s.expect(1, "1 Ada: other")
}

func TestAFaultyClaimTakesNothing(t *testing.T) {
	s := newStage(t, library(
		npc.Plan{Name: "table", Run: npc.Steps(claim(bed, npc.List()))},
		npc.Plan{Name: "hoard", Run: npc.Steps(claim(bed), claim(bed), claim(cot), claim(npc.Number(3)))},
		npc.Plan{Name: "ask", Run: npc.Steps(func(me *npc.Me) { me.Holder(npc.Any()) })},
		npc.Plan{Name: "early", When: func(me *npc.Me) bool { return me.Claim(bed).Bool() }},
	), npc.Options{Limits: npc.Limits{Beliefs: 2}})
	s.add("Ada", "table")
	s.add("Bob", "hoard")
	s.add("Cy", "early")
	s.add("Dee", "ask")
	s.expect(1, "1 Ada: ERROR the thing is a table; it must be a string, a number or a boolean",
		"1 Bob: bed", "1 Bob: bed", "1 Bob: cot", "1 Bob: ERROR Bob already has the limit of 2 claims", "1 Cy: ERROR a condition may only read; do this in run",
		"1 Dee: ERROR the thing is ANY, which belongs in patterns only")
	s.wantHolder(bed, "")
}
