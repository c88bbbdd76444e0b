package game

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/townsfolk/townsfolk/game/internal/scene"
	"github.com/townsfolk/townsfolk/game/internal/timeline"
	"github.com/townsfolk/townsfolk/internal/challenge"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
	"github.com/townsfolk/townsfolk/worldsim"
)

// bookmark is what the window knew at the last quick save, and which a save does not hold.
type bookmark struct {
	save    []byte
	at      worldsim.Time
	past    *timeline.Timeline
	feed    feed
	recipe  *replay.Recipe
	attempt *challenge.Attempt
}

func (g *game) tell(at worldsim.Time, line story.Line) {
	// A line is gathered for a while, so it may be finished after a save from its own time.
	if b := &g.bookmark; at <= b.at && at > g.feed.told && b.recipe == g.recipe {
		b.feed.add(at, line)
	}
	g.feed.add(at, line)
}

func (g *game) quickSave() {
	if g.options.Slot == nil {
		return
	}
	var data bytes.Buffer
	err := g.town.Save(&data)
	if err == nil {
		err = g.options.Slot.Write(data.Bytes())
	}
	if err == nil {
		g.bookmark = bookmark{data.Bytes(), g.town.Now(), g.past.Copy(), feed{entries: slices.Clone(g.feed.entries), told: g.feed.told}, g.recipe, g.attempt}
	}
	g.notice.tell(fmt.Sprint("Saved at ", g.town.Now()))
	g.notice.report(err)
}

func (g *game) quickLoad() {
	if g.options.Slot != nil && !g.isReading() {
		g.notice.report(g.load())
	}
}

func (g *game) load() error {
	data, err := g.options.Slot.Read()
	if err != nil {
		return err
	}
	changes, err := g.become(data)
	if err != nil {
		return err
	}
	g.pace.speed = min(g.pace.speed, normalSpeed)
	if g.notice.tell(fmt.Sprint("Loaded day ", g.town.Now().Day(), ", ", g.town.Now())); len(changes) > 0 {
		g.notice.warn(fmt.Sprintf("Loaded, with %d changes. The first: %v", len(changes), changes[0]))
	}
	if b := &g.bookmark; bytes.Equal(data, b.save) {
		g.past.Timeline, g.recipe, g.attempt = b.past.Copy(), b.recipe, b.attempt
		g.feed.entries = slices.DeleteFunc(slices.Clone(b.feed.entries), func(e entry) bool { return e.at > b.at })
		g.reopenChallenge()
		return nil
	}
	g.bookmark, g.recipe, g.attempt = bookmark{}, nil, nil
	g.past.Timeline, err = timeline.New(g.town)
	return err
}

// become loads a save, which may be of another town altogether. The caller must replace the timeline.
func (g *game) become(save []byte) ([]npc.Change, error) {
	oldMap := g.town.Map()
	changes, err := g.town.Load(bytes.NewReader(save))
	if err != nil {
		return nil, err
	}
	g.feed.entries, g.feed.told, g.past.seeking = nil, g.town.Now(), false
	if g.town.Map() != oldMap {
		if g.scene, err = scene.New(g.town); err != nil {
			return nil, err
		}
		g.view.home(g.town)
	}
	return changes, nil
}

func (g *game) reopenChallenge() {
	if g.attempt != nil {
		g.attempt.Reopen()
	}
}

// afterLoad lets go of the residents that a load has replaced.
func (g *game) afterLoad() {
	_, g.feed.told = g.past.Span()
	g.speech.Clear()
	g.hint.suggested = nil
	g.pace.slowFrom, g.pace.skipTo, g.view.finding, g.played = 0, 0, nil, replay.Played(g.town)
	g.reopenChallenge()
	g.scene.Forget()
	if g.view.following != nil {
		g.view.following = g.town.Find(g.view.following.Name())
	}
}
