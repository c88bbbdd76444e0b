package worldsim

import (
	"slices"
	"sync"
	"testing"
)

func concertKinds(events []Event) []Kind {
	var kinds []Kind
	for _, e := range ofKind(events, ConcertStarted, ConcertPaused, ConcertResumed, ConcertCancelled, ConcertEnded) {
		kinds = append(kinds, e.Kind)
	}
	return kinds
}

func TestWithEveryMusicianCollapsedTheConcertDoesNotStart(t *testing.T) {
	for seed := range seeds(10) {
		for _, when := range []Time{at(19, 16), at(19, 59)} {
			town := newTown(t, Options{Seed: seed}, Illness{Who: "musicians", At: when, Critical: true})
			events := recordEvents(town)
			runTo(town, at(23, 0))
			if got := concertKinds(*events); !slices.Equal(got, []Kind{ConcertCancelled}) {
				t.Errorf("seed %d, %v: %v", seed, when, got)
			}
		}
	}
}

// The band plays whatever happens; the rest stand in the square until told to leave.
const simpleEvening = `
plan "play" { goal = "live", needs = { "musician" }, run = function(me) me:go_to("work") me:play("9h") end }
plan "listen" { goal = "live", unless = { "musician" }, run = function(me) me:wait_for("come") me:go_to("square") end }
plan "leave" { goal = "leave", priority = 1, run = function(me) me:drop("live") me:go_to("clinic") me:spend("9h") end }`

func TestTheConcertNeedsAMusicianAndASpectatorThroughout(t *testing.T) {
	for name, c := range map[string]struct {
		come  bool
		leave func(*Resident) bool
		want  []Kind
		ends  [2]Time
	}{
		"all stay":          {true, func(*Resident) bool { return false }, []Kind{ConcertStarted, ConcertEnded}, [2]Time{at(22, 0), at(22, 0)}},
		"nobody comes":      {false, func(*Resident) bool { return false }, []Kind{ConcertCancelled}, [2]Time{at(20, 30), at(20, 30)}},
		"the band leaves":   {true, func(r *Resident) bool { return r.role == Musician }, []Kind{ConcertStarted, ConcertEnded}, [2]Time{at(21, 0), at(21, 6)}},
		"the crowd leaves":  {true, func(r *Resident) bool { return r.role != Musician }, []Kind{ConcertStarted, ConcertEnded}, [2]Time{at(21, 0), at(21, 6)}},
		"one musician left": {true, func(r *Resident) bool { return r.index < 3 }, []Kind{ConcertStarted, ConcertEnded}, [2]Time{at(22, 0), at(22, 0)}},
	} {
		town := newTown(t, Options{Plans: script(simpleEvening), Residents: 10})
		events := recordEvents(town)
		for _, r := range town.residents {
			if c.come {
				r.mind.Believe("come")
			}
		}
		runTo(town, at(21, 0))
		for _, r := range town.residents {
			if c.leave(r) {
				r.mind.Post("leave")
			}
		}
		runTo(town, at(23, 0))
		if got, last := concertKinds(*events), (*events)[len(*events)-1].Time; !slices.Equal(got, c.want) || last < c.ends[0] || last > c.ends[1] {
			t.Errorf("%s: %v at %v, want %v", name, got, last, c.want)
		}
	}
}

func TestNoGoCodeHelpsAnyone(t *testing.T) {
	town := newTown(t, Options{Plans: script(simpleEvening)}, Illness{Who: "Ada", At: at(19, 20), Critical: true})
	events := recordEvents(town)
	runTo(town, at(23, 0))
	cameRound := ofKind(*events, Recovered)
	if len(ofKind(*events, Witnessed)) == 0 || len(ofKind(*events, Helped)) > 0 || len(cameRound) != 1 || cameRound[0].Time < at(20, 59) {
		t.Errorf("want witnesses, no help and a slow recovery: %+v", *events)
	}
}

func TestAClickMakesIllAndASecondCollapses(t *testing.T) {
	town := newTown(t, Options{})
	ada, bob := town.Find("Ada"), town.Find("Bob")
	town.Click(ada)
	town.Click(bob)
	town.Click(bob)
	if town.Coming(ada) != Ill || town.Coming(bob) != Collapsed {
		t.Errorf("before the tick: %v and %v", town.Coming(ada), town.Coming(bob))
	}
	if town.Tick(); ada.Health() != Ill || bob.Health() != Collapsed {
		t.Errorf("after the tick: %v and %v", ada.Health(), bob.Health())
	}
	fell := bob.Position()
	town.Click(ada)
	if runTo(town, at(19, 20)); ada.Health() != Collapsed || bob.Position() != fell {
		t.Errorf("Ada is %v, and Bob moved from %v to %v", ada.Health(), fell, bob.Position())
	}
}

func TestTownsRepeatAndAreIndependent(t *testing.T) {
	run := func(seed uint64) string {
		town := newTown(t, Options{Seed: seed}, Illness{Who: "spectator", At: at(20, 10), Critical: true})
		runTo(town, at(20, 45))
		return town.Digest()
	}
	solo := []string{run(1), run(2)}
	together := make([]string, 2)
	var towns sync.WaitGroup
	for i := range together {
		towns.Go(func() { together[i] = run(uint64(i + 1)) })
	}
	if towns.Wait(); !slices.Equal(solo, together) || solo[0] == solo[1] {
		t.Errorf("alone %v, at once %v", solo, together)
	}
}
