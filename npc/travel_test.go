package npc_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/npc"
)

func depart(t *testing.T, who npc.NPC) *bytes.Buffer {
	t.Helper()
	var data bytes.Buffer
	if err := who.Depart(&data); err != nil || who.Alive() {
		t.Fatal(err, who.Alive())
	}
	return &data
}

func carry(t *testing.T, who npc.NPC, to *npc.World) npc.NPC {
	t.Helper()
	arrived, changes, err := to.Admit(depart(t, who), "entity")
	if err != nil || len(changes) > 0 || arrived.Entity() != "entity" {
		t.Fatal(changes, err)
	}
	return arrived
}

func TestATravellerIsTheSameByAnyClock(t *testing.T) {
	lib, options := busy()
	lib.Propensities = []npc.Propensity{{Name: "fear", Kind: npc.Mood, HalfLife: time.Minute}, {Name: "liking", Kind: npc.Relation, HalfLife: time.Hour}}
	lib.Beliefs = []npc.BeliefSpec{{Name: "scent", Lasts: time.Minute}}
	lib.Plans = append(lib.Plans,
		npc.Plan{Name: "yawn", Goal: "yawn", Cooldown: 200 * time.Second, Run: npc.Steps(func(me *npc.Me) { me.Say("yawn") })},
		npc.Plan{Name: "hello", Goal: "hello", Once: true, Run: npc.Steps(func(me *npc.Me) { me.Say("hello") })})
	// What she is like at each later second, and what she says.
	story := func(move func(ada npc.NPC) npc.NPC) (told []string) {
		ada := spawn(t, newWorld(t, lib, options), npc.Character{
			Name: "Ada", DisplayName: "Guard", Goals: goals("yawn", "hello"), Beliefs: goals("armed"),
			Propensities: levels{"fear": 0.8, "openness": 0.3}, Relations: map[string]levels{"liking": {"Bob": 0.5}},
		})
		tick(ada.World(), 100)
		ada.Believe("scent")
		for _, goal := range []string{"wait", "timed", "slow"} {
			ada.Post(goal)
		}
		tick(ada.World(), 2)
		ada.Perceive("news")
		ada = move(ada)
		ada.World().Listen(func(e npc.Event) { told = append(told, e.Text) }, npc.Said, npc.Faulted)
		for range 120 {
			ada.Post("yawn")
			ada.Post("hello")
			tick(ada.World(), 1)
			told = append(told, fmt.Sprintf("%s %+v", ada.DisplayName(), ada.Inspect()))
		}
		return told
	}
	want := story(func(ada npc.NPC) npc.NPC { return ada })
	for _, age := range []time.Duration{0, 50 * time.Second, 1000 * time.Hour} {
		for _, frozen := range []bool{false, true} {
			wantLog(t, story(func(ada npc.NPC) npc.NPC {
				to := newWorld(t, lib, options)
				to.Update(age)
				if frozen {
					ada.Freeze()
				}
				if ada = carry(t, ada, to); ada.Frozen() != frozen {
					t.Error("frozen is", ada.Frozen())
				}
				load(t, to, save(t, to))
				ada.Thaw()
				return ada
			}), want...)
		}
	}
}

