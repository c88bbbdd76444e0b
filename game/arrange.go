package game

import (
	"cmp"
	"fmt"
	"image"
	"time"

	"github.com/townsfolk/townsfolk/inspector"
	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
	"github.com/townsfolk/townsfolk/worldsim"
)

const gutter = 8

// arrange fits the panels to the window.
func (g *game) arrange() {
	view := g.screen
	view.Min.Y, view.Max.Y = barHeight, view.Max.Y-g.timelineHeight()
	resized := view != g.view.View
	if g.view.View = view; g.view.Zoom == 0 || resized && g.view.atHome {
		g.view.home(g.town)
	}
	free := view.Inset(gutter)
	g.inspector.Scale = g.scale
	g.inspector.Bounds = image.Rect(max(free.Max.X-inspector.Width, free.Min.X), free.Min.Y, free.Max.X, free.Max.Y-buttonHeight-gutter/2)
	g.view.clear = view
	switch choices := g.choicesBounds(); {
	case !choices.Empty() && g.screen.Dx() < 2*inspector.Width:
		free, g.view.clear.Max.Y = image.Rectangle{}, choices.Min.Y
	case !choices.Empty() || g.inspector.Shown().Alive():
		free.Max.X = max(g.inspector.Bounds.Min.X-gutter, free.Min.X)
		g.view.clear.Max.X = free.Max.X
	}
	g.feed.arrange(free, g.screen.Dx(), g.town.Now())
}

func (g *game) inPixels(r image.Rectangle) image.Rectangle {
	return ui.Canvas{Scale: g.scale}.Pixels(r)
}

// covered lists where panels hide the town.
func (g *game) covered() []image.Rectangle {
	covered := []image.Rectangle{g.feed.bounds, g.hintBounds(), g.notice.bounds, g.choicesBounds(), g.shoesButton().bounds}
	if g.inspector.Shown().Alive() {
		covered = append(covered, g.inspector.Bounds)
	}
	return covered
}

// updatePanels gives the pointer to the panels, front first, and reports whether one has it.
func (g *game) updatePanels() bool {
	if g.helping || g.isReading() {
		g.choices.Update(npc.NPC{})
	}
	switch {
	case g.helping:
		g.updateHelp()
		return true
	case g.paper.open:
		g.updatePaper()
		return true
	case g.menu.open:
		g.updateMenu()
		return true
	case g.whatIf.open:
		g.updateWhatIf()
		return true
	}
	taken := g.updateChoices()
	taken = g.inspector.Update() || taken || g.pointer.Over(g.shoesButton().bounds)
	g.scene.Selected = cmp.Or(g.town.Find(g.inspector.Shown().Name()), g.played)
	g.feed.update(g.kit, &g.pointer, g.town.Now(), g.visit)
	g.clickButtons()
	g.dragTimeline()
	return taken || g.pointer.Over(g.feed.bounds) || !g.pointer.Over(g.view.View)
}

// isReading holds while a panel has stopped the clock.
func (g *game) isReading() bool { return g.whatIf.open || g.menu.open || g.paper.open }

func (g *game) stopReading() { g.whatIf, g.menu.open, g.paper.open = whatIf{}, false, false }

func (g *game) closePanels() {
	g.helping = false
	g.stopReading()
	g.inspector.Show(npc.NPC{})
}

// visit follows a resident, and shows why they do what they do if there is room to see them too.
func (g *game) visit(name string) {
	if r := g.town.Find(name); r != nil {
		if g.view.following = r; g.screen.Dx() >= 2*inspector.Width {
			g.inspect(r)
		}
	}
}

func (g *game) inspect(r *worldsim.Resident) {
	g.inspector.Show(r.NPC())
	g.hint.inspected = true
}

func newInspector(town *worldsim.Town) *inspector.Panel {
	resident := func(mind npc.NPC) *worldsim.Resident { return town.Find(mind.Name()) }
	options := &inspector.Options{
		Subtitle: func(mind npc.NPC) string { return describe(town, resident(mind)) },
		Pronouns: func(mind npc.NPC) story.Pronouns { return resident(mind).Pronouns() },
		Clock:    func(at time.Duration) string { return town.TimeOf(at).String() },
		Describe: describeFact,
	}
	// In a panic each runner is a decision for every onlooker, and would crowd out the one that matters. A great town has no room for so many.
	switch residents := len(town.Residents()); {
	case residents <= 200:
		options.Decisions = 48
	case residents > 2000:
		options.Decisions = 4
	}
	return inspector.New(town.Minds(), options)
}

func describe(town *worldsim.Town, r *worldsim.Resident) string {
	role := capitalised(r.Role())
	if health := town.Coming(r); health != worldsim.Well {
		return fmt.Sprintf("%s, %s", role, [...]string{worldsim.Ill: "ill", worldsim.Collapsed: "collapsed"}[health])
	}
	return role
}
