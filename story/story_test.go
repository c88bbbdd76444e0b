package story_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
)

type levels = map[string]float64

func newWorld(cast map[string]levels) *npc.World {
	world, err := npc.NewWorld(&npc.Library{
		Propensities: []npc.Propensity{{Name: "fear", Kind: npc.Mood, High: "afraid"}, {Name: "greed"}},
		Plans: []npc.Plan{
			{
				Name: "help", OnBelief: "fell", Story: "{who} ran to help {target}", Propensities: levels{"agreeableness": 0.9, "fear": -0.5},
				Run: npc.Steps(func(me *npc.Me) { me.Say("Hold on!") }),
			},
			{Name: "rob", OnBelief: "fell", Story: "{who} filled {their} pockets", Propensities: levels{"greed": 1}, Run: npc.Steps()},
			{Name: "yawn", OnBelief: "fell", Propensities: levels{"openness": -1}, Run: npc.Steps()},
		},
	}, nil)
	for _, name := range []string{"Ada", "Bo", "Cy", "Di", "Ed"} {
		if traits, cast := cast[name]; cast && err == nil {
			_, err = world.Spawn(npc.Character{Name: name, Propensities: traits})
		}
	}
	if err != nil {
		panic(err)
	}
	return world
}

func Example() {
	world := newWorld(map[string]levels{"Ada": {"agreeableness": 0.8}})
	teller := story.Listen(world, &story.Options{Pronouns: func(string) story.Pronouns { return story.She() }},
		func(line story.Line) { fmt.Println(line.Text, line.Quote) })

	ada, _ := world.Find("Ada")
	ada.Perceive("fell", npc.Text("Bob"))
	world.Update(time.Second)
	teller.Update()
	// Output: Ada ran to help Bob: she is very agreeable and not afraid. Hold on!
}

func TestLikeDeedsAreGatheredAndRoutineAndRepeatsLeftOut(t *testing.T) {
	world := newWorld(map[string]levels{
		"Ada": {"agreeableness": 0.8}, "Bo": {"agreeableness": 0.3, "fear": -1}, "Cy": {"greed": 0.5}, "Di": {"openness": -1}, "Ed": {"agreeableness": 1},
	})
	var told []string
	teller := story.Listen(world, &story.Options{Gather: time.Minute, Repeat: time.Hour}, func(line story.Line) { told = append(told, line.Text) })
	witness := func(patient string) {
		for _, who := range world.NPCs() {
			who.Unperceive("fell", npc.Any())
			who.Perceive("fell", npc.Text(patient))
			world.Update(time.Second)
			teller.Update()
		}
	}
	witness("{who}")
	teller.Announce("The music stopped.")
	witness("{who}")
	world.Update(time.Hour)
	witness("Zed")
	teller.Close()
	want := []string{
		"Ada, Bo and Ed ran to help {who}: they are agreeable.", "Cy filled their pockets: they are high in greed.", "The music stopped.",
		"Ada, Bo and Ed ran to help Zed: they are agreeable.", "Cy filled their pockets: they are high in greed.",
	}
	if !slices.Equal(told, want) {
		t.Errorf("got  %q\nwant %q", told, want)
	}
}

