package scripting_test

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

func (r *rehearsal) save(t testing.TB) []byte {
	t.Helper()
	var data bytes.Buffer
	if err := r.Save(&data); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

// resume loads a save into a fresh world with another seed and nobody in it.
func resume(t testing.TB, files fstest.MapFS, save []byte) (*rehearsal, []npc.Change) {
	t.Helper()
	lib, err := scripting.Load(files, nil)
	if err != nil {
		t.Fatal(err)
	}
	world, err := npc.NewWorld(lib, &npc.Options{Seed: 99, StandIns: true})
	if err != nil {
		t.Fatal(err)
	}
	r := watch(world)
	changes, err := world.Load(bytes.NewReader(save))
	if err != nil {
		t.Fatal(err)
	}
	return r, changes
}

func everyEvent(world *npc.World) *[]string {
	var events []string
	hear := func(e npc.Event) {
		events = append(events, fmt.Sprint(e.Time, e.Kind, e.Name, e.Intention, e.Plan, e.Fact, e.Ending, e.Text, e.Other, e.Level))
	}
	world.Listen(hear)
	world.Listen(hear, npc.Noted)
	return &events
}

func TestEveryCaseContinuesFromASaveAtAnyTick(t *testing.T) {
	eachCase(t, func(t *testing.T, files fstest.MapFS, _ string) {
		whole := start(t, files)
		events := everyEvent(whole.World)
		type moment struct {
			save   []byte
			events int
		}
		var moments []moment
		// Each tick in which something happens, the one after it, and a few in between.
		for quiet := 0; !whole.Idle() && whole.Now() < time.Hour; quiet++ {
			before := len(*events)
			if quiet < 2 || quiet%97 == 0 {
				moments = append(moments, moment{whole.save(t), before})
			}
			if whole.Update(rehearse.Tick); len(*events) > before {
				quiet = -1
			}
		}
		for _, m := range moments {
			r, changes := resume(t, files, m.save)
			at, later, again := r.Now(), everyEvent(r.World), r.save(t)
			r.finish()
			if len(changes) > 0 || !bytes.Equal(again, m.save) || !slices.Equal(*later, (*events)[m.events:]) || r.Digest() != whole.Digest() {
				t.Fatalf("saved at %v: changes %v\ngot  %q\nwant %q", at, changes, *later, (*events)[m.events:])
			}
		}
	})
}

func read(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestASaveOfVersion1OpensWhole(t *testing.T) {
	files, save := folder("plans.lua", string(read(t, "testdata/v1/plans.lua"))), read(t, "testdata/v1/v1.save")
	r, changes := resume(t, files, save)
	whole := start(t, files)
	rehearse.Run(whole.World, r.Now())
	whole.lines = nil
	if got, want := r.finish(), whole.finish(); len(changes) > 0 || got != want || strings.Count(got, "\n") != 5 {
		t.Errorf("changes %v\ngot:\n%s\nwant:\n%s", changes, got, want)
	}
}

// BenchmarkFirstSave has every plan reach one large table, which no save may have to go through.
func BenchmarkFirstSave(b *testing.B) {
	for _, plans := range []int{300, 3000} {
		source := fmt.Sprintf(`local shared = {}
			for i = 1, %d do
				shared[i] = { price = i, name = "item" .. i }
				plan("p" .. i) { goal = "g" .. i, run = function(me) me:wait(100 + shared[i].price) end }
				character("c" .. i) { goals = { "g" .. i } }
			end`, plans)
		b.Run(fmt.Sprint(plans), func(b *testing.B) {
			for b.Loop() {
				b.StopTimer()
				r := start(b, folder("a.lua", source))
				rehearse.Run(r.World, time.Second)
				b.StartTimer()
				r.save(b)
			}
		})
	}
}
