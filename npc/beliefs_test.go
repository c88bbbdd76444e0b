package npc_test

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func held(n npc.NPC) (lines []string) {
	for _, b := range n.Inspect().Beliefs {
		lines = append(lines, fmt.Sprint(b.Fact, " ", b.Own, b.Perceived, b.Tellers))
	}
	return lines
}

func TestUnperceiveLeavesWhatTheNPCAlsoHoldsItself(t *testing.T) {
	s := stageOf(t, npc.Plan{Name: "conclude", Run: npc.Steps(func(me *npc.Me) { me.Believe("sees", npc.Text("concluded")) })})
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: []npc.Fact{npc.NewFact("sees", npc.Text("born"))}, Goals: goals("conclude")})
	ada.Believe("sees", npc.Text("given"))
	for _, what := range []string{"born", "given", "concluded", "only seen"} {
		ada.Perceive("sees", npc.Text(what))
	}
	wantLog(t, held(ada), "sees(born) true false []", "sees(given) true false []")
	tick(s.World, 1)
	wantLog(t, held(ada), "sees(born) true true []", "sees(given) true true []", "sees(concluded) true true []", "sees(only seen) false true []")
	ada.Unperceive("sees", npc.Any())
	tick(s.World, 1)
	wantLog(t, held(ada), "sees(born) true false []", "sees(given) true false []", "sees(concluded) true false []")
}

func TestPlansAreTriggeredOnlyWhenAFactBeginsOrCeasesToHold(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "notice", OnBelief: "sees", Run: npc.Steps(func(me *npc.Me) { me.Say(fmt.Sprint("sees ", me.Args(), me.Sender())) })},
		npc.Plan{Name: "miss", OnForget: "sees", Run: npc.Steps(func(me *npc.Me) { me.Say(fmt.Sprint("misses ", me.Args(), me.Sender())) })},
		npc.Plan{Name: "conclude", Run: npc.Steps(func(me *npc.Me) { me.Believe("sees", npc.Number(3)) })},
		npc.Plan{Name: "gossip", Run: npc.Steps(
			func(me *npc.Me) { me.Tell("Ada", "sees", npc.Number(4)) }, sleep(1),
			func(me *npc.Me) { me.Untell("Ada", "sees", npc.Any()) },
		)},
	)
	ada := spawn(t, s.World, npc.Character{Name: "Ada", Beliefs: []npc.Fact{npc.NewFact("sees", npc.Number(1))}})
	ada.Perceive("sees", npc.Number(1))
	ada.Perceive("sees", npc.Number(2))
	ada.Post("conclude")
	s.expect(2, "1 Ada: sees [2]", "2 Ada: sees [3]")
	s.follow(npc.Believed, npc.Forgot)
	s.add("Bob", "gossip")
	s.expect(3, "4 Ada: Believed sees(4) Bob", "4 Ada: sees [4]Bob", "5 Ada: Forgot sees(4) Bob", "5 Ada: misses [4]Bob")
	ada.Forget("sees", npc.Number(2))
	s.expect(1, "5 Ada: Forgot sees(2)", "6 Ada: misses [2]")
}

func TestSettingAndReadingValues(t *testing.T) {
	egg, ham := npc.Text("egg"), npc.Text("ham")
	s := stageOf(t, npc.Plan{Name: "trade", Run: npc.Steps(func(me *npc.Me) {
		me.Set("price", egg, npc.Number(1))
		me.Set("price", ham, npc.Number(2))
		me.Set("price", egg, npc.Number(3))
		me.Set("price", ham, npc.Number(2))
		me.Say(fmt.Sprint(me.Get("price", egg), me.Get("price", npc.Any()), me.Get("price"), me.All("price", npc.Any(), npc.Any())))
		me.Set("price", ham, npc.Value{})
		me.Say(fmt.Sprint(me.Believes("price", ham, npc.Any()), me.Believes("price", egg, npc.Number(3)), me.Believes("price", egg)))
	})})
	s.follow(npc.Believed, npc.Forgot)
	ada := s.add("Ada", "trade")
	s.expect(1, "1 Ada: Believed price(egg, 1)", "1 Ada: Believed price(ham, 2)", "1 Ada: Forgot price(egg, 1)", "1 Ada: Believed price(egg, 3)",
		"1 Ada: 3 2 nil {{ham, 2}, {egg, 3}}", "1 Ada: Forgot price(ham, 2)", "1 Ada: false true false")
	if ada.Get("price", egg) != npc.Number(3) || ada.Get("price", ham) != (npc.Value{}) {
		t.Error(held(ada))
	}
}

