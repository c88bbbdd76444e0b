package npc_test

import (
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestALengthOfTimeTakesItsOwnNumberOfFrames(t *testing.T) {
	done := func(me *npc.Me) { me.Believe("done") }
	for name, plansFor := range map[string]func(time.Duration) []npc.Plan{
		"a wait": func(d time.Duration) []npc.Plan {
			return []npc.Plan{{Name: "p", Goal: "go", Run: npc.Steps(wait(d), done)}}
		},
		"an action": func(time.Duration) []npc.Plan {
			return []npc.Plan{{Name: "p", Goal: "go", Run: npc.Steps(do("work"), done)}}
		},
		"a timeout": func(d time.Duration) []npc.Plan {
			return []npc.Plan{{Name: "p", Goal: "go", Timeout: d, Run: npc.Steps(wait(2 * d))}, {Name: "q", OnFailure: "go", Run: npc.Steps(done)}}
		},
		"a belief that lasts": func(time.Duration) []npc.Plan {
			return []npc.Plan{
				{Name: "p", Goal: "go", Run: npc.Steps(func(me *npc.Me) { me.Believe("brief") })},
				{Name: "q", OnForget: "brief", Run: npc.Steps(done)},
			}
		},
		"a cooldown": func(d time.Duration) []npc.Plan {
			mark := func(me *npc.Me) {
				if me.Believes("once") {
					done(me)
				}
				me.Believe("once")
			}
			return []npc.Plan{{Name: "p", Goal: "again", Cooldown: d, Run: npc.Steps(mark)}}
		},
	} {
		for _, rate := range []int{10, 30, 60, 144} {
			for length, extra := range map[time.Duration]int{time.Second: 0, time.Minute: 0, time.Second + time.Millisecond: 1} {
				world := newWorld(t, &npc.Library{Plans: plansFor(length), Beliefs: []npc.BeliefSpec{{Name: "brief", Lasts: length}}},
					&npc.Options{Actions: map[string]npc.Action{"work": {Takes: length}}})
				ada, frames, want := spawn(t, world, npc.Character{Name: "Ada", Goals: goals("go")}), -1, int(length/time.Second)*rate+extra
				for ; !ada.Believes("done") && frames < 2*want; frames++ {
					ada.Post("again")
					world.Update(time.Second / time.Duration(rate))
				}
				if frames != want || world.Now() != time.Duration(frames+1)*(time.Second/time.Duration(rate)) {
					t.Errorf("at %d a second, %s of %v took %d frames, want %d; the clock says %v", rate, name, length, frames, want, world.Now())
				}
			}
		}
	}
}
