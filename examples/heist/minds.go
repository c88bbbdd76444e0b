package main

import (
	"errors"
	"image"
	"io"
	"io/fs"
	"maps"
	"time"

	"github.com/townsfolk/townsfolk/bubbles"
	"github.com/townsfolk/townsfolk/inspector"
	tiled "github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/menu"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/nav"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/senses"
)

type point = motion.Point
type body = nav.Body

// minds is all that joins the game to Townsfolk.
type minds struct {
	level     *tiled.Map
	grid      *nav.Grid
	crowd     *nav.Crowd
	world     *npc.World
	senses    *senses.Senses
	bubbles   *bubbles.Layer
	menu      *menu.Menu
	inspector *inspector.Panel
}

var view = senses.Cone{Range: 84, Angle: 76, Near: 10}

func (g *game) join(seed uint64) {
	g.level = must(tiled.LoadFS(files, "assets/heist.tmx"))
	g.grid = must(nav.FromMap(g.level, nil))
	g.crowd = nav.NewCrowd(g.grid)
	g.crowd.TurnSpeed = 400

	actions := g.crowd.Actions(g.crowd.Mover(guardSpeed))
	maps.Copy(actions, map[string]npc.Action{
		"set_door":    {Do: func(a npc.Act) { g.setDoor(a.Arg(0).Text() == "shut") }},
		"seize":       {Do: func(a npc.Act) { g.seize(a.NPC().Name()) }},
		"rummage":     {Do: func(a npc.Act) { g.rummage(a.Arg(0).Text()) }},
		"nearest_urn": {Query: true, Do: func(a npc.Act) { a.Done(npc.Text(g.urnNear(a.NPC().Name()))) }},
		"shout": {Do: func(a npc.Act) {
			g.makeNoise(a.NPC().Name(), shoutRadius, "alarm", npc.Text(a.NPC().Name()), a.Arg(0), a.Arg(1))
		}},
	})
	plans := must(scripting.Load(must(fs.Sub(files, "plans")), nil))
	g.world = must(npc.NewWorld(plans, &npc.Options{Seed: seed, Actions: actions}))
	for _, who := range g.world.Cast() {
		g.crowd.Add(must(g.world.Spawn(who)).Name(), g.place(who.Name))
	}

	g.senses = senses.New(g.world, g.crowd, view)
	g.bubbles = bubbles.New(g.world, func(who npc.NPC) (image.Point, bool) { return g.headOf(who.Name()), true })
	g.menu, g.inspector = menu.New(), inspector.New(g.world, nil)
	g.menu.Escapable = true
}

func (g *game) think(dt time.Duration) {
	g.world.Update(dt)
	g.crowd.Update(dt)
	g.senses.Update()
	g.bubbles.Update(dt)
}

func (g *game) mind(name string) npc.NPC {
	who, _ := g.world.Find(name)
	return who
}

func (g *game) place(name string) point {
	at, _ := g.grid.Place(name)
	return at
}

func (g *game) makeNoise(maker string, radius float64, name string, args ...npc.Value) {
	g.senses.Noise(g.crowd.Find(maker).Position(), senses.Sound{Radius: radius, ThroughWalls: 0.6}, name, args...)
}

func (g *game) startTalking() {
	g.mind(shopkeeper).Drop("serve")
	g.mind(shopkeeper).Post("serve")
}

func (g *game) isSeenBy(name string) bool { return g.mind(name).Believes("sees", npc.Text(thief)) }

// temper says how to draw someone.
func (g *game) temper(name string) (suspicion float64, searching, hunting bool) {
	who := g.mind(name)
	return who.Level("suspicion"), who.Believes("searching"), who.Believes("hunting")
}

func (g *game) coneOf(b *body) []point { return view.Outline(b.Position(), b.Heading(), g.grid) }

func (g *game) paintRooms() image.Image {
	return must(must(g.level.Painter()).Paint(g.level.Bounds(), nil))
}

func (g *game) save(to io.Writer) error {
	return errors.Join(g.world.Save(to), g.crowd.Save(to), g.senses.Save(to))
}

// load is for a fresh game, which is thrown away on an error.
func (g *game) load(from io.Reader) error {
	if _, err := g.world.Load(from); err != nil {
		return err
	}
	return errors.Join(g.crowd.Load(from), g.senses.Load(from))
}
