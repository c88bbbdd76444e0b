package worldsim

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/parallel"
	"github.com/townsfolk/townsfolk/npc"
)

// critic watches a town for people who contradict themselves.
type critic struct {
	town     *Town
	sawAFall map[string]Time
	reacted  map[string]Time
	faults   []string
	// reactions and laughs show that there was something to judge.
	reactions, laughs int
}

func newCritic(town *Town) *critic {
	c := &critic{town: town, sawAFall: map[string]Time{}, reacted: map[string]Time{}}
	town.Listen(func(e Event) {
		if e.Kind == Witnessed {
			c.sawAFall[e.Who] = e.Time
		}
	})
	town.minds.Listen(c.hear, npc.PlanChosen, npc.OpportunityCame, npc.Said)
	return c
}

func (c *critic) objectTo(who, format string, args ...any) {
	c.faults = append(c.faults, fmt.Sprintf("seed %d, %v: %s ", c.town.seed, c.town.now, who)+fmt.Sprintf(format, args...))
}

func isMirth(e npc.Event) bool {
	return strings.HasPrefix(e.Text, "Ha!") || slices.Contains([]string{"tell a joke", "laugh", "laugh it off", "snigger at rudeness", "catch the joy"}, e.Plan)
}

// isReaction holds for the event of a whole way of meeting a collapse, which the pickpocket's is too.
func isReaction(e npc.Event) bool {
	return e.Kind == npc.PlanChosen && e.Fact.Name == "collapsed" || e.Kind == npc.OpportunityCame
}

func (c *critic) hear(e npc.Event) {
	now := c.town.now
	if residentOf(e.NPC).health == Collapsed && (e.Kind == npc.Said || e.Plan != "lie where one fell") {
		c.objectTo(e.Name, "is unconscious, in %q: %s", e.Plan, e.Text)
	}
	if isMirth(e) {
		c.laughs++
		if seen, saw := c.sawAFall[e.Name]; saw && now-seen <= 3*Minute {
			c.objectTo(e.Name, "has just seen a fall, in %q: %s", e.Plan, e.Text)
		}
	}
	if isReaction(e) {
		c.reactions++
		if last, has := c.reacted[e.Name]; has && now-last <= Minute {
			c.objectTo(e.Name, "turns to %q within a minute of another reaction", e.Plan)
		}
		c.reacted[e.Name] = now
	}
}

// lookIn finds reactions that are under way together, whether or not each has the body.
func (c *critic) lookIn() {
	for _, r := range c.town.residents {
		if len(r.watching) == 0 {
			continue
		}
		var plans []string
		for _, in := range r.mind.Inspect().Intentions {
			if first := in.Stack[0]; slices.Contains([]string{"collapsed", "attend", "step_in", "make_room"}, first.Fact.Name) {
				plans = append(plans, first.Plan)
			}
		}
		if len(plans) > 1 {
			c.objectTo(r.name, "pursues %q at once", plans)
		}
	}
}

// judge runs an evening for each seed, and fails the test with whatever the critic finds.
func judge(t *testing.T, seeds []uint64, illnesses func(seed uint64) []Illness) {
	t.Helper()
	var faults []string
	reactions, laughs := 0, 0
	_ = parallel.Each(len(seeds), func(i int) (*critic, error) { // the work has no errors to give
		c := newCritic(newTown(t, Options{Seed: seeds[i]}, illnesses(seeds[i])...))
		for c.town.now < at(23, 0) {
			if c.town.Tick(); c.town.now%20 == 0 {
				c.lookIn()
			}
		}
		return c, nil
	}, func(c *critic) {
		faults, reactions, laughs = append(faults, c.faults...), reactions+c.reactions, laughs+c.laughs
	})
	if len(faults) > 0 || reactions < 5*len(seeds) || laughs < 5*len(seeds) {
		t.Errorf("%d faults, among %d reactions and %d laughs:\n%s", len(faults), reactions, laughs, strings.Join(faults[:min(len(faults), 15)], "\n"))
	}
}

func seedsFrom(first, count uint64) (all []uint64) {
	for i := range seeds(count) {
		all = append(all, first+i)
	}
	return all
}

func TestNobodyContradictsThemselvesAfterACollapse(t *testing.T) {
	judge(t, seedsFrom(305, 100), func(uint64) []Illness { return []Illness{{Who: "spectator", At: at(20, 30), Critical: true}} })
}

func TestNobodyContradictsThemselvesAfterSeveralCollapses(t *testing.T) {
	judge(t, seedsFrom(308, 30), func(seed uint64) (illnesses []Illness) {
		if seed%3 != 0 {
			illnesses = append(illnesses, Illness{Who: "musicians", At: at(20, 30), Critical: true})
		}
		if seed%3 != 2 {
			// Seconds apart, minutes apart, and while the first are coming round.
			for _, later := range []Time{0, 5, 4 * Minute, 14 * Minute, 17 * Minute, 25 * Minute} {
				illnesses = append(illnesses, Illness{Who: "spectator", At: at(20, 30) + later, Critical: true})
			}
		}
		return illnesses
	})
}

func TestOnlookersTurnToASecondCollapseAndHelpersStay(t *testing.T) {
	turned := 0
	for seed := range seeds(20) {
		town := newTown(t, Options{Seed: seed}, Illness{Who: "spectator", At: at(20, 30), Critical: true}, Illness{Who: "spectator", At: at(20, 38), Critical: true})
		runTo(town, at(20, 38)-1)
		first, events := town.collapsed[0], recordEvents(town)
		before, _ := town.helpersAt(first, town.now-1)
		runTo(town, at(20, 39))
		if after, _ := town.helpersAt(first, town.now-1); after < before-1 { // the second to fall may be one of them
			t.Errorf("seed %d: %d helpers became %d", seed, before, after)
		}
		turned += len(ofKind(*events, Reacted))
	}
	if turned < 5*int(seeds(20)) {
		t.Errorf("only %d reacted within a minute", turned)
	}
}
