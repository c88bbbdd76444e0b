package npc_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/npc"
)

// prompter follows a farce by its events alone, and holds it to the invariants.
type prompter struct {
	*stage
	seed    uint64
	stacks  map[thread][]*performance
	began   map[use]time.Duration
	tickets map[string]int // how often each goal or offer has yet to end
	seen    map[string]int // so that the test can tell that it tried what it meant to
}

type thread struct {
	who       npc.NPC
	intention uint64
}

type performance struct {
	npc.Plan
	event    npc.Fact
	target   npc.Value
	cleanups int
	claims   []string
	heckled  bool // as it was told of, which may leave its conditions false
}

type use struct {
	who    npc.NPC
	plan   npc.Code // which tells it from its namesake in another library
	target npc.Value
}

func newFarce(t *testing.T, seed uint64) *stage {
	t.Helper()
	s := newStage(t, farce(rand.New(rand.NewPCG(seed, 0))), npc.Options{
		Seed: seed, TurnsPerTick: int(seed % 5 / 4 * 2), Limits: npc.Limits{Intentions: 12, SubgoalDepth: 5},
		Actions: map[string]npc.Action{"hum": {Takes: 2 * time.Second}},
	})
	s.KeepDecisions(2)
	return s
}

func (p *prompter) failf(format string, args ...any) {
	p.t.Errorf("seed %d, at %v: %s", p.seed, p.Now(), fmt.Sprintf(format, args...))
}

func (p *prompter) hear(e npc.Event) {
	key := thread{e.NPC, e.Intention}
	stack := p.stacks[key]
	switch e.Kind {
	case npc.PlanChosen:
		plans := p.Plans()
		p.stacks[key] = append(stack, &performance{Plan: plans[slices.IndexFunc(plans, func(plan npc.Plan) bool { return plan.Name == e.Plan })], event: e.Fact, target: e.Target})
		p.checkFocus(key, "chose "+e.Plan)
		if d := e.Explain(); e.NPC.Played() && !d.Played && (d.Options[d.Chosen].Label != "" || e.Depth == 0 && d.Trigger != "goal" && d.Trigger != "on_failure") {
			p.failf("%s is played, but chose for itself: %v", e.Name, d)
		}
	case npc.PlanEnded:
		if top := stack[len(stack)-1]; top.Name != e.Plan || top.cleanups != 1 {
			p.failf("%s ended after %d cleanups of %s", e.Plan, top.cleanups, top.Name)
		}
		p.stacks[key] = stack[:len(stack)-1]
		maps.DeleteFunc(p.stacks, func(_ thread, s []*performance) bool { return len(s) == 0 })
		p.seen[string(e.Ending)+" "+e.Text]++
	case npc.Said:
		p.checkFocus(key, "took a step")
	case npc.Printed:
		p.follow(key, stack[len(stack)-1], e.Text)
	case npc.Offered:
		p.tickets[fmt.Sprint(e.NPC.ID(), "#", e.Ticket)]++
	case npc.GoalEnded, npc.OfferEnded:
		p.tickets[fmt.Sprint(e.NPC.ID(), "#", e.Ticket)]--
		if e.Kind == npc.OfferEnded {
			p.seen["offer: "+strings.TrimPrefix(e.Text, e.Other+" ")]++
		}
	case npc.Noted:
		for _, what := range []string{"is void", "so it is dropped", "is suspended for", "has taken the focus", "waits for the focus", "later one", "done again", "tried again",
			"is told the truth", "gets no answer", "is not believed", "is now expected"} {
			p.seen[what] += strings.Count(e.Text, what)
		}
	case npc.Faulted:
		if !e.Err.Warning && !strings.Contains(e.Err.Message, "limit of") {
			p.failf("%v", e.Err)
		}
	}
}

func (p *prompter) follow(key thread, top *performance, cue string) {
	switch verb, rest, _ := strings.Cut(cue, " "); verb {
	case "cleans":
		top.cleanups++
	case "begins":
		if rest != "true" && !top.heckled {
			p.failf("%s began though its when is false", top.Name)
		}
		p.checkCooldowns(key.who, top)
	case "with":
		p.checkPatterns(key.who, top, rest)
	case "claims":
		if holder := p.holder(rest); holder != "" && holder != key.who.Name() {
			p.failf("%s claimed the %s, which %s holds", key.who.Name(), rest, holder)
		}
		top.claims = append(top.claims, rest)
		p.seen["claims"]++
	case "unclaims":
		p.eachPerformance(func(of thread, one *performance) {
			one.claims = slices.DeleteFunc(one.claims, func(thing string) bool { return of.who == key.who && thing == rest })
		})
	}
}

