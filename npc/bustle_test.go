package npc_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/npc"
)

// bustle is a world in which, sooner or later, every part of a save is in use.
func bustle(t *testing.T, seed uint64) *stage {
	t.Helper()
	anyone := func(me *npc.Me) string { return fmt.Sprint(int(4 * me.Random())) }
	lib := larder(
		npc.Plan{Name: "stroll", Goal: "live", Interrupted: npc.Restart, Propensities: levels{"joy": 1}, Effects: levels{"joy": -0.4}, Run: npc.Steps(walk("park"), try("chat"), sayResults)},
		npc.Plan{Name: "work", Goal: "live", Propensities: levels{"joy": -1}, Effects: levels{"joy": 0.4}, Run: npc.Steps(do("dig", npc.Number(3)), sayResults, try("chat"), sleep(2))},
		npc.Plan{Name: "ask", Goal: "chat", Keep: func(me *npc.Me) bool { return me.Level("fear") < 0.3 && !me.Believes("news", npc.Text("0")) }, Run: npc.Steps(
			func(me *npc.Me) { me.Ask(anyone(me), "news", npc.Any()) }, sayResults,
			func(me *npc.Me) { me.Delegate(anyone(me), "favour") }, sayResults,
		)},
		npc.Plan{Name: "gossip", Goal: "chat", ForEach: npc.NewFact("news", npc.Any()), Effects: levels{"liking": 0.1}, Run: npc.Steps(
			func(me *npc.Me) { me.Untell(anyone(me), "news", me.Arg(0)) }, sleep(1), sayArgs, fail("bored"),
		)},
		npc.Plan{Name: "listen", OnFailure: "chat", Run: npc.Steps(
			func(me *npc.Me) { me.WaitFor(2*time.Second, "news", npc.Text(anyone(me))) }, func(me *npc.Me) { me.Say(me.Failure()) },
		)},
		npc.Plan{Name: "favour", Priority: 1, Effects: levels{"fear": 1}, Run: npc.Steps(do("nod"), sleep(2), func(me *npc.Me) {
			me.Tell(me.Sender(), "news", npc.Text(me.Name()))
			me.Return(npc.List(npc.Text(me.Sender())))
		})},
		npc.Plan{Name: "miss", OnForget: "news", Run: npc.Steps(func(me *npc.Me) { me.Set("missed", me.Arg(0)) }, sayArgs)},
	)
	s := newStage(t, lib, npc.Options{Seed: seed, TurnsPerTick: 3, Actions: map[string]npc.Action{"dig": {Body: true, Update: func(a npc.Act) {
		a.Set("depth", npc.Number(a.Get("depth").Number()+1))
		if a.Get("depth") == a.Arg(0) {
			a.Done(npc.Text(a.Elapsed().String()))
		}
	}}}})
	s.KeepDecisions(2)
	s.follow(npc.PlanChosen, npc.PlanEnded, npc.IntentionSuspended, npc.IntentionResumed, npc.OpportunityCame, npc.Believed, npc.Forgot)
	s.Listen(func(e npc.Event) { s.note(e.Name, fmt.Sprint(e.Intention, e.NPC.ID())) }, npc.IntentionStarted)
	return s
}

// stir does what a game might before a tick. It depends only on the seed and the time.
func stir(s *stage, seed uint64) {
	random := rand.New(rand.NewPCG(seed, uint64(s.Now())))
	name := fmt.Sprint(random.IntN(4))
	who, found := s.Find(name)
	if !found {
		character := hungry(name, "eat")
		character.Choose = npc.Choice{Measure: npc.L1, Pick: npc.Weighted, Sharpness: 3, Aggregate: npc.Max, Fairness: 0.3, IntentionsPerTick: 1 + random.IntN(2)}
		who = spawn(s.t, s.World, character)
	}
	switch random.IntN(12) {
	case 0:
		who.Remove()
	case 1:
		who.Perceive("food")
	case 2:
		who.Forget("news", npc.Any())
	case 3:
		who.ThinkEvery(time.Duration(random.IntN(3)) * time.Second)
	case 4:
		who.Drop("chat")
	case 5:
		who.Believe("news", npc.Text(fmt.Sprint(random.IntN(3))))
	default:
		who.Post("live")
	}
}

