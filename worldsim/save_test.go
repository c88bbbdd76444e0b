package worldsim

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"testing"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/motion"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

func saved(t testing.TB, town *Town) []byte {
	t.Helper()
	var data bytes.Buffer
	if err := town.Save(&data); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func loaded(t testing.TB, save []byte) *Town {
	t.Helper()
	town, changes, err := Load(bytes.NewReader(save), &Options{Plans: must(sharedPlans()), Map: must(sharedMap())})
	if err != nil || len(changes) > 0 {
		t.Fatal(changes, err)
	}
	return town
}

func everyEvent(town *Town) *[]string {
	var events []string
	town.Listen(func(e Event) { events = append(events, fmt.Sprint(e)) })
	town.minds.Listen(func(e npc.Event) { events = append(events, fmt.Sprint(e.Time, e.Kind, e.Name, e.Plan, e.Text)) }, npc.PlanChosen, npc.PlanEnded, npc.Said)
	return &events
}

func TestATownContinuesFromASaveAtAnyTick(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 6))
	for seed := range seeds(10) {
		end := at(24+9, 0)
		whole := newTown(t, Options{Seed: seed, Start: at(16, 0), Residents: []int{50, 90}[seed%5/4]}, troubles(seed)...)
		events := everyEvent(whole)
		// Three anywhere, three in the emergency, and the two ticks in which it breaks.
		moments := []Time{at(20, 30), at(20, 30) + 1}
		for range 3 {
			moments = append(moments, at(16, 0)+Time(random.IntN(16*3600)), at(20, 30)+Time(random.IntN(30*60)))
		}
		slices.Sort(moments)
		saves, told := make([][]byte, len(moments)), make([]int, len(moments))
		for i, moment := range moments {
			runTo(whole, moment)
			saves[i], told[i] = saved(t, whole), len(*events)
		}
		runTo(whole, end)
		for i, moment := range moments {
			town := loaded(t, saves[i])
			later := everyEvent(town)
			if runTo(town, end); !slices.Equal(*later, (*events)[told[i]:]) || town.Digest() != whole.Digest() {
				t.Fatalf("seed %d, saved at %v:%02d: the runs differ", seed, moment, moment%Minute)
			}
		}
	}
}

func TestATownSaveOfVersion1Opens(t *testing.T) {
	town, _, err := Load(bytes.NewReader(must(os.ReadFile("testdata/v1.save"))), nil)
	if err != nil {
		t.Fatal(err)
	}
	events := recordEvents(town)
	if town.Now() != at(20, 35) || town.Concert() != Paused || len(town.Residents()) != 50 || len(town.collapsed) != 1 {
		t.Fatalf("it is %v, the concert is %v, and %d are down", town.Now(), town.Concert(), len(town.collapsed))
	}
	if runTo(town, at(23, 0)); len(ofKind(*events, Recovered)) == 0 || len(ofKind(*events, FellIll)) != 1 || len(ofKind(*events, Faulted, Stuck)) > 0 {
		t.Errorf("%+v", *events)
	}
}

func TestASaveWithSomeoneOffItsOwnMapIsRefused(t *testing.T) {
	for name, spoil := range map[string]func(*Resident){
		"no such home":    func(r *Resident) { r.home = &layout.Place{Index: 9999} },
		"no workplace":    func(r *Resident) { r.workplace = nil },
		"standing off it": func(r *Resident) { r.body.Put(motion.Point{X: 5000}) },
		"a claim past it": func(r *Resident) { r.claim.Y = 5000 },
	} {
		town := newTown(t, Options{Residents: 6})
		spoil(town.residents[3])
		if _, err := town.Load(bytes.NewReader(saved(t, town))); !errors.Is(err, npc.ErrDamagedSave) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func FuzzLoad(f *testing.F) {
	town := must(New(&Options{Residents: 6, Start: at(19, 50)}))
	town.minds.KeepDecisions(1)
	town.Click(town.residents[5])
	town.Click(town.residents[5])
	runTo(town, at(19, 55))
	for _, save := range [][]byte{saved(f, town), must(os.ReadFile("testdata/v1.save"))} {
		sound, version, err := envelope.Read(bytes.NewReader(save), envelope.Town, saveVersion)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(version == 1, []byte(sound))
		f.Add(version == 1, []byte(sound[:1]+"remapped"+sound[9:])) // another fingerprint
	}
	everyEvent(town)
	f.Fuzz(func(t *testing.T, old bool, payload []byte) {
		var sealed bytes.Buffer
		if err := envelope.Write(&sealed, envelope.Town, map[bool]uint32{true: 1, false: saveVersion}[old], payload); err != nil {
			t.Fatal(err)
		}
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := town.Load(&sealed)
		runtime.ReadMemStats(&after)
		if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 4<<20+1000*uint64(len(payload)) {
			t.Fatalf("%d bytes took %d", len(payload), allocated)
		}
		if err == nil {
			for _, r := range town.residents {
				r.mind.Inspect()
			}
			runTo(town, town.Now()+2*Minute)
		}
	})
}

func BenchmarkSaves(b *testing.B) {
	for _, residents := range []int{50, 1000, 10_000} {
		town := newTown(b, Options{Seed: 1, Residents: residents}, Illness{Who: "spectator", At: at(20, 30), Critical: true})
		runTo(town, at(20, 35))
		data := saved(b, town)
		b.Run(fmt.Sprint("save ", residents), func(b *testing.B) {
			for b.Loop() {
				if err := town.Save(io.Discard); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(len(data))/1000, "kB")
		})
		b.Run(fmt.Sprint("load ", residents), func(b *testing.B) {
			for b.Loop() {
				if changes, err := town.Load(bytes.NewReader(data)); err != nil || len(changes) > 0 {
					b.Fatal(changes, err)
				}
			}
		})
		b.Run(fmt.Sprint("load into a new town ", residents), func(b *testing.B) {
			for b.Loop() {
				loaded(b, data)
			}
		})
	}
}

func TestAGrownTownSavedInABurstGoesOnTheSame(t *testing.T) {
	town := newTown(t, Options{Seed: 1, Residents: 5 * turnsPerTick})
	runTo(town, town.Now()+2)
	other := loaded(t, saved(t, town))
	runTo(town, at(19, 30))
	if runTo(other, at(19, 30)); town.Digest() != other.Digest() {
		t.Error("the loaded town went another way")
	}
}
