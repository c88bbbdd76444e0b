package npc_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// doors is a learner whom the front door suits better, and how often she has tried it.
type doors struct {
	*stage
	ada    npc.NPC
	locked bool
	tries  int
}

func newDoors(t *testing.T, front, back levels, rate float64) *doors {
	t.Helper()
	d := &doors{locked: true}
	d.stage = stageOf(t,
		npc.Plan{Name: "front", Goal: "enter", Propensities: front, Run: npc.Steps(func(me *npc.Me) {
			if d.tries++; d.locked {
				me.Fail("locked")
			}
		})},
		npc.Plan{Name: "back", Goal: "enter", Propensities: back},
	)
	d.ada = spawn(t, d.World, npc.Character{Name: "Ada", Propensities: levels{"extraversion": 0.8}, Choose: npc.Choice{Learning: rate}})
	return d
}

// visit returns how often she tries the front door.
func (d *doors) visit(times int, every time.Duration) int {
	d.tries = 0
	for range times {
		d.ada.Post("enter")
		d.Update(every)
	}
	return d.tries
}

func TestALearnerGivesUpALockedDoorAndFindsItAgain(t *testing.T) {
	for _, every := range []time.Duration{time.Second / 60, time.Minute, time.Hour} {
		for _, rate := range []float64{0.1, 0.2, 0.5, 1} {
			d := newDoors(t, levels{"extraversion": 0.9}, levels{"extraversion": 0.1}, rate)
			if first, all := d.visit(10, every), d.visit(40, every); first > 5 || first+all > 10 {
				t.Errorf("at the rate %v, every %v, she tries it %d times in 10 and %d more in 40", rate, every, first, all)
			}
			d.locked = false
			d.visit(100, every)
			if tries := d.visit(10, every); tries != 10 {
				t.Errorf("at the rate %v, every %v, she goes back to it %d times in 10", rate, every, tries)
			}
		}
	}
}

func TestALearnerWhoComesDailyStillLearns(t *testing.T) {
	if tries := newDoors(t, levels{"extraversion": 0.9}, levels{"extraversion": 0.1}, 0.2).visit(60, 24*time.Hour); tries > 30 {
		t.Errorf("she tries it on %d days of 60", tries)
	}
}

func TestExperienceFadesWithTimeAloneAndEvenATieComesBack(t *testing.T) {
	d := newDoors(t, nil, nil, 0.2)
	if tries := d.visit(20, time.Second); tries != 1 {
		t.Errorf("she tries it %d times", tries)
	}
	d.Update(30 * 24 * time.Hour)
	if expected := d.ada.Inspect().Expectations; len(expected) > 0 || d.visit(1, time.Second) != 1 {
		t.Errorf("after a month she expects %v", expected)
	}
	if tries := d.visit(200, time.Second); tries != 1 {
		t.Errorf("she tries it %d more times", tries)
	}
}

func TestExperienceIsExplainedSavedAndRenamed(t *testing.T) {
	d := newDoors(t, levels{"extraversion": 1}, nil, 0.5)
	d.KeepDecisions(1)
	d.visit(2, 0)
	load(t, d.World, save(t, d.World))
	if got := d.ada.Inspect().Decisions[0].String(); !strings.Contains(got, `0.450    0%  "front": extraversion +0.40, experience -0.45`) {
		t.Error(got)
	}
	d.reload(library(npc.Plan{Name: "porch", Formerly: []string{"front"}}))
	expected := d.ada.Inspect().Expectations[0]
	wantClose(t, "what is expected of "+expected.Plan, expected.Value, 0.5+0.55*0.5/16)
	wantLog(t, []string{expected.Plan}, "porch")
}

func TestWhatAPlanTeaches(t *testing.T) {
	reward := func(outcome float64) step { return func(me *npc.Me) { me.Reward(outcome) } }
	drop := func(me *npc.Me) { me.Drop("p") }
	for want, plans := range map[string][]npc.Plan{
		"[]":         {{}, {Run: npc.Steps(drop)}, {Run: npc.Steps(reward(1), fail("no"))}, {Opportunity: fact("sun"), Keep: func(me *npc.Me) bool { return me.Now() < 2*time.Second }}},
		"[{p 0.50}]": {{Run: npc.Steps(fail("no"))}, {Timeout: time.Second, Run: npc.Steps(sleep(9))}, {Run: npc.Steps(achieve("nothing"))}},
		"[{p 0.60}]": {
			{Run: npc.Steps(reward(0.9), reward(0.2), sleep(1))}, {Run: npc.Steps(reward(0.2), drop)},
			{Cleanup: func(me *npc.Me, _ npc.Ending) { me.Reward(0.2) }},
		},
	} {
		for i, p := range plans {
			p.Name = "p"
			s := stageOf(t, p)
			ada := spawn(t, s.World, npc.Character{Name: "Ada", Goals: goals("p"), Choose: npc.Choice{Learning: 0.5}})
			s.expectAcrossSaves(3)
			var got []string
			for _, e := range ada.Inspect().Expectations {
				got = append(got, fmt.Sprintf("{%s %.2f}", e.Plan, e.Value))
			}
			if fmt.Sprint(got) != want {
				t.Errorf("plan %d teaches %v, want %s", i, got, want)
			}
		}
	}
}

func TestARewardIsFromZeroToOneAndChangesNothingForOneWhoDoesNotLearn(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "p", Run: npc.Steps(func(me *npc.Me) { me.Reward(0) }, func(me *npc.Me) { me.Reward(2) })})
	ada := s.add("Ada", "p")
	s.expect(1, "1 Ada: ERROR the reward is 2; it must be from 0 to 1")
	if _, err := s.Spawn(npc.Character{Name: "Bob", Choose: npc.Choice{Learning: 1.5}}); err == nil || len(ada.Inspect().Expectations) > 0 {
		t.Error(err, ada.Inspect().Expectations)
	}
}