func minds(s *stage) (lines []string) {
	for _, who := range s.NPCs() {
		mind := who.Inspect()
		lines = append(append(lines, fmt.Sprint(mind.Name, mind.Levels, mind.Intentions, mind.Postponed, mind.Expectations)), held(who)...)
		for _, d := range mind.Decisions {
			lines = append(lines, fmt.Sprint(d.Time, d.Sender, d, d.Options))
		}
	}
	return lines
}

func TestAWorldThatIsSavedAndLoadedInEveryTickGoesOnTheSame(t *testing.T) {
	for seed := range uint64(12) {
		whole, broken := bustle(t, seed), bustle(t, seed)
		for range 100 {
			stir(whole, seed)
			stir(broken, seed)
			data, log := save(t, broken.World), broken.log
			broken = bustle(t, 99)
			broken.log = log
			load(t, broken.World, data)
			if !slices.Equal(minds(broken), minds(whole)) {
				t.Fatalf("seed %d, at %v:\ngot  %q\nwant %q", seed, whole.Now(), minds(broken), minds(whole))
			}
			tick(whole.World, 1)
			tick(broken.World, 1)
			if !slices.Equal(broken.log, whole.log) || broken.Digest() != whole.Digest() || len(whole.Errors()) > 0 {
				t.Fatalf("seed %d, at %v:\ngot  %q\nwant %q", seed, whole.Now(), broken.log, whole.log)
			}
			whole.log, broken.log = nil, nil
		}
	}
}

func TestASaveWithAnyByteChangedIsRefusedOrRunsWithoutAFault(t *testing.T) {
	s := bustle(t, 1)
	for range 30 {
		stir(s, 1)
		tick(s.World, 1)
	}
	damageEachByte(t, s)
}

func TestASaveOfScenesWithAnyByteChangedIsRefusedOrRunsWithoutAFault(t *testing.T) {
	busy := func(who npc.NPC) bool {
		mind := who.Inspect()
		return len(mind.Postponed) > 0 && slices.ContainsFunc(mind.Intentions, func(in npc.Intention) bool { return in.Claims != nil })
	}
	for seed, tried := uint64(0), 0; tried < testenv.Sweep(1, 6); seed++ {
		s, random := newFarce(t, seed), rand.New(rand.NewPCG(seed, 2))
		for range 25 {
			meddle(s, random)
			tick(s.World, 1)
		}
		if slices.ContainsFunc(s.NPCs(), busy) {
			damageEachByte(t, s)
			tried++
		}
	}
}

func damageEachByte(t *testing.T, s *stage) {
	t.Helper()
	payload, _, err := envelope.Read(bytes.NewReader(save(t, s.World)), envelope.Minds, 2)
	if err != nil {
		t.Fatal(err)
	}
	refused := 0
	for i := range 3 * len(payload) {
		changed, sealed, before := []byte(payload), &bytes.Buffer{}, s.Digest()
		changed[i/3] = []byte{changed[i/3] ^ 1, changed[i/3] + 2, 7}[i%3]
		if err := envelope.Write(sealed, envelope.Minds, 2, changed); err != nil {
			t.Fatal(err)
		}
		if _, err := s.Load(sealed); err != nil {
			refused++
			if s.Digest() != before {
				t.Fatalf("byte %d: a refused save changed the world", i/3)
			}
			continue
		}
		minds(s)
		tick(s.World, 3)
		if errs := fmt.Sprint(s.Errors()); strings.Contains(errs, "package npc") || strings.Contains(errs, "panicked") {
			t.Fatalf("byte %d: %s", i/3, errs)
		}
		s.log = nil
	}
	if refused == 0 || refused == 3*len(payload) {
		t.Errorf("%d of %d were refused", refused, 3*len(payload))
	}
}
