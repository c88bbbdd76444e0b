package main

import (
	"fmt"

	"github.com/mlange-42/ark/ecs"

	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

// game has two components: motion.Point and npc.NPC.
type game struct {
	ecs    *ecs.World
	mapper *ecs.Map2[motion.Point, npc.NPC]
	filter *ecs.Filter2[motion.Point, npc.NPC]
	minds  *npc.World
}

func newGame() (*game, error) {
	lib, err := scripting.Load(plans, nil)
	if err != nil {
		return nil, err
	}
	g := &game{ecs: ecs.NewWorld()}
	g.mapper, g.filter = g.mapper.New(g.ecs), g.filter.New(g.ecs)
	walker := motion.Mover{Space: g, Speed: 1}
	if g.minds, err = npc.NewWorld(lib, &npc.Options{Actions: map[string]npc.Action{"go_to": walker.WalkTo()}}); err != nil {
		return nil, err
	}
	g.minds.Listen(func(e npc.Event) { fmt.Printf("%v %s: %s\n", e.Time, e.Name, e.Text) }, npc.Said)
	// However an entity goes, its mind goes with it.
	ecs.Observe1[npc.NPC](ecs.OnRemoveEntity).Do(func(_ ecs.Entity, mind *npc.NPC) { mind.Remove() }).Register(g.ecs)
	return g, nil
}

func (g *game) addGuard(mind npc.NPC, at motion.Point) {
	mind.SetEntity(g.mapper.NewEntity(&at, &mind))
}

func (g *game) despawn(who npc.NPC) { g.ecs.RemoveEntity(who.Entity().(ecs.Entity)) }

func (g *game) guards() (all []savedGuard) {
	for query := g.filter.Query(); query.Next(); {
		at, mind := query.Get()
		all = append(all, savedGuard{*at, mind.ID()})
	}
	return all
}

// Position and Step make the game a motion.Space.
func (g *game) Position(who npc.NPC) (motion.Point, bool) {
	at, _ := g.mapper.Get(who.Entity().(ecs.Entity))
	return *at, true
}

func (g *game) Step(who npc.NPC, goal motion.Point, distance float64) error {
	at, _ := g.mapper.Get(who.Entity().(ecs.Entity))
	*at = at.Towards(goal, distance)
	return nil
}