func TestWaitingForAFact(t *testing.T) {
	waitFor := func(timeout time.Duration, floor float64) step {
		return func(me *npc.Me) { me.WaitFor(timeout, "bell", npc.Number(floor), npc.Any()) }
	}
	s := stageOf(t, npc.Plan{Name: "listen", Run: npc.Steps(
		waitFor(5*time.Second, 1), sayResults, waitFor(0, 1), sayResults, waitFor(6*time.Second, 3), sayResults, waitFor(npc.Forever, 3), sayResults,
	)})
	ada := s.add("Ada", "listen")
	s.expect(1)
	ada.Believe("bell", npc.Number(2), npc.Text("another floor"))
	ada.Believe("gong", npc.Number(1), npc.Text("another name"))
	s.expect(1)
	wantLog(t, []string{ada.Inspect().Intentions[0].Waiting}, "wait_for bell(1, ANY)")
	ada.Perceive("bell", npc.Number(1), npc.Text("loud"))
	s.expect(20, "3 Ada: [true]", "3 Ada: [true]", "9 Ada: [false]")
	s.wantIdle(true)
}

func TestAFaultyFactStopsThePlanWithItsCause(t *testing.T) {
	calls := map[string]func(*npc.Me, string, ...npc.Value){
		"Believe": (*npc.Me).Believe, "Set": (*npc.Me).Set, "Post": (*npc.Me).Post, "Achieve": (*npc.Me).Achieve, "Try": (*npc.Me).Try, "Broadcast": (*npc.Me).Broadcast,
		"Tell":     func(me *npc.Me, name string, args ...npc.Value) { me.Tell("Ada", name, args...) },
		"Request":  func(me *npc.Me, name string, args ...npc.Value) { me.Request("Ada", name, args...) },
		"Delegate": func(me *npc.Me, name string, args ...npc.Value) { me.Delegate("Ada", name, args...) },

		"pattern Forget":   (*npc.Me).Forget,
		"pattern Believes": func(me *npc.Me, name string, args ...npc.Value) { me.Believes(name, args...) },
		"pattern All":      func(me *npc.Me, name string, args ...npc.Value) { me.All(name, args...) },
		"pattern Get":      func(me *npc.Me, name string, args ...npc.Value) { me.Get(name, args...) },
		"pattern WaitFor":  func(me *npc.Me, name string, args ...npc.Value) { me.WaitFor(0, name, args...) },
		"pattern Untell":   func(me *npc.Me, name string, args ...npc.Value) { me.Untell("Ada", name, args...) },
		"pattern Ask":      func(me *npc.Me, name string, args ...npc.Value) { me.Ask("Ada", name, args...) },
		"pattern AskAll":   func(me *npc.Me, name string, args ...npc.Value) { me.AskAll("Ada", name, args...) },
	}
	for method, call := range calls {
		for _, c := range []struct {
			name string
			arg  npc.Value
			want string
		}{
			{"", npc.Bool(true), "the name is empty"},
			{"x", npc.Value{}, `argument 1 of "x" is nil`},
			{"x", npc.List(), `argument 1 of "x" is a table`},
			{"x", npc.Number(math.NaN()), `argument 1 of "x" is NaN`},
			{"x", npc.Any(), `argument 1 of "x" is ANY`},
			{"x", npc.Text("12345"), "a fact or goal of 22 bytes is over the limit of 21"},
			{"x", npc.Text("1234"), ""},
		} {
			if c.arg == npc.Any() && strings.HasPrefix(method, "pattern") {
				c.want = ""
			}
			s := newStage(t, library(npc.Plan{Name: "main", Run: npc.Steps(func(me *npc.Me) { call(me, c.name, c.arg, npc.Number(1)) })}), npc.Options{Limits: npc.Limits{FactSize: 21}})
			s.add("Ada", "main")
			tick(s.World, 3)
			if got := strings.Join(s.log, ""); (got == "") != (c.want == "") || !strings.Contains(got, c.want) {
				t.Errorf("%s(%q, %v) gave %q, want %q", method, c.name, c.arg, got, c.want)
			}
		}
	}
}

func TestSetNeedsAValueAndSoundKeys(t *testing.T) {
	s := stageOf(t,
		npc.Plan{Name: "bare", Run: npc.Steps(func(me *npc.Me) { me.Set("x") })},
		npc.Plan{Name: "wild", Run: npc.Steps(func(me *npc.Me) { me.Set("x", npc.Any(), npc.Value{}) })},
	)
	s.add("Ada", "bare", "wild")
	s.expect(1, "1 Ada: ERROR a value must follow the name", `1 Ada: ERROR argument 1 of "x" is ANY, which belongs in patterns only`)
}
