package game

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/townsfolk/townsfolk/game/internal/scene"
	"github.com/townsfolk/townsfolk/internal/timeline"
	"github.com/townsfolk/townsfolk/worldsim"
)

func (g *game) quickSave() {
	if g.options.Slot == nil {
		return
	}
	var data bytes.Buffer
	err := g.town.Save(&data)
	if err == nil {
		err = g.options.Slot.Write(data.Bytes())
	}
	g.notice.tell(fmt.Sprint("Saved at ", g.town.Now()))
	g.notice.report(err)
}

func (g *game) quickLoad() {
	if g.options.Slot != nil && !g.whatIf.open {
		g.notice.report(g.load())
	}
}

func (g *game) load() error {
	data, err := g.options.Slot.Read()
	if err != nil {
		return err
	}
	oldMap := g.town.Map()
	changes, err := g.town.Load(bytes.NewReader(data))
	if err != nil {
		return err
	}
	// The save may be of another town altogether.
	g.feed.entries, g.past.seeking = nil, false
	if g.notice.tell(fmt.Sprint("Loaded day ", g.town.Now().Day(), ", ", g.town.Now())); len(changes) > 0 {
		g.notice.warn(fmt.Sprintf("Loaded, with %d changes. The first: %v", len(changes), changes[0]))
	}
	if g.town.Map() != oldMap {
		if g.scene, err = scene.New(g.town); err != nil {
			return err
		}
		g.view.home(g.town)
	}
	g.past.Timeline, err = timeline.New(g.town)
	return err
}

// forgetAfter lets go of what a load has undone, and of the residents that it has replaced.
func (g *game) forgetAfter(moment worldsim.Time) {
	g.feed.entries = slices.DeleteFunc(g.feed.entries, func(e entry) bool { return e.at > moment })
	g.bubbles.said, g.hint.suggested = nil, nil
	g.scene.Forget()
	if g.view.following != nil {
		g.view.following = g.town.Find(g.view.following.Name())
	}
}
