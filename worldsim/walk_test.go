package worldsim

import (
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

func TestNobodyEntersAWallJumpsOrStandsOnAnother(t *testing.T) {
	const overlapping, longest = 0.4, 2 * Minute
	for seed := range seeds(4) {
		town := newTown(t, Options{Seed: seed, Start: at(7, 0)}, Illness{Who: "spectator", At: at(20, 30), Critical: true})
		was, crowded := make([]motion.Point, len(town.residents)), make([]Time, len(town.residents))
		for i, r := range town.residents {
			was[i] = r.Position()
		}
		for town.Now() < at(23, 30) {
			town.Tick()
			for i, r := range town.residents {
				if !town.layout.Walls.Fits(r.Position()) || r.Position().DistanceTo(was[i]) > runSpeed*1.0011 {
					t.Fatalf("seed %d, %v: %s went from %v to %v", seed, town.Now(), r.name, was[i], r.Position())
				}
				was[i] = r.Position()
				if town.Now()%10 != 0 {
					continue
				}
				stands := func(n neighbour) bool { return n.pose != walking }
				if crowded[i] += 10; r.pose == walking || r.pose == away || !slices.ContainsFunc(town.around(r, overlapping), stands) {
					crowded[i] = 0
				}
				if crowded[i] > longest {
					t.Fatalf("seed %d, %v: %s still stands on someone at %v", seed, town.Now(), r.name, r.Position())
				}
			}
		}
	}
}

const errands = `
plan "go" { goal = "go", run = function(me, ...) me:go_to(...) me:believe("arrived") end }
plan "note" { on_failure = "go", run = function(me) me:believe("failed", me:failure()) end }`

func put(r *Resident, x, y float64) { r.body.Put(motion.Point{X: x, Y: y}) }

func TestAWalkerStepsRoundThoseWhoStand(t *testing.T) {
	for _, aside := range []float64{0, 0.1, -0.3} {
		town := newTown(t, Options{Plans: script(errands), Residents: 2})
		walker, stander := town.residents[0], town.residents[1]
		put(walker, 25, 22)
		put(stander, 30, 22+aside)
		walker.mind.Post("go", npc.Number(35), npc.Number(22))
		nearest := 5.0
		for range 260 {
			town.Tick()
			nearest = min(nearest, walker.Position().DistanceTo(stander.Position()))
		}
		if !walker.mind.Believes("arrived") || nearest < 0.5 {
			t.Errorf("aside %v: passed within %.2f, and is at %v", aside, nearest, walker.Position())
		}
	}
}

func TestACrowdPassesADoorBothWaysAndSpreadsOut(t *testing.T) {
	town := newTown(t, Options{Plans: script(errands), Residents: 60})
	for i, r := range town.residents {
		inside, outside := town.layout.Find(r.home.District, "office")[0], town.layout.Square
		if i%2 == 0 {
			inside, outside = outside, inside
		}
		r.body.Put(layout.Centre(inside.Floor[i/2]))
		r.mind.Post("go", npc.Text(outside.Kind))
	}
	runTo(town, at(19, 15+20)) // the longest way takes 15 minutes alone
	for _, r := range town.residents {
		if near := town.around(r, 0.55); !r.mind.Believes("arrived") || len(near) > 0 {
			t.Errorf("%s is at %v, with %d too near", r.name, r.Position(), len(near))
		}
	}
}

func TestPeopleOnOneSpotSeparate(t *testing.T) {
	town := newTown(t, Options{Plans: script(errands), Residents: 6})
	for _, r := range town.residents {
		put(r, 30, 22)
	}
	runTo(town, at(19, 17))
	for _, r := range town.residents {
		if len(town.around(r, 0.5)) > 0 {
			t.Errorf("%s has no room at %v", r.name, r.Position())
		}
	}
}

func TestALostOrUnreachableTargetFailsTheWalk(t *testing.T) {
	for want, target := range map[string][]npc.Value{
		"no way there":           {npc.Number(32), npc.Number(37)}, // in the pond
		"there is no way":        {npc.Number(-1e300), npc.Number(3)},
		"is nowhere to be found": {npc.Text("Bob")},
	} {
		town := newTown(t, Options{Plans: script(errands), Residents: 6})
		ada, bob := town.Find("Ada"), town.Find("Bob")
		put(ada, 25, 22)
		put(bob, 60, 12)
		ada.mind.Post("go", target...)
		runTo(town, at(19, 16))
		bob.setPose(away)
		runTo(town, at(19, 17))
		beliefs := ada.mind.Inspect().Beliefs
		if last := beliefs[len(beliefs)-1]; last.Name != "failed" || !strings.Contains(last.String(), want) {
			t.Errorf("want a failure with %q, got %v", want, last)
		}
	}
}

func TestAWalkerWhoGetsNoNearerIsReportedStuck(t *testing.T) {
	town := must(New(&Options{Plans: script(errands), Residents: 1}))
	events, r := recordEvents(town), town.residents[0]
	r.mind.Post("go", npc.Text("clinic"))
	for town.Now() < at(19, 30) {
		put(r, 25, 22)
		town.Tick()
	}
	if stuck := ofKind(*events, Stuck); len(stuck) != 1 || stuck[0].Time < at(19, 23) || !r.mind.Believes("failed", npc.Any()) {
		t.Errorf("%+v", *events)
	}
}

func TestTheCrowdFindsExactlyThoseWhoAreNear(t *testing.T) {
	town := newTown(t, Options{Seed: 1, Residents: 200})
	for range 6 {
		runTo(town, town.Now()+7*Minute)
		for i, r := range town.residents {
			radius, want := []float64{0.66, talkingRadius, sightRadius}[i%3], 0
			for _, other := range town.residents {
				if other != r && other.pose != away && r.Position().DistanceTo(other.Position()) <= radius {
					want++
				}
			}
			if got := len(town.around(r, radius)); got != want {
				t.Fatalf("at %v, %d were found within %v of %s, want %d", town.Now(), got, radius, r.name, want)
			}
		}
	}
}

func TestABadArgumentIsReportedWithItsLine(t *testing.T) {
	for call, want := range map[string]string{
		`me:go_to("clinc")`:          `did you mean "clinic"`,
		`me:run_to("cafe", "seet")`:  `did you mean "seat"`,
		`me:go_to(nil)`:              "nobody and nowhere",
		`me:go_to("near", "Bob", 0)`: "a distance of up to",
		`me:spend("5 mins")`:         "not a duration",
		`me:spend("5m", "dancing")`:  "is not one of stand, sit",
		`me:at("prak")`:              `did you mean "park"`,
		`me:distance("prak")`:        `did you mean "park"`,
		`me:follow("Bbo")`:           `no resident is called "Bbo"`,
		`me:doing("Bbo")`:            `no resident is called "Bbo"`,
		`me:give_aid()`:              "no resident is called",
		`me:show()`:                  "the name of what is seen",
	} {
		town := must(New(&Options{Plans: script("plan 'p' { goal = 'live', run = function(me)\n" + call + " end }"), Residents: 6}))
		town.Tick()
		if faults := town.minds.Errors(); len(faults) != 1 || faults[0].Line != 2 || faults[0].Count != 6 || !strings.Contains(faults[0].Message, want) {
			t.Errorf("%s: want %q, got %v", call, want, faults)
		}
	}
}
