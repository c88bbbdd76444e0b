package npc_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// busy is a library whose goals each end in their own way after five seconds, and say so.
func busy() (*npc.Library, *npc.Options) {
	say := func(text string) func(*npc.Me) { return func(me *npc.Me) { me.Say(text) } }
	polled := func(a npc.Act) {
		if a.Elapsed() >= 5*time.Second {
			a.Done()
		}
	}
	return &npc.Library{Plans: []npc.Plan{
			{Name: "wait", Goal: "wait", Run: npc.Steps(wait(5*time.Second), say("waited"))},
			{Name: "timed", Goal: "timed", Run: npc.Steps(do("timed"), say("timed"))},
			{Name: "polled", Goal: "polled", Run: npc.Steps(do("polled"), say("polled"))},
			{Name: "slow", Goal: "slow", Timeout: 5 * time.Second, Run: npc.Steps(wait(time.Hour))},
			{Name: "late", OnFailure: "slow", Run: npc.Steps(say("too slow"))},
			{Name: "news", OnBelief: "news", Run: npc.Steps(say("news"))},
			{Name: "bang", OnBelief: "bang", Run: npc.Steps(say("bang"))},
		}},
		&npc.Options{Actions: map[string]npc.Action{"timed": {Takes: 5 * time.Second}, "polled": {Update: polled}}}
}

// hearing logs what is said, with its time.
func hearing(world *npc.World) *[]string {
	var log []string
	world.Listen(func(e npc.Event) { log = append(log, fmt.Sprint(e.Time, " ", e.Name, ": ", e.Text)) }, npc.Said, npc.Faulted)
	return &log
}

func TestAFrozenNPCLosesNoTimeAndNoMail(t *testing.T) {
	for _, reloaded := range []bool{false, true} {
		lib, options := busy()
		world := newWorld(t, lib, options)
		log := hearing(world)
		ada := spawn(t, world, npc.Character{Name: "Ada", Goals: goals("wait", "timed", "polled", "slow")})
		spawn(t, world, npc.Character{Name: "Bob", Goals: goals("wait")})
		tick(world, 3)
		ada.Perceive("news")
		ada.Freeze()
		ada.Glimpse("bang")
		if tick(world, 50); reloaded {
			load(t, world, save(t, world))
		}
		ada.Freeze() // again, which must not move its clock
		tick(world, 50)
		if first := ada.Inspect().Intentions[0]; !world.Idle() || !ada.Frozen() || first.Waiting != "wait, 3s more" {
			t.Errorf("idle %v, frozen %v, %+v", world.Idle(), ada.Frozen(), first)
		}
		ada.Thaw()
		tick(world, 10)
		wantLog(t, *log, "6s Bob: waited", "1m44s Ada: news", "1m46s Ada: waited", "1m46s Ada: timed", "1m46s Ada: polled", "1m46s Ada: too slow")
	}
}

func TestAnNPCMayBeFrozenByItsOwnActionAndRemovedSo(t *testing.T) {
	lib, options := busy()
	cancelled := 0
	options.Actions["timed"] = npc.Action{Takes: 5 * time.Second, Start: func(a npc.Act) { a.NPC().Freeze() }, Cancel: func(npc.Act) { cancelled++ }}
	world := newWorld(t, lib, options)
	log := hearing(world)
	ada := spawn(t, world, npc.Character{Name: "Ada", Goals: goals("timed", "wait")})
	bob := spawn(t, world, npc.Character{Name: "Bob", Goals: goals("timed", "wait")})
	tick(world, 11)
	ada.Thaw()
	bob.Remove()
	tick(world, 10)
	wantLog(t, *log, "16s Ada: timed", "16s Ada: waited")
	if cancelled != 1 || !world.Idle() {
		t.Error(cancelled, world.Idle())
	}
}
