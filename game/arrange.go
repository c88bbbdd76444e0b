package game

import (
	"fmt"
	"image"
	"strings"
	"time"

	"github.com/townsfolk/townsfolk/game/internal/scene"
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
	view.Min.Y, view.Max.Y = barHeight, view.Max.Y-timelineHeight
	resized := view != g.view.View
	if g.view.View = view; g.view.Zoom == 0 || resized && g.view.atHome {
		g.view.home(g.town)
	}
	free := view.Inset(gutter)
	g.inspector.Scale = g.scale
	g.inspector.Bounds = image.Rect(max(free.Max.X-inspector.Width, free.Min.X), free.Min.Y, free.Max.X, free.Max.Y)
	g.view.clear = view
	if g.inspector.Shown().Alive() {
		free.Max.X = max(g.inspector.Bounds.Min.X-gutter, free.Min.X)
		g.view.clear.Max.X = free.Max.X
	}
	g.feed.arrange(free, g.screen.Dx(), g.town.Now())
}

// covered lists where panels hide the town.
func (g *game) covered() []image.Rectangle {
	covered := []image.Rectangle{g.feed.bounds, g.hintBounds(), g.notice.bounds}
	if g.inspector.Shown().Alive() {
		covered = append(covered, g.inspector.Bounds)
	}
	return covered
}

// keptClear lists where no speech bubble may go: the panels, the hint's arrow, the band's faces, and whoever has collapsed.
func (g *game) keptClear() []image.Rectangle {
	areas := g.covered()
	if r := g.suggest(); r != nil {
		tip := g.headOf(r, 14)
		areas = append(areas, ui.Rect(tip.X-12, tip.Y-20, 24, 20))
	}
	for _, r := range g.scene.Visible() {
		if r.Health() == worldsim.Collapsed {
			top, reach := g.headOf(r, 2), int(scene.TileSize*g.view.Zoom)
			areas = append(areas, ui.Rect(top.X-reach, top.Y, 2*reach, 3*reach/2))
		} else if scene.Sounding(g.town, r) {
			areas = append(areas, faceOf(r, &g.view.Camera))
		}
	}
	return areas
}

func faceOf(r *worldsim.Resident, camera *scene.Camera) image.Rectangle {
	crown, size := camera.Above(r, scene.FigureHeight), int(scene.FigureHeight*camera.Zoom*2/3)
	return ui.Rect(crown.X-size/2, crown.Y, size, size)
}

// updatePanels gives the pointer to the panels, front first, and reports whether one has it.
func (g *game) updatePanels() bool {
	if g.helping {
		g.updateHelp()
		return true
	}
	if g.whatIf.open {
		g.updateWhatIf()
		return true
	}
	taken := g.inspector.Update()
	g.scene.Selected = g.town.Find(g.inspector.Shown().Name())
	g.feed.update(g.kit, &g.pointer, g.town.Now(), g.visit)
	g.clickButtons()
	g.dragTimeline()
	return taken || g.pointer.Over(g.feed.bounds) || !g.pointer.Over(g.view.View)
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
	const manyResidents, fewDecisions = 2000, 4
	resident := func(mind npc.NPC) *worldsim.Resident { return town.Find(mind.Name()) }
	options := &inspector.Options{
		Subtitle: func(mind npc.NPC) string { return describe(town, resident(mind)) },
		Pronouns: func(mind npc.NPC) story.Pronouns { return resident(mind).Pronouns() },
		Clock:    func(at time.Duration) string { return town.TimeOf(at).String() },
	}
	if len(town.Residents()) > manyResidents {
		options.Decisions = fewDecisions
	}
	return inspector.New(town.Minds(), options)
}

func describe(town *worldsim.Town, r *worldsim.Resident) string {
	role := strings.ToUpper(r.Role()[:1]) + r.Role()[1:]
	if health := town.Coming(r); health != worldsim.Well {
		return fmt.Sprintf("%s, %s", role, [...]string{worldsim.Ill: "ill", worldsim.Collapsed: "collapsed"}[health])
	}
	return role
}
