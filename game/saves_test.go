package game

import (
	"fmt"
	"reflect"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

type memorySlot struct{ save []byte }

func (s *memorySlot) Write(save []byte) error { s.save = save; return nil }
func (s *memorySlot) Read() ([]byte, error)   { return s.save, nil }

// afterACollapse has played until 20:20, with two clicks at 20:10.
func afterACollapse(t *testing.T) *game {
	town, err := worldsim.New(&worldsim.Options{Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	g, err := newGame(town, Options{Slot: &memorySlot{}})
	if err != nil {
		t.Fatal(err)
	}
	g.play(55 * worldsim.Minute)
	g.click(town.Residents()[0])
	g.click(town.Residents()[0])
	g.play(10 * worldsim.Minute)
	return g
}

func (g *game) play(length worldsim.Time) {
	g.pace.paused = false
	for end := g.town.Now() + length; g.town.Now() < end; {
		g.advance()
	}
}

func (g *game) goTo(moment worldsim.Time) {
	for g.rewind(moment); g.past.seeking; {
		g.advance()
	}
}

func (g *game) storyUntil(moment worldsim.Time) (lines []string) {
	for _, e := range g.feed.entries {
		if e.at <= moment {
			lines = append(lines, fmt.Sprint(e.at, e.Text))
		}
	}
	return lines
}

func (g *game) decisions() (all [][]npc.Decision) {
	for _, r := range g.town.Residents() {
		all = append(all, r.NPC().Inspect().Decisions)
	}
	return all
}

func TestGoingBackAndForthKeepsTheStoryAndTheReasons(t *testing.T) {
	g := afterACollapse(t)
	end := g.town.Now()
	settled := end - 3*worldsim.Minute // later lines are still being gathered
	story, reasons := g.storyUntil(settled), g.decisions()
	g.goTo(end - 40*worldsim.Minute)
	if g.goTo(end); len(story) < 10 || !reflect.DeepEqual(g.storyUntil(settled), story) {
		t.Errorf("the story was %q, and is %q", story, g.storyUntil(settled))
	}
	for i, decisions := range g.decisions() {
		if fmt.Sprint(decisions) != fmt.Sprint(reasons[i]) {
			t.Fatalf("the decisions were %v, and are %v", reasons[i], decisions)
		}
	}
	g.goTo(end - 40*worldsim.Minute)
	if g.play(1); len(g.storyUntil(end)) != len(g.storyUntil(g.town.Now())) {
		t.Errorf("playing on kept the lines of another evening: %q", g.storyUntil(end))
	}
}

func TestAQuickLoadBringsBackTheStoryAndTheClicks(t *testing.T) {
	g := afterACollapse(t)
	saved := g.town.Now()
	g.quickSave()
	g.play(10 * worldsim.Minute)
	story := g.storyUntil(saved)
	g.goTo(saved - 30*worldsim.Minute)
	g.play(worldsim.Minute)
	if g.quickLoad(); g.town.Now() != saved || len(g.past.Moves()) != 2 || !reflect.DeepEqual(g.storyUntil(saved+worldsim.Day), story) {
		t.Errorf("at %v there are %d clicks, and the story %q", g.town.Now(), len(g.past.Moves()), g.storyUntil(saved+worldsim.Day))
	}
}