func TestAStoryCanNameTheValuesOfVariables(t *testing.T) {
	world, err := npc.NewWorld(&npc.Library{Plans: []npc.Plan{{
		Name: "visit", Goal: "visit", Story: "on {1}, {who} went to see {target} at the {3}", Run: npc.Steps(),
		Needs: []npc.Fact{npc.NewFact("lives", npc.Var("who"), npc.Var("where"))},
	}}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	var told []string
	world.Listen(func(e npc.Event) {
		told = append(told, story.Of(e, story.She()), story.Sentence(e.Name, e.Explain(), story.She()))
	}, npc.PlanChosen)
	_, err = world.Spawn(npc.Character{
		Name: "Ada", Beliefs: []npc.Fact{npc.NewFact("lives", npc.Text("Bo"), npc.Text("mill"))}, Goals: []npc.Fact{npc.NewFact("visit", npc.Text("Monday"))},
	})
	world.Update(time.Second)
	if want := []string{"on Monday, Ada went to see Bo at the mill", "On Monday, Ada went to see Bo at the mill."}; err != nil || !slices.Equal(told, want) {
		t.Error(err, told)
	}
}

type catalogue map[string]string

func (c catalogue) Translate(context, text string) (string, bool) {
	translated, found := c[context+"|"+text]
	return translated, found
}

func TestAStoryIsToldInTheWorldsLanguageAndAgreesWithItsSubject(t *testing.T) {
	world := newWorld(map[string]levels{"Ada": {"agreeableness": 0.8}, "Bo": {"agreeableness": 0.5}, "Cy": {"greed": 0.9}, "Ed": {"agreeableness": 1}})
	world.SetTranslation(catalogue{
		"|{who} ran to help {target}": "{who} {corrió|many:corrieron} a ayudar a {target}", "|{who} filled {their} pockets": "{who} llenó {their} bolsillos",
		"story|{they} {are} {qualities}": "{se muestra|many:se muestran} {qualities}", "story|{list} and {last}": "{list} y {last}",
		"story|very {quality}": "muy {quality}", "story|not {quality}": "nada {quality}", "story|high in {propensity}": "dad{o|she:a} a la {propensity}",
		"propensity|agreeable": "amable{|many:s}", "propensity|afraid": "asustad{o|she:a}", "propensity|greed": "codicia",
		"story: their, for she|her": "sus", "argument|the mayor": "la alcaldesa", "|Hold on!": "¡Aguanta!",
	})
	var told []string
	teller := story.Listen(world, &story.Options{Pronouns: func(string) story.Pronouns { return story.She() }},
		func(line story.Line) { told = append(told, line.Text+line.Quote) })
	world.Listen(func(e npc.Event) {
		if e.Name == "Ada" {
			told = append(told, story.In(world.Translation()).Sentence(e.Name, e.Explain(), story.She()), story.Reason(e.Explain(), story.She()))
		}
	}, npc.PlanChosen)
	for _, who := range world.NPCs() {
		who.Perceive("fell", npc.Text("the mayor"))
	}
	world.Update(time.Second)
	teller.Close()
	want := []string{
		"Ada corrió a ayudar a la alcaldesa: se muestra muy amable y nada asustada.", "she is very agreeable and not afraid",
		"Ada, Bo y Ed corrieron a ayudar a la alcaldesa: se muestran amables.¡Aguanta!", "Cy llenó sus bolsillos: se muestra muy dada a la codicia.",
	}
	if !slices.Equal(told, want) {
		t.Errorf("got  %q\nwant %q", told, want)
	}
}

func TestThePlayersChoiceIsNotPutDownToTemperament(t *testing.T) {
	world, err := npc.NewWorld(&npc.Library{Plans: []npc.Plan{
		{Name: "help", Goal: "act", Label: "Help", Story: "{who} helped", Propensities: levels{"agreeableness": 1}, Run: npc.Steps()},
		{Name: "leave", Goal: "act", Label: "Leave", Run: npc.Steps()},
	}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	told := ""
	teller := story.Listen(world, nil, func(line story.Line) { told += line.Text })
	world.Listen(func(e npc.Event) { e.NPC.Choose(e.Ticket, 0) }, npc.Offered)
	_, err = world.Spawn(npc.Character{Name: "Ada", Played: true, Propensities: levels{"agreeableness": 1}, Goals: []npc.Fact{{Name: "act"}}})
	world.Update(time.Second)
	if teller.Close(); err != nil || told != "Ada helped." {
		t.Error(err, told)
	}
}

func TestAChoiceThatExperienceDecidedIsPutDownToThat(t *testing.T) {
	outgoing := []npc.Share{{Propensity: npc.BuiltInTraits()[2], Level: 0.5, Suits: 1, Gain: 0.1}}
	for lost, want := range map[float64]string{-0.4: "she is wiser for experience", -0.05: "she is outgoing"} {
		d := &npc.Decision{Chosen: 1, Options: []npc.Option{{Score: 0.5, Experience: lost}, {Score: 0.6, Shares: outgoing}}}
		if got := story.Reason(d, story.She()); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
