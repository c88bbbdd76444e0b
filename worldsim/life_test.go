package worldsim

import (
	"fmt"
	"io/fs"
	"maps"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/townsfolk/townsfolk/internal/parallel"
	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/story"
)

// troubles is a different few days of illness for each seed.
func troubles(seed uint64) []Illness {
	illnesses := []Illness{
		{Who: "spectator", At: at(7+Time(seed%9), 0), Daily: true},
		{Who: "musician", At: at(8+Time(seed%12), 30)},
		{Who: "Noor", At: at(8+Time(seed%13), 45)},
		{Who: "spectator", At: at(19, 5), Daily: true},
		{Who: "spectator", At: at(20, 10), Daily: true},
		{Who: "spectator", At: at(20, 30), Critical: true, Daily: true},
		{Who: "spectator", At: at(9+Time(seed%13), 20), Critical: true},
	}
	if seed%4 == 0 {
		illnesses = append(illnesses, Illness{Who: "musicians", At: at(24+19, 40), Critical: seed%8 == 0})
	}
	return illnesses
}

// watchForSwings fails the test if anyone gives up one walk for a second, that for the first, and that for the second again.
func watchForSwings(t *testing.T, town *Town) (afterTick func()) {
	const samePlace = 4
	type leg struct {
		goal    motion.Point
		began   Time
		arrived bool
	}
	legs := make([][]leg, len(town.residents))
	return func() {
		for i, r := range town.residents {
			last := len(legs[i]) - 1
			if last >= 0 && r.Position().DistanceTo(legs[i][last].goal) < samePlace/2 {
				legs[i][last].arrived = true
			}
			if r.pose != walking || last >= 0 && r.claim.DistanceTo(legs[i][last].goal) < samePlace {
				continue
			}
			legs[i] = append(legs[i][max(last-2, 0):], leg{goal: r.claim, began: town.now})
			if l := legs[i]; len(l) == 4 && town.now-l[0].began < Hour && !l[0].arrived && !l[1].arrived && !l[2].arrived &&
				l[0].goal.DistanceTo(l[2].goal) < samePlace && l[1].goal.DistanceTo(l[3].goal) < samePlace {
				t.Errorf("seed %d, day %d, %v: %s swings between %v and %v", town.seed, town.now.Day(), town.now, r.name, l[0].goal, l[1].goal)
			}
		}
	}
}

// talkativePlans has everyone say whatever they might mutter.
func talkativePlans() npc.Source {
	files := fstest.MapFS{}
	for _, name := range must(fs.Glob(Plans(), "*.lua")) {
		files[name] = &fstest.MapFile{Data: must(fs.ReadFile(Plans(), name))}
	}
	files["talk.lua"] = &fstest.MapFile{Data: []byte(`require("town").mutter = function(me, lines, ...) me:speak(lines, ...) end`)}
	return must(scripting.Load(files, nil))
}

// troubledTown adds to the troubles a second fall beside the first, and on the next night the thief's.
func troubledTown(t *testing.T, seed uint64, plans npc.Source) *Town {
	temperaments := []Temperament{"", "neuroticism=0.4", "agreeableness=-0.4", "agreeableness=0.3,conscientiousness=0.3"}
	town := newTown(t, Options{Seed: seed, Start: at(6, 0), Plans: plans, Temperament: temperaments[seed/8%4]}, troubles(seed)...)
	thief := town.residents[slices.IndexFunc(town.residents, func(r *Resident) bool { return r.role == pickpocket })]
	town.illnesses = append(town.illnesses, Illness{Who: spectator, At: at(20, 31), Critical: true}, Illness{Who: thief.name, At: at(24+20, 25), Critical: true})
	return town
}

