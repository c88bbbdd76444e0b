// Command minimal is a tiny Ebiten game with scripted NPCs. Click to drop a
// berry for the birds; right-click a bird to see why it does what it does.
package main

import (
	"embed"
	"image/color"
	"log"
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/ebitenutil"
	"github.com/hajimehoshi/ebiten/v2/inpututil"
	"github.com/hajimehoshi/ebiten/v2/vector"

	"github.com/townsfolk/townsfolk/inspector"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

//go:embed *.lua
var plans embed.FS

type point struct{ x, y float64 }

type bird struct {
	point
	mind npc.NPC
}

type game struct {
	world     *npc.World
	inspector *inspector.Panel
	birds     []*bird
	berry     *point
}

func newGame() (*game, error) {
	lib, err := scripting.Load(plans, nil)
	if err != nil {
		return nil, err
	}
	g := &game{}
	g.world, err = npc.NewWorld(lib, &npc.Options{Seed: 1, Actions: map[string]npc.Action{
		"fly_to": {Body: true, Update: flyTo},
		"peck":   {Do: g.peck},
	}})
	if err != nil {
		return nil, err
	}
	for i, who := range g.world.Cast() {
		b := &bird{point: point{100 + 100*float64(i), 200}}
		who.Entity = b
		if b.mind, err = g.world.Spawn(who); err != nil {
			return nil, err
		}
		g.birds = append(g.birds, b)
	}
	g.inspector = inspector.New(g.world, nil)
	return g, nil
}

// flyTo is me:fly_to(x, y, speed). It is called in each tick until it is done.
func flyTo(a npc.Act) {
	b := a.NPC().Entity().(*bird)
	dx, dy := a.Arg(0).Number()-b.x, a.Arg(1).Number()-b.y
	step, left := a.Arg(2).Number()*a.Delta().Seconds(), math.Hypot(dx, dy)
	if left <= step {
		a.Done()
		return
	}
	b.x, b.y = b.x+dx*step/left, b.y+dy*step/left
}

// peck is me:peck(). It is over at once.
func (g *game) peck(a npc.Act) {
	if b := a.NPC().Entity().(*bird); g.berry == nil || !b.near(*g.berry) {
		a.Fail("no berry here")
		return
	}
	g.setBerry(nil)
}

func (p point) near(q point) bool { return math.Hypot(p.x-q.x, p.y-q.y) < 16 }

func (g *game) setBerry(at *point) {
	g.berry = at
	for _, b := range g.birds {
		if b.mind.Unperceive("berry", npc.Any(), npc.Any()); at != nil {
			b.mind.Perceive("berry", npc.Number(at.x), npc.Number(at.y))
		}
	}
}

func (g *game) Update() error {
	x, y := ebiten.CursorPosition()
	cursor := point{float64(x), float64(y)}
	if onPanel := g.inspector.Update(); !onPanel && inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonLeft) {
		g.setBerry(&cursor)
	}
	for _, b := range g.birds {
		if b.near(cursor) && inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonRight) {
			g.inspector.Show(b.mind)
		}
	}
	g.world.Update(time.Second / time.Duration(ebiten.TPS()))
	return nil
}

func (g *game) Draw(screen *ebiten.Image) {
	screen.Fill(color.RGBA{0x4c, 0x86, 0x50, 0xff})
	ebitenutil.DebugPrint(screen, "Click to drop a berry. Right-click a bird to see its mind.")
	if g.berry != nil {
		vector.FillCircle(screen, float32(g.berry.x), float32(g.berry.y), 5, color.RGBA{0xee, 0x4a, 0x48, 0xff}, true)
	}
	for _, b := range g.birds {
		vector.FillCircle(screen, float32(b.x), float32(b.y), 10, color.White, true)
		ebitenutil.DebugPrintAt(screen, b.mind.Name(), int(b.x)-14, int(b.y)+12)
	}
	g.inspector.Draw(screen)
}

func (g *game) Layout(_, _ int) (int, int) { return 900, 500 }

func main() {
	g, err := newGame()
	if err == nil {
		ebiten.SetWindowTitle("Townsfolk: birds")
		ebiten.SetWindowSize(g.Layout(0, 0))
		err = ebiten.RunGame(g)
	}
	if err != nil {
		log.Fatal(err)
	}
}