func (p *prompter) eachPerformance(visit func(thread, *performance)) {
	for key, stack := range p.stacks {
		for _, one := range stack {
			visit(key, one)
		}
	}
}

func (p *prompter) holder(thing string) (name string) {
	p.eachPerformance(func(key thread, one *performance) {
		if slices.Contains(one.claims, thing) {
			name = key.who.Name()
		}
	})
	return name
}

func (p *prompter) rank(key thread) (priority int, focus bool) {
	for _, one := range p.stacks[key] {
		priority, focus = max(priority, one.Priority), focus || one.Focus
	}
	return priority, focus
}

func (p *prompter) checkFocus(key thread, deed string) {
	own, hasFocus := p.rank(key)
	for other := range p.stacks {
		bar, focus := p.rank(other)
		switch {
		case other.who != key.who || other == key || !focus:
		case own < bar || own == bar && !hasFocus:
			p.failf("intention %d %s at priority %d, under the focus of %d at %d", key.intention, deed, own, other.intention, bar)
		default:
			p.seen["beside a focus"]++
		}
	}
}

func (p *prompter) checkPatterns(who npc.NPC, top *performance, listed string) {
	args := strings.Split(strings.Trim(listed, "{}"), ", ")
	bound := slices.ContainsFunc(top.Needs, func(f npc.Fact) bool { return f.Args[0] == npc.Var("x") })
	holds := func(f npc.Fact) bool {
		switch arg := f.Args[0]; {
		case arg == npc.TriggerArg(0):
			return len(top.event.Args) > 0 && who.Believes(f.Name, top.event.Args[0])
		case arg == npc.Var("x") && bound:
			return who.Believes(f.Name, npc.Text(args[len(args)-1]))
		case arg == npc.Var("x"):
			return who.Believes(f.Name, npc.Any())
		}
		return who.Believes(f.Name, f.Args...)
	}
	if unmet := slices.ContainsFunc(top.Needs, func(f npc.Fact) bool { return !holds(f) }) || slices.ContainsFunc(top.Unless, holds); unmet && !top.heckled {
		p.failf("%s began with %s, needing %v unless %v, and believing %v", top.Name, listed, top.Needs, top.Unless, who.Beliefs())
	}
}

func (p *prompter) checkCooldowns(who npc.NPC, top *performance) {
	for target, length := range map[npc.Value]time.Duration{npc.Any(): top.Cooldown, top.target: top.CooldownEach} {
		key := use{who, top.Run, target}
		if last, used := p.began[key]; used && (top.Once || p.Now()-last < length) {
			p.failf("%s began again after %v", top.Name, p.Now()-last)
		}
		p.began[key] = p.Now()
	}
}

// checkBetweenTicks also finds whatever is held back with nothing to hold it, and would wait for ever.
func (p *prompter) checkBetweenTicks() {
	for _, thing := range []npc.Value{bed, cot, gate} {
		if got, want := p.Holder(thing), p.holder(thing.Text()); got != want {
			p.failf("the %v is held by %q, want %q", thing, got, want)
		}
	}
	for _, who := range p.NPCs() {
		mind := who.Inspect()
		some := func(has func(npc.Intention) bool) bool { return slices.ContainsFunc(mind.Intentions, has) }
		stuck := len(mind.Postponed) > 0 || some(func(in npc.Intention) bool { return in.Suspended }) && !some(func(in npc.Intention) bool { return in.HasBody })
		if stuck && p.Idle() && !some(func(in npc.Intention) bool { return in.HasFocus }) {
			p.failf("%s is stuck: %+v", who.Name(), mind)
		}
		waiting := slices.DeleteFunc(mind.Intentions, func(in npc.Intention) bool { return !strings.Contains(in.Waiting, "player") })
		if p.Idle() && len(waiting) != len(who.Offers()) {
			p.failf("%s has the offers %v, but waits in %+v", who.Name(), who.Offers(), waiting)
		}
	}
}

