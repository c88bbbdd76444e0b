package npc_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

// speaking has a plan that speaks from the lines once, with the goal's arguments.
func speaking(lines ...npc.Line) *npc.Library {
	lib := library(npc.Plan{Name: "talk", Run: npc.Steps(func(me *npc.Me) {
		if me.Speak("greet", me.Args()...) == "" {
			me.Print("nothing fits")
		}
	})})
	lib.Lines = []npc.LineSet{{Name: "greet", Lines: lines}}
	return lib
}

func plainLines(count int) (lines []npc.Line) {
	for i := range count {
		lines = append(lines, npc.Line{Text: fmt.Sprint("line ", i)})
	}
	return lines
}

// hear has someone talk, and returns what is logged, without the time.
func (s *stage) hear(who npc.NPC, args ...npc.Value) string {
	who.Post("talk", args...)
	tick(s.World, 1)
	var heard []string
	for _, line := range s.log {
		_, text, _ := strings.Cut(line, ": ")
		heard = append(heard, text)
	}
	s.log = nil
	return strings.Join(heard, "; ")
}

func TestALineFitsByItsConditionItsPropensitiesAndItsArguments(t *testing.T) {
	s := newStage(t, speaking(
		npc.Line{Text: "{who} loves {1}", Propensities: levels{"liking": 1}, When: func(me *npc.Me) bool { return me.Arg(0) != npc.Text("Dee") }},
		npc.Line{Text: "Who is {1}?", Once: true, When: func(me *npc.Me) bool { return me.Arg(0) == npc.Text("Dee") }},
	), npc.Options{})
	ada, bob := s.add("Ada"), s.add("Bob")
	ada.FeelTowards("liking", "Cy", -0.01)
	wantLog(t, []string{
		s.hear(ada, npc.Text("Bob")), s.hear(ada, npc.Text("Cy")), s.hear(ada, npc.Text("{who}")),
		s.hear(ada, npc.Text("Dee")), s.hear(ada, npc.Text("Dee")), s.hear(bob, npc.Text("Dee")),
	}, "Ada loves Bob", "nothing fits", "Ada loves {who}", "Who is Dee?", "nothing fits", "Who is Dee?")
}

func TestALineThatLacksAnArgumentIsLeftOutAndFailsNothing(t *testing.T) {
	lib := speaking(npc.Line{Text: "Hi, {1}."}, npc.Line{Text: "Hi."})
	lib.Plans[0].Run = npc.Steps(speak("greet", npc.Value{}), speak("greet", npc.Value{}), speak("greet"), say("done"))
	s := newStage(t, lib, npc.Options{})
	wantLog(t, []string{s.hear(s.add("Ada"))}, `Hi.; Hi.; ERROR "Hi, {1}." is left out, because speak was given nothing for {1}; Hi.; done`)
	if !s.Errors()[0].Warning {
		t.Error("it is more than a warning")
	}
}

func TestNeitherAPersonNorACrowdRepeatsItselfAcrossSaves(t *testing.T) {
	for seed := range uint64(10) {
		s := newStage(t, speaking(plainLines(4)...), npc.Options{Seed: seed})
		var crowd []npc.NPC
		for i := range 4 {
			crowd = append(crowd, s.add(fmt.Sprint(i)))
		}
		different := func(speakers ...npc.NPC) int {
			said := map[string]bool{}
			for _, who := range speakers {
				load(t, s.World, save(t, s.World))
				said[s.hear(who)] = true
			}
			return len(said)
		}
		if all, one := different(crowd...), different(slices.Repeat(crowd[:1], 4)...); all != 4 || one != 4 {
			t.Errorf("seed %d: the crowd said %d lines, and one of them %d", seed, all, one)
		}
	}
}

func TestTheFirstLineDependsOnTheSeed(t *testing.T) {
	first := map[string]bool{}
	for seed := range uint64(40) {
		s := newStage(t, speaking(plainLines(4)...), npc.Options{Seed: seed})
		first[s.hear(s.add("Ada"))] = true
	}
	if len(first) != 4 {
		t.Errorf("only %v came first", first)
	}
}