func TestATravellerLeavesNobodyWaitingAndNothingRunning(t *testing.T) {
	var log []string
	note := func(text string) func(npc.Act) { return func(npc.Act) { log = append(log, text) } }
	lib := &npc.Library{Plans: []npc.Plan{
		{Name: "walk", Goal: "walk", Cleanup: func(_ *npc.Me, how npc.Ending) { log = append(log, "cleanup "+string(how)) },
			Run: npc.Steps(func(me *npc.Me) { me.Claim(npc.Text("path")) }, do("walk"))},
		{Name: "idle", Goal: "idle", Run: npc.Steps(wait(4 * time.Second))},
		{Name: "ask", Goal: "ask", Run: npc.Steps(func(me *npc.Me) { me.Delegate(me.Arg(0).Text(), "idle") })},
	}}
	options := &npc.Options{Actions: map[string]npc.Action{"walk": {Start: note("start"), Cancel: note("cancel"), Restore: note("restore"), Takes: 9 * time.Second}}}
	from, to := newWorld(t, lib, options), newWorld(t, lib, options)
	for _, world := range []*npc.World{from, to} {
		world.Listen(func(e npc.Event) { log = append(log, strings.TrimSpace(fmt.Sprint(e.Name, " ", e.Kind, " ", e.Text))) },
			npc.GoalFailed, npc.GoalEnded, npc.Removed, npc.Faulted)
	}
	ada := spawn(t, from, npc.Character{Name: "Ada", Goals: []npc.Fact{fact("ask", "Bob")}})
	spawn(t, from, npc.Character{Name: "Bob", Goals: []npc.Fact{fact("ask", "Ada")}})
	// Those who have the same places in the other world must get none of her answers.
	spawn(t, to, npc.Character{Name: "Cy"})
	spawn(t, to, npc.Character{Name: "Dee", Goals: []npc.Fact{fact("ask", "Cy")}})
	ada.Delegate("walk")
	tick(from, 2)
	to.Claim(npc.Text("path"), "Cy")
	_, changes, err := to.Admit(depart(t, ada), nil)
	if err != nil || fmt.Sprint(changes) != `[Ada's plan "walk" continues without its claim on path, which Cy holds]` || from.Holder(npc.Text("path")) != "" {
		t.Error(changes, err)
	}
	tick(from, 20)
	load(t, to, save(t, to))
	tick(to, 8)
	wantLog(t, log, "start", "cancel", "Ada Removed", "Bob GoalFailed Ada is gone", "start", "Ada GoalFailed Ada has left")
	tick(to, 1)
	if wantLog(t, log[min(6, len(log)):], "cleanup done", "Ada GoalEnded"); !from.Idle() {
		t.Error("something still runs where she was")
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("the disk is full") }

func TestAJourneyThatFailsChangesNothing(t *testing.T) {
	lib, options := busy()
	world := newWorld(t, lib, options)
	ada := spawn(t, world, npc.Character{Name: "Ada", Goals: goals("wait", "polled")})
	tick(world, 1)
	before := world.Digest()
	if err := ada.Depart(fullDisk{}); err == nil || world.Digest() != before {
		t.Error(err)
	}
	data := depart(t, ada).Bytes()
	spawn(t, world, npc.Character{Name: "Ada"})
	before = world.Digest()
	for want, data := range map[string][]byte{"already an NPC": data, "cut short": data[:len(data)-1], "right kind": save(t, world)} {
		if _, _, err := world.Admit(bytes.NewReader(data), nil); err == nil || !strings.Contains(err.Error(), want) || world.Digest() != before {
			t.Errorf("want %q, got %v", want, err)
		}
	}
	if ada.Depart(&bytes.Buffer{}) == nil {
		t.Error("she left twice")
	}
}

func TestRandomLibrariesBearFreezingAndTravel(t *testing.T) {
	for seed := range uint64(testenv.Sweep(40, 300)) {
		whole, broken := newFarce(t, seed), newFarce(t, seed)
		for i := range uint64(100) {
			for _, s := range []*stage{whole, broken} {
				random := rand.New(rand.NewPCG(seed, i))
				meddle(s, random)
				for _, who := range s.NPCs() {
					switch random.IntN(16) {
					case 0:
						who.Freeze()
					case 1, 2, 3:
						who.Thaw()
					case 4:
						carry(t, who, s.World)
					}
				}
			}
			load(t, broken.World, save(t, broken.World))
			tick(whole.World, 1)
			if tick(broken.World, 1); broken.Digest() != whole.Digest() {
				t.Fatalf("seed %d, at %v:\ngot  %q\nwant %q", seed, whole.Now(), minds(broken), minds(whole))
			}
		}
		for _, who := range whole.NPCs() {
			depart(t, who)
		}
		tick(whole.World, 1)
		isFault := func(e *npc.Error) bool { return !e.Warning && !strings.Contains(e.Message, "limit of") }
		if !whole.Idle() || whole.Holder(bed)+whole.Holder(cot) != "" || slices.ContainsFunc(whole.Errors(), isFault) {
			t.Fatalf("seed %d: idle %v, errors %v", seed, whole.Idle(), whole.Errors())
		}
	}
}

func TestAGuardWhoseNumberIsTakenGetsTheNext(t *testing.T) {
	lib := &npc.Library{Kinds: []npc.CharacterKind{{Character: npc.Character{Name: "guard"}}}}
	from, to := newWorld(t, lib, nil), newWorld(t, lib, nil)
	for name, want := range map[string]string{"": "guard 2", "Bruno": ""} {
		spawn(t, to, npc.Character{Kind: "guard", Name: name})
		arrived, changes, err := to.Admit(depart(t, spawn(t, from, npc.Character{Kind: "guard", Name: name})), nil)
		if arrived.Name() != want || (err == nil) != (len(changes) == 1) || (err == nil) != (want != "") {
			t.Errorf("%q came as %q: %v, %v", name, arrived.Name(), changes, err)
		}
	}
}
