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