func TestEveryPlanIsChosenAllLinesAreSpokenAndNobodySwingsBetweenErrands(t *testing.T) {
	testenv.Slow(t)
	plans, unused := talkativePlans(), map[string]bool{}
	for _, p := range newTown(t, Options{}).minds.Plans() {
		unused[p.Name] = true
	}
	for _, set := range must(plans.Open(npc.Host{})).Lines {
		unused["lines "+set.Name] = true
	}
	const troubled, plain = 120, 240
	_ = parallel.Each(troubled+plain, func(i int) (map[string]bool, error) { // the work has no errors to give
		town, end := newTown(t, Options{Seed: uint64(i), Plans: plans}, Illness{Who: spectator, At: at(20, 30), Critical: true}), at(22, 0)
		if i < troubled {
			town, end = troubledTown(t, uint64(i), plans), at(48+12, 0)
		}
		used := map[string]bool{}
		town.minds.Listen(func(e npc.Event) {
			used[e.Plan], used["lines "+e.Line[:max(strings.LastIndex(e.Line, "."), 0)]] = true, true
		}, npc.PlanChosen, npc.Said)
		for watch := watchForSwings(t, town); town.Now() < end; watch() {
			town.Tick()
		}
		return used, nil
	}, func(used map[string]bool) {
		maps.DeleteFunc(unused, func(name string, _ bool) bool { return used[name] })
	})
	if len(unused) > 0 {
		t.Errorf("never chosen or spoken: %q", slices.Sorted(maps.Keys(unused)))
	}
}

func liveHeap() uint64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}

func TestThirtyDaysOfIllnessKeepMemoryFlat(t *testing.T) {
	testenv.Slow(t)
	before := liveHeap()
	town := newTown(t, Options{Seed: 1}, troubles(1)...)
	town.Narrate(func(Time, story.Line) {})
	town.minds.KeepDecisions(16)
	runTo(town, at(15*24+4, 0))
	half := liveHeap() - before
	runTo(town, at(30*24+4, 0))
	whole := liveHeap() - before
	if t.Logf("%d kB after 15 days, %d kB after 30", half>>10, whole>>10); whole > half*115/100 {
		t.Error("memory grew")
	}
	runtime.KeepAlive(town)
}

// chains returns the story lines that name the patient, on the day of an illness and on the next.
func chains(t *testing.T, seed uint64, illness Illness) (today, tomorrow []string) {
	town := newTown(t, Options{Seed: seed, Start: min(illness.At-Hour, DefaultStart)}, illness)
	patient := ""
	town.Listen(func(e Event) {
		if e.Kind == FellIll {
			patient = e.Who
		}
	})
	town.Narrate(func(when Time, line story.Line) {
		if patient == "" || line.Major || !slices.Contains(line.Who, patient) && !strings.Contains(line.Text, patient) {
			return
		}
		if when < at(24+4, 0) {
			today = append(today, line.Text)
		} else {
			tomorrow = append(tomorrow, line.Text)
		}
	})
	runTo(town, at(24+19, 0))
	return today, tomorrow
}

func TestTheHourAndTheRoleEachGiveTheirOwnChain(t *testing.T) {
	count := int(seeds(10))
	for _, c := range []struct {
		illness Illness
		signs   []string // each run shows one of them
	}{
		{Illness{Who: "spectator", At: at(8, 0)}, []string{" bed", "dragged on", "see the doctor"}},
		{Illness{Who: "spectator", At: at(19, 20)}, []string{" bed", "spoil the concert", "cry off", "see the doctor", "slipped out", "an arm home", "a bench", "this was the end"}},
		{Illness{Who: "spectator", At: at(20, 30)}, []string{"slipped out", "an arm home", "a bench", "this was the end"}},
		{Illness{Who: "musician", At: at(8, 0)}, []string{"warned the band", "kept it from the band"}},
		{Illness{Who: "musician", At: at(19, 20)}, []string{"resolved to play", "pulled out", "to cover"}},
		{Illness{Who: "musician", At: at(20, 30)}, []string{"resolved to play", "pulled out", "to cover"}},
		{Illness{Who: "spectator", At: at(20, 30), Critical: true}, []string{"first aid", "the doctor"}},
	} {
		t.Run(fmt.Sprint(c.illness.Who, " ", c.illness.At, " ", c.illness.Critical), func(t *testing.T) {
			t.Parallel()
			traces := 0
			for seed := range uint64(count) {
				today, tomorrow := chains(t, seed, c.illness)
				told := strings.Join(today, "\n")
				if !slices.ContainsFunc(c.signs, func(sign string) bool { return strings.Contains(told, sign) }) {
					t.Errorf("seed %d has none of %q in:\n%s", seed, c.signs, told)
				}
				if slices.ContainsFunc(tomorrow, isTrace) {
					traces++
				}
			}
			if traces < count*7/10 {
				t.Errorf("the next day shows traces in %d runs of %d", traces, count)
			}
		})
	}
}

