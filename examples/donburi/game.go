package main

import (
	"fmt"

	"github.com/yohamta/donburi"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

// The components.
var (
	Position = donburi.NewComponentType[motion.Point]()
	Mind     = donburi.NewComponentType[npc.NPC]()
)

type game struct {
	ecs   donburi.World
	minds *npc.World
}

func newGame() (*game, error) {
	lib, err := scripting.Load(plans, nil)
	if err != nil {
		return nil, err
	}
	g := &game{ecs: donburi.NewWorld()}
	walker := motion.Mover{Space: g, Speed: 1}
	if g.minds, err = npc.NewWorld(lib, &npc.Options{Actions: map[string]npc.Action{"go_to": walker.WalkTo()}}); err != nil {
		return nil, err
	}
	g.minds.Listen(func(e npc.Event) { fmt.Printf("%v %s: %s\n", e.Time, e.Name, e.Text) }, npc.Said)
	// However an entity goes, its mind goes with it.
	g.ecs.OnRemove(func(w donburi.World, entity donburi.Entity) {
		if entry := w.Entry(entity); entry.HasComponent(Mind) {
			Mind.Get(entry).Remove()
		}
	})
	return g, nil
}

func (g *game) addGuard(mind npc.NPC, at motion.Point) {
	entry := g.ecs.Entry(g.ecs.Create(Position, Mind))
	Position.SetValue(entry, at)
	Mind.SetValue(entry, mind)
	mind.SetEntity(entry.Entity())
}

func (g *game) entry(who npc.NPC) *donburi.Entry { return g.ecs.Entry(who.Entity().(donburi.Entity)) }

func (g *game) despawn(who npc.NPC) { g.entry(who).Remove() }

func (g *game) guards() (all []savedGuard) {
	for entry := range Mind.Iter(g.ecs) {
		all = append(all, savedGuard{Position.GetValue(entry), Mind.Get(entry).ID()})
	}
	return all
}

// Position and Step make the game a motion.Space.
func (g *game) Position(who npc.NPC) (motion.Point, bool) {
	return Position.GetValue(g.entry(who)), true
}

func (g *game) Step(who npc.NPC, goal motion.Point, distance float64) error {
	at := Position.Get(g.entry(who))
	*at = at.Towards(goal, distance)
	return nil
}
