package npc_test

import (
	"fmt"
	"math"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestASubgoalRunsInsideItsCallerAndGivesItsResults(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "shop", Run: npc.Steps(
			func(me *npc.Me) { me.Achieve("price", npc.Text("egg")) }, sayResults,
			func(me *npc.Me) { me.Try("price", npc.Text("ham")) }, sayResults,
			try("fly"), sayResults, achieve("nothing"), sayResults,
		)},
		npc.Plan{Name: "price", Run: npc.Steps(func(me *npc.Me) { me.Return(me.Arg(0), npc.Number(3), me.Arg(1)) }, say("after returning"))},
		npc.Plan{Name: "nothing"},
	)
	s.add("Ada", "shop")
	s.expect(1, "1 Ada: [egg 3 nil]", "1 Ada: [true ham 3 nil]", "1 Ada: [false no plan]", "1 Ada: []")
	s.wantIdle(true)
}

func TestAFailureTriesEachOtherPlanThenTheFailurePlansThenTheCaller(t *testing.T) {
	sayFailure := func(me *npc.Me) { me.Say("after " + me.Failure()) }
	s := stageOf(t,
		npc.Plan{Name: "day", Run: npc.Steps(achieve("enter"), say("inside")), Cleanup: tidy("day")},
		npc.Plan{Name: "push", Goal: "enter", Run: npc.Steps(sayFailure, fail("locked"), say("after failing")), Cleanup: tidy("push")},
		npc.Plan{Name: "knock", Goal: "enter", Run: npc.Steps(sayFailure, fail(""))},
		npc.Plan{Name: "climb", OnFailure: "enter", Needs: goals("ladder"), Run: npc.Steps(sayFailure)},
	)
	s.follow(npc.GoalFailed)
	ada := s.add("Ada", "day")
	s.expect(1, "1 Ada: after ", "1 Ada: push failed", "1 Ada: after locked", "1 Ada: day failed", "1 Ada: GoalFailed day failed")
	ada.Believe("ladder")
	ada.Post("day")
	s.expect(1, "2 Ada: after ", "2 Ada: push failed", "2 Ada: after locked", "2 Ada: after failed", "2 Ada: inside", "2 Ada: day done")
}

func TestABeliefThatNoPlanFitsIsNoFailureButOneWhosePlansFailIs(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "shelter", OnBelief: "rain", Needs: goals("roof"), Run: npc.Steps(fail("leaks"))},
		npc.Plan{Name: "only for goals", OnFailure: "rain", Run: npc.Steps(say("wrong"))},
	)
	s.follow(npc.GoalFailed, npc.NoPlanFits, npc.IntentionStarted, npc.IntentionEnded)
	ada := s.add("Ada", "fly")
	ada.Believe("rain", npc.Number(1))
	s.expect(1, "1 Ada: NoPlanFits fly", "1 Ada: GoalFailed fly no plan", "1 Ada: NoPlanFits rain(1)")
	ada.Believe("roof")
	ada.Believe("rain", npc.Number(2))
	s.expect(1, "2 Ada: IntentionStarted shelter rain(2)", "2 Ada: NoPlanFits rain(2)", "2 Ada: GoalFailed rain(2) leaks", "2 Ada: IntentionEnded shelter rain(2) failed")
}

func TestEventsTellOfEachPlanWithItsDepthAndIntention(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "outer", Story: "began", Run: npc.Steps(func(me *npc.Me) { me.Try("inner", npc.Text("Bob")) })},
		npc.Plan{Name: "inner", Run: npc.Steps(say("hello"), fail("shy"))},
	)
	var got []string
	stop := s.Listen(func(e npc.Event) {
		got = append(got, fmt.Sprintf("%v %v #%d/%d %s %q %v %s%s", e.Time, e.Kind, e.Intention, e.Depth, e.Plan, e.Story, e.Target, e.Ending, e.Text))
	})
	ada := s.add("Ada", "outer")
	tick(s.World, 1)
	stop()
	ada.Post("outer")
	s.expect(1, "1 Ada: hello", "2 Ada: hello")
	wantLog(t, got,
		`1s PlanChosen #1/0 outer "began" nil `, `1s IntentionStarted #1/0 outer "began" nil `, `1s PlanChosen #1/1 inner "" Bob `, `1s Said #1/0 inner "" nil hello`,
		`1s PlanEnded #1/1 inner "" Bob failedshy`, `1s NoPlanFits #1/1  "" Bob `, `1s PlanEnded #1/0 outer "began" nil done`, `1s IntentionEnded #1/0 outer "began" nil done`)
}

func TestDroppingEndsWholeIntentionsInnermostFirstAndPendingPosts(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "day", Run: npc.Steps(achieve("errand")), Cleanup: tidy("day")},
		npc.Plan{Name: "errand", Run: npc.Steps(walk("mill")), Cleanup: tidy("errand")},
		npc.Plan{Name: "consolation", OnFailure: "errand", Run: npc.Steps(say("wrong"))},
		npc.Plan{Name: "namesake", OnBelief: "errand", Run: npc.Steps(sleep(3), say("a belief is no goal"))},
	)
	ada := s.add("Ada", "day")
	ada.Believe("errand")
	s.expect(1, "1 Ada: walks(mill)")
	ada.Post("errand")
	ada.Drop("errand")
	s.expect(5, "1 Ada: stops(mill)", "1 Ada: errand dropped", "1 Ada: day dropped", "4 Ada: a belief is no goal")
	s.wantIdle(true)
}