// isTrace tells what follows from an illness from the quarrels and coffees of any day.
func isTrace(line string) bool {
	return slices.ContainsFunc([]string{
		"thank", "collapse", "had been ill", "illness", "on hearing", "calling on", "brooding", " bed", "dragged on", "doctor", "fever",
	}, func(sign string) bool { return strings.Contains(line, sign) })
}

func TestFearSpreadsToTheAnxiousMoreThanTheSteady(t *testing.T) {
	var caught [2]float64 // by the steady, by the anxious
	for seed := range seeds(10) {
		town := newTown(t, Options{Seed: seed})
		runTo(town, at(20, 20))
		town.minds.Listen(func(e npc.Event) {
			if level := e.NPC.Level("neuroticism"); e.Plan == "catch the fear" && level > 0 {
				caught[1]++
			} else if e.Plan == "catch the fear" {
				caught[0]++
			}
		}, npc.PlanChosen)
		for i := 0; i < len(town.residents); i += 4 {
			town.residents[i].mind.Feel("fear", 1)
		}
		runTo(town, at(20, 40))
	}
	if caught[1] <= 2*caught[0] {
		t.Errorf("the steady caught it %v times, the anxious %v", caught[0], caught[1])
	}
}

func TestNewsReachesThoseWhoDidNotSeeOnlyByWordOfMouth(t *testing.T) {
	town := newTown(t, Options{Seed: 1}, Illness{Who: "spectator", At: at(20, 30), Critical: true})
	events := recordEvents(town)
	runTo(town, at(24+13, 0))
	told := 0
	for _, r := range town.residents {
		saw := slices.ContainsFunc(*events, func(e Event) bool { return e.Who == r.name && (e.Kind == Witnessed || e.Kind == FellIll) })
		for _, b := range r.mind.Inspect().Beliefs {
			if b.Name != "news" || b.Args[0].Text() != "collapsed" || saw || r.role == Doctor {
				continue
			}
			if told++; b.Own || b.Perceived || len(b.Tellers) == 0 {
				t.Errorf("%s knows %+v without being told", r.name, b)
			}
		}
	}
	if told == 0 {
		t.Error("nobody was told")
	}
}

func TestNoPlanNamesAResident(t *testing.T) {
	town := newTown(t, Options{})
	for _, entry := range must(planFiles.ReadDir("plans")) {
		source, _ := planFiles.ReadFile("plans/" + entry.Name())
		for _, r := range town.residents {
			if strings.Contains(string(source), `"`+r.name+`"`) {
				t.Errorf("%s names %s", entry.Name(), r.name)
			}
		}
	}
}

func TestTheBodyDrivesMealsAndACollapseGivesThePickpocketTheirChance(t *testing.T) {
	count, thefts := int(seeds(10)), 0
	for seed := range uint64(count) {
		town := newTown(t, Options{Seed: seed, Start: at(6, 0)}, Illness{Who: "spectator", At: at(20, 30), Critical: true})
		meals := map[string]int{}
		town.minds.Listen(func(e npc.Event) {
			if e.Kind == npc.OpportunityCame && town.Concert() != Paused {
				t.Errorf("seed %d: %s stole at %v, with no distraction", seed, e.Name, town.Now())
			} else if e.Kind == npc.PlanChosen && e.Plan == "take the loot" {
				thefts++
			} else if e.Kind == npc.PlanChosen && e.Plan == "stop for a meal" {
				if meals[e.Name]++; e.NPC.Level("hunger") < 0.33 {
					t.Errorf("seed %d: %s ate without being hungry", seed, e.Name)
				}
			}
		}, npc.PlanChosen, npc.OpportunityCame, npc.Said)
		runTo(town, at(22, 0))
		for _, r := range town.residents {
			if r.role != Visitor && (meals[r.name] < 1 || meals[r.name] > 4) {
				t.Errorf("seed %d: %s stopped for %d meals", seed, r.name, meals[r.name])
			}
		}
	}
	if thefts < count/2 {
		t.Errorf("%d thefts in %d evenings", thefts, count)
	}
}