// heckle has a listener drop goals and remove NPCs at the worst moments.
func (p *prompter) heckle(random *rand.Rand) {
	p.Listen(func(e npc.Event) {
		if strings.Contains(e.Text, "claims") {
			return // the prompter has yet to hear of it
		}
		if roll := random.IntN(400); roll == 0 {
			e.NPC.Remove()
		} else if roll < 10 {
			p.eachPerformance(func(key thread, one *performance) {
				one.heckled = one.heckled || key.who == e.NPC && slices.Contains([]npc.EventKind{npc.PlanChosen, npc.Felt, npc.IntentionStarted}, e.Kind)
			})
			e.NPC.Drop(oneOf(random, farceGoals))
		} else if roll < 40 {
			answerOffers(e.NPC, random)
		}
	}, npc.PlanChosen, npc.NoPlanFits, npc.PlanEnded, npc.IntentionStarted, npc.IntentionSuspended, npc.IntentionResumed, npc.Felt, npc.Forgot, npc.Noted, npc.GoalEnded,
		npc.Offered, npc.OfferEnded)
}

func TestRandomLibrariesKeepTheInvariants(t *testing.T) {
	seen := map[string]int{}
	for seed := range uint64(testenv.Sweep(200, 1500)) {
		random := rand.New(rand.NewPCG(seed, 1))
		p := &prompter{newFarce(t, seed), seed, map[thread][]*performance{}, map[use]time.Duration{}, map[string]int{}, seen}
		p.Listen(p.hear)
		p.Listen(p.hear, npc.Noted, npc.GoalEnded, npc.Offered, npc.OfferEnded)
		if seed%3 == 0 {
			p.heckle(random)
		}
		for i := 0; i < 150 && !t.Failed(); i++ {
			if random.IntN(50) == 0 {
				p.reload(farce(random))
			}
			if i%50 < 35 {
				for _, ticket := range meddle(p.stage, random) {
					p.tickets[ticket]++
				}
			}
			tick(p.World, 1)
			p.checkBetweenTicks()
		}
		for _, who := range p.NPCs() {
			who.Remove()
		}
		tick(p.World, 1)
		p.checkBetweenTicks()
		if maps.DeleteFunc(p.tickets, func(_ string, open int) bool { return open == 0 }); len(p.stacks)+len(p.tickets) > 0 || !p.Idle() {
			p.failf("when all have left there are the plans %v and the tickets %v, and Idle is %v", p.stacks, p.tickets, p.Idle())
		}
		if t.Failed() {
			return
		}
	}
	for _, what := range []string{
		"is void", "so it is dropped", "is suspended for", "has taken the focus", "waits for the focus", "later one", "done again", "tried again",
		"beside a focus", "claims", "failed timeout", "failed keep is false", "failed no longer desired", "is told the truth", "gets no answer", "is not believed", "is now expected", "removed ",
		"offer: chosen", "offer: declined", "offer: let go", "offer: dropped", "offer: interrupted", "offer: no longer so", "offer: the options have changed",
	} {
		if seen[what] < 20 {
			t.Errorf("%q came only %d times", what, seen[what])
		}
	}
}

func TestARandomLibraryGoesOnTheSameIfSavedAndLoadedInEveryTick(t *testing.T) {
	for seed := range uint64(testenv.Sweep(30, 200)) {
		whole, broken := newFarce(t, seed), newFarce(t, seed)
		for _, s := range []*stage{whole, broken} {
			s.follow(npc.PlanChosen, npc.NoPlanFits, npc.PlanEnded, npc.IntentionSuspended, npc.IntentionResumed, npc.Forgot, npc.Felt, npc.Noted, npc.GoalEnded, npc.Offered, npc.OfferEnded)
		}
		for i := range uint64(100) {
			meddle(whole, rand.New(rand.NewPCG(seed, i)))
			meddle(broken, rand.New(rand.NewPCG(seed, i)))
			load(t, broken.World, save(t, broken.World))
			if !slices.Equal(minds(broken), minds(whole)) {
				t.Fatalf("seed %d, at %v:\ngot  %q\nwant %q", seed, whole.Now(), minds(broken), minds(whole))
			}
			tick(whole.World, 1)
			tick(broken.World, 1)
			unsaved := func(line string) bool { return strings.Contains(line, "without getting anywhere") }
			if !slices.Equal(slices.DeleteFunc(broken.log, unsaved), slices.DeleteFunc(whole.log, unsaved)) || broken.Digest() != whole.Digest() || broken.Idle() != whole.Idle() {
				t.Fatalf("seed %d, at %v:\ngot  %q\nwant %q", seed, whole.Now(), broken.log, whole.log)
			}
			whole.log, broken.log = nil, nil
		}
	}
}