func TestALineKeepsItsIDAndItsMemoryWhenOthersAreEdited(t *testing.T) {
	s := newStage(t, speaking(npc.Line{Text: "Hello.", Once: true}, npc.Line{Text: "Old.", ID: "guard-7", Once: true}), npc.Options{})
	said, ada := record(s.World, npc.Said), s.add("Ada")
	s.hear(ada)
	s.hear(ada)
	wantLog(t, slices.Sorted(slices.Values([]string{(*said)[0].Line, (*said)[1].Line})), "greet.0d95d1c7", "guard-7")
	s.reload(speaking(npc.Line{Text: "Reworded.", ID: "guard-7", Once: true}, npc.Line{Text: "New.", Once: true}, npc.Line{Text: "Hello.", Once: true}))
	wantLog(t, []string{s.hear(ada), s.hear(ada)}, "New.", "nothing fits")
}

type shouting struct{}

func (shouting) Translate(context, text string) (string, bool) {
	return strings.ReplaceAll(strings.ToUpper(text), "{SENDER}", "{sender}"), context != "argument" || text == "egg"
}

func TestSpeechIsTranslatedButPlansNeverSeeThat(t *testing.T) {
	lib := haggling(npc.Plan{Name: "talk", Run: npc.Steps(func(me *npc.Me) {
		me.Print(me.Speak("greet", npc.Text("Bob"), npc.Text("egg")))
		me.Say("Hi {1}")
		me.Narrate("Day {1}", npc.Number(2))
	})})
	lib.Lines = []npc.LineSet{{Name: "greet", Lines: []npc.Line{{Text: "An {2}, {1}?"}}}}
	s := newStage(t, lib, npc.Options{Translation: shouting{}})
	you := s.addPlayer()
	s.add("Bob", "sell")
	wantLog(t, []string{s.hear(you)}, "AN EGG, Bob?; An egg, Bob?; HI {1}; DAY 2")
	s.expect(1)
	wantOffer(t, you, "BUY THE EGG", "TELL Bob NO")
	s.SetTranslation(nil)
	wantOffer(t, you, "Buy the egg", "Tell Bob no")
	wantLog(t, []string{s.hear(you)}, "An egg, Bob?; An egg, Bob?; Hi {1}; Day 2")
}

func TestFaultsInLinesAreNamed(t *testing.T) {
	wantFaults(t, &npc.Library{Lines: []npc.LineSet{
		{Name: "a", Lines: []npc.Line{{Text: "x"}, {Text: "x"}, {}, {Text: "y", ID: "i", Propensities: levels{"opennes": 1, "neuroticism": 2}}}},
		{Name: "b", Lines: []npc.Line{{Text: "x"}, {Text: "z", ID: "i"}}},
		{Name: "b"},
	}},
		`lines "a": "x" is there twice; remove one, or give it an id`,
		`lines "a": line 3 has no text`,
		`lines "a": propensities.neuroticism is 2; it must be from -1 to 1`,
		`lines "a": unknown propensity "opennes" in propensities (did you mean "openness"?)`,
		`lines "b": the id "i" is already used in lines "a"`,
		`lines "b": the name is already declared`,
		`lines "b": it has no lines`,
	)
}

func TestMistakesInSpeakingAreReported(t *testing.T) {
	for want, mistake := range map[string]step{
		`unknown lines "gret" (did you mean "greet"?)`:                 speak("gret"),
		"what fills a placeholder must be text, a number or a boolean": speak("greet", npc.List()),
		"what fills a placeholder is over the limit of 4096 bytes":     speak("greet", npc.Text(strings.Repeat("x", 5000))),
		"nothing is given for {2}":                                     func(me *npc.Me) { me.Narrate("{2}", npc.Number(1)) },
	} {
		lib := speaking(plainLines(1)...)
		lib.Plans[0].Run = npc.Steps(mistake, say("went on"))
		s := newStage(t, lib, npc.Options{})
		wantLog(t, []string{s.hear(s.add("Ada"))}, "ERROR "+want)
	}
}