func TestAPlanThatIsDroppedOrRemovedFromWithinStopsAtThatCall(t *testing.T) {
	for ending, end := range map[string]func(npc.NPC){"dropped": func(n npc.NPC) { n.Drop("main") }, "removed": npc.NPC.Remove} {
		for _, at := range []npc.EventKind{npc.PlanChosen, npc.IntentionStarted, npc.Said} {
			s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(func(me *npc.Me) {
				me.Say("first")
				me.Say("second")
			}, say("third")), Cleanup: tidy("main")}, npc.Plan{Name: "rival", Goal: "main", Run: npc.Steps(say("wrong"))})
			s.Listen(func(e npc.Event) {
				end(e.NPC)
				s.note(e.Name, "it has not ended yet")
			}, at)
			s.add("Ada", "main")
			want := []string{"1 Ada: it has not ended yet", "1 Ada: main " + ending}
			if at == npc.Said {
				want = []string{"1 Ada: first", want[0], want[1], want[0]}
			}
			s.expect(3, want...)
			s.wantIdle(true)
		}
	}
}

func TestAPlanMayDropItself(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(func(me *npc.Me) { me.Drop("main") }, say("wrong")), Cleanup: tidy("main")})
	s.follow(npc.IntentionEnded)
	s.add("Ada", "main")
	s.expect(2, "1 Ada: main dropped", "1 Ada: IntentionEnded main main dropped")
}

func TestAPlanWaitsForItsOpportunityOnce(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "raid", Story: "raided", Opportunity: npc.NewFact("away", npc.Any()), Run: npc.Steps(say("begins"), sleep(1), say("ends"))})
	s.follow(npc.OpportunityCame)
	var stories []string
	s.Listen(func(e npc.Event) { stories = append(stories, e.Story) }, npc.PlanChosen, npc.OpportunityCame)
	ada := s.add("Ada", "raid")
	s.expect(3)
	wantLog(t, []string{ada.Inspect().Intentions[0].Waiting}, "its opportunity, away(ANY)")
	ada.Perceive("away", npc.Text("cook"))
	ada.Unperceive("away", npc.Any())
	s.expect(2, "4 Ada: OpportunityCame raid raid away(ANY)", "4 Ada: begins", "5 Ada: ends")
	wantLog(t, stories, "{who} made up {their} mind to raid, and waited for the chance", "raided")
	ada.Believe("away", npc.Text("cook"))
	ada.Post("raid")
	s.expect(1, "6 Ada: OpportunityCame raid raid away(ANY)", "6 Ada: begins")
}

func TestWaitsEndOnTimeAndNeverInTheSameTick(t *testing.T) {
	sayNow := func(me *npc.Me) { me.Say(me.Now().String()) }
	s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(sleep(0), sayNow, sleep(-5), sayNow, sleep(2), sayNow, wait(math.MaxInt64), say("never"))})
	s.add("Ada", "main")
	s.Update(-time.Hour)
	s.Update(1500 * time.Millisecond)
	s.expect(6, "1.5 Ada: 1.5s", "2.5 Ada: 2.5s", "4.5 Ada: 4.5s")
	s.wantIdle(false)
}

func TestUpdateDoesNothingFromInsideATick(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(say("one"), sleep(1), say("two"))})
	s.Listen(func(npc.Event) { s.Update(time.Hour) }, npc.Said)
	s.add("Ada", "main")
	s.expect(2, "1 Ada: one", "2 Ada: two")
}

func TestIntentionsRunByPriorityAndThenBySuitability(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "low", Priority: -2, Propensities: levels{"joy": 1}, Run: npc.Steps(say("low"))},
		npc.Plan{Name: "sulk", Priority: -1, Propensities: levels{"joy": -0.9}, Run: npc.Steps(say("sulk"))},
		npc.Plan{Name: "sing", Priority: -1, Propensities: levels{"joy": 0.5}, Run: npc.Steps(say("sing"))},
		npc.Plan{Name: "cheer up", Priority: -1, Propensities: levels{"joy": -1}, Run: npc.Steps(say("cheer up"), func(me *npc.Me) { me.Feel("joy", 2) })},
	)
	spawn(t, s.World, npc.Character{Name: "Ada", Propensities: levels{"joy": -1}, Goals: goals("low", "sulk", "sing", "cheer up")})
	s.expect(1, "1 Ada: cheer up", "1 Ada: sing", "1 Ada: sulk", "1 Ada: low")
}

func TestAnIntentionThatAnotherMakesReadyWaitsForTheNextTick(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "listen", Priority: 1, Run: npc.Steps(func(me *npc.Me) { me.WaitFor(npc.Forever, "bell") }, say("heard"))},
		npc.Plan{Name: "ring", Run: npc.Steps(func(me *npc.Me) { me.Believe("bell") }, say("rang"))},
		npc.Plan{Name: "hum", Run: npc.Steps(say("hummed"))},
	)
	s.add("Ada", "listen", "ring", "hum")
	s.expect(2, "1 Ada: rang", "1 Ada: hummed", "2 Ada: heard")
}

func TestARemovalOutranksADropInTheSameCall(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "main", Run: npc.Steps(say("hello")), Cleanup: tidy("main")})
	s.Listen(func(e npc.Event) {
		e.NPC.Drop("main")
		e.NPC.Remove()
	}, npc.Said)
	s.add("Ada", "main")
	s.expect(1, "1 Ada: hello", "1 Ada: main removed")
}
