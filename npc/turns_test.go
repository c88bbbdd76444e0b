package npc_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// busyWorld has plans that take turns in different ways, each of which prints at every turn.
func busyWorld(t *testing.T, turnsPerTick int) *npc.World {
	mark := func(me *npc.Me) { me.Print("") }
	again := func(goal string) func(*npc.Me) { return func(me *npc.Me) { me.Post(goal) } }
	every := func(d time.Duration) npc.Code {
		return npc.Steps(slices.Repeat([]func(*npc.Me){mark, wait(d)}, 1000)...)
	}
	return newWorld(t, &npc.Library{Plans: []npc.Plan{
		{Name: "start", OnBelief: "scream", Run: npc.Steps(mark)},
		{Name: "fret", Goal: "fret", Run: npc.Steps(mark, again("fret"))},
		{Name: "nap", Goal: "nap", Run: npc.Steps(wait(7*time.Second), mark)},
		{Name: "spin", Goal: "spin", Run: every(0)},
		{Name: "tick", Goal: "tick", Run: every(time.Second)},
	}}, &npc.Options{TurnsPerTick: turnsPerTick})
}

func spawnMany(t *testing.T, world *npc.World, count int, goal ...string) (crowd []npc.NPC) {
	for range count {
		crowd = append(crowd, spawn(t, world, npc.Character{Name: fmt.Sprint(goal, len(world.NPCs())), Goals: goals(goal...)}))
	}
	return crowd
}

// turnsTaken runs some ticks and gives the seconds at which each NPC printed, and the most that did in one tick.
func turnsTaken(world *npc.World, ticks int) (seconds map[npc.NPC][]int, busiest int) {
	seconds, perTick := map[npc.NPC][]int{}, map[time.Duration]int{}
	defer world.Listen(func(e npc.Event) {
		seconds[e.NPC] = append(seconds[e.NPC], int(e.Time/time.Second))
		perTick[e.Time]++
		busiest = max(busiest, perTick[e.Time])
	}, npc.Printed)()
	tick(world, ticks)
	return seconds, busiest
}

func TestABurstIsSpreadOverTicksAndNobodyMissesIt(t *testing.T) {
	world := busyWorld(t, 10)
	crowd := spawnMany(t, world, 95)
	for _, who := range crowd {
		who.Perceive("scream")
	}
	if tick(world, 1); world.Idle() {
		t.Error("the world is idle while some wait for a turn")
	}
	seconds, _ := turnsTaken(world, 20)
	for i, who := range crowd[10:] {
		if !slices.Equal(seconds[who], []int{2 + i/10}) {
			t.Fatalf("%s reacted at %v", who.Name(), seconds[who])
		}
	}
	if !world.Idle() {
		t.Error("the backlog never emptied")
	}
}

func TestTheCapServesEveryone(t *testing.T) {
	for limit := 1; limit <= 19; limit++ {
		world := busyWorld(t, limit)
		fretting, ticking := spawnMany(t, world, 10, "fret"), spawnMany(t, world, 10, "tick")
		tick(world, 40) // until every timer has been set
		const ticks = 200
		seconds, busiest := turnsTaken(world, ticks)
		for _, who := range append(fretting, ticking...) {
			if got, fair := len(seconds[who]), limit*ticks/20; got < fair-2 || got > fair+2 || busiest != limit {
				t.Fatalf("with a cap of %d, %s had %d turns of a fair %d, and one tick had %d", limit, who.Name(), got, fair, busiest)
			}
		}
	}
}

func TestTimersAreKeptUnderACapAndAThinkRate(t *testing.T) {
	world := busyWorld(t, 4)
	napper := spawnMany(t, world, 1, "nap")[0]
	napper.ThinkEvery(time.Hour)
	spawnMany(t, world, 100, "fret")
	if seconds, _ := turnsTaken(world, 30); !slices.Equal(seconds[napper], []int{8}) {
		t.Errorf("a nap of 7 s from 1 s ended at %v", seconds[napper])
	}
}

func TestAThinkRateIsKeptAndStaggered(t *testing.T) {
	for _, goal := range []string{"fret", "spin"} {
		world := busyWorld(t, 0)
		crowd := spawnMany(t, world, 200, goal)
		for _, who := range crowd {
			who.ThinkEvery(10 * time.Second)
		}
		tick(world, 1)
		seconds, busiest := turnsTaken(world, 100)
		for _, who := range crowd {
			if len(seconds[who]) != 10 || busiest > 40 {
				t.Fatalf("%s thought at %v, and %d did in one tick", who.Name(), seconds[who], busiest)
			}
		}
		crowd[0].ThinkEvery(0)
		if seconds, _ = turnsTaken(world, 5); len(seconds[crowd[0]]) != 5 {
			t.Errorf("without a rate %s thought at %v", crowd[0].Name(), seconds[crowd[0]])
		}
	}
}

func TestASaveKeepsEveryonesPlaceInTheQueue(t *testing.T) {
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 0))
		limit := 1 + random.IntN(6)
		world, other := busyWorld(t, limit), busyWorld(t, limit)
		for range 25 {
			who := spawnMany(t, world, 1, []string{"fret", "nap", "spin", "tick"}[random.IntN(4)])[0]
			who.ThinkEvery(time.Duration(random.IntN(4)) * time.Second)
			tick(world, random.IntN(2))
		}
		world.NPCs()[random.IntN(25)].Remove()
		load(t, other, save(t, world))
		tick(world, 40)
		if tick(other, 40); world.Digest() != other.Digest() {
			t.Fatalf("seed %d: the loaded world went another way", seed)
		}
	}
}
