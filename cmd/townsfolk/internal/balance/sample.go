// Package balance measures how often each plan of a library wins, against each trait.
package balance

import (
	"cmp"
	"maps"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/townsfolk/townsfolk/internal/parallel"
	"github.com/townsfolk/townsfolk/internal/probe"
	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

// Options say how much to sample.
type Options struct {
	Seed     uint64
	Samples  int // 0 for the method's default
	For      time.Duration
	Progress func(done, total int)
}

type sampler struct {
	Options
	source npc.Source
}

// Measure runs the library's characters with fresh traits. With none, it runs
// the town if the plans are for that, and otherwise only the choices themselves.
func Measure(title string, source npc.Source, options Options) (*Report, error) {
	world, err := npc.NewWorld(source, &npc.Options{Seed: options.Seed, StandIns: true})
	if err != nil {
		return nil, err
	}
	s, report := sampler{options, source}, newReport(world)
	sample, samples := s.runCast, 1000
	report.Title, report.Method = title, "The declared characters were run, with new traits and a new seed each time."
	if len(world.Cast()) == 0 && isForTheTown(world) {
		sample, samples = s.runTown, 40
		report.Method = "The town was run for a day and a half, with a few illnesses and a new seed each time."
	} else if len(world.Cast()) == 0 {
		sample = s.probeChoices
		report.Method = "No character is declared, so each choice was made alone, as if every condition held, with every propensity drawn at random."
	}
	samples = cmp.Or(options.Samples, samples)
	err = parallel.Each(samples, func(i int) (*Report, error) { return sample(options.Seed + uint64(i)) }, func(one *Report) {
		report.merge(one)
		report.Samples++
		options.Progress(report.Samples, samples)
	})
	return report, err
}

func isForTheTown(world *npc.World) bool {
	serves := func(trigger string) bool {
		return slices.ContainsFunc(world.Plans(), func(p npc.Plan) bool { return probe.Trigger(p) == trigger })
	}
	return serves("goal live") && serves("on_belief critical")
}

func (s sampler) runCast(seed uint64) (*Report, error) {
	world, err := npc.NewWorld(s.source, &npc.Options{Seed: seed, StandIns: true})
	if err != nil {
		return nil, err
	}
	report, random := newReport(world), rand.New(rand.NewPCG(seed, 1))
	finish := report.watch(world)
	for _, who := range world.Cast() {
		levels := map[string]float64{}
		maps.Copy(levels, who.Propensities)
		for _, trait := range report.Traits {
			levels[trait] = 2*random.Float64() - 1
		}
		who.Propensities, who.Played = levels, false // nobody is there to choose
		if _, err := world.Spawn(who); err != nil {
			return nil, err
		}
	}
	rehearse.Run(world, s.For)
	finish()
	return report, nil
}

func (s sampler) runTown(seed uint64) (*Report, error) {
	const start, length = worldsim.Day + 6*worldsim.Hour, 40 * worldsim.Hour
	town, err := worldsim.New(&worldsim.Options{Seed: seed, Start: start, Plans: s.source})
	if err != nil {
		return nil, err
	}
	report, random := newReport(town.Minds()), rand.New(rand.NewPCG(seed, 2))
	finish := report.watch(town.Minds())
	anyTime := func() worldsim.Time { return start + worldsim.Time(random.Int64N(int64(16*worldsim.Hour))) }
	for _, illness := range []worldsim.Illness{
		{Who: "spectator", At: start.Next(worldsim.ConcertStart + 30*worldsim.Minute), Critical: true},
		{Who: "spectator", At: start.Next(worldsim.ConcertStart + 10*worldsim.Minute)},
		{Who: "musician", At: anyTime()}, {Who: "spectator", At: anyTime()},
		{Who: town.Residents()[random.IntN(len(town.Residents()))].Name(), At: anyTime(), Critical: seed%2 == 0},
	} {
		if err := town.Schedule(illness); err != nil {
			return nil, err
		}
	}
	for town.Now() < start+length {
		town.Tick()
	}
	finish()
	return report, nil
}

func (s sampler) probeChoices(seed uint64) (*Report, error) {
	world, err := npc.NewWorld(s.source, &npc.Options{Seed: seed, StandIns: true})
	if err != nil {
		return nil, err
	}
	report, random, plans := newReport(world), rand.New(rand.NewPCG(seed, 3)), world.Plans()
	levels := map[string]float64{}
	for _, p := range world.Propensities() {
		levels[p.Name] = 2*random.Float64() - 1
	}
	for _, group := range report.Groups() {
		var rivals []npc.Plan
		for _, p := range group {
			rivals = append(rivals, plans[report.index[p.Name]])
		}
		contest, err := probe.New(rivals, seed)
		if err != nil {
			return nil, err
		}
		winner, err := contest.Winner(levels, npc.Choice{})
		if err != nil {
			return nil, err
		}
		for _, p := range group {
			report.count(p.Name, p.Name == winner, func(trait string) float64 { return levels[trait] })
		}
	}
	return report, nil
}
