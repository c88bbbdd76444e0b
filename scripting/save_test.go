package scripting_test

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/internal/envelope"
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

func fixture(t testing.TB) (files fstest.MapFS, save []byte) {
	t.Helper()
	source, sourceErr := os.ReadFile("testdata/v1/plans.lua")
	save, saveErr := os.ReadFile("testdata/v1/v1.save")
	if err := errors.Join(sourceErr, saveErr); err != nil {
		t.Fatal(err)
	}
	return folder("plans.lua", string(source)), save
}

func TestASaveOfVersion1OpensWhole(t *testing.T) {
	files, save := fixture(t)
	r, changes := resume(t, files, save)
	whole := start(t, files)
	rehearse.Run(whole.World, r.Now())
	whole.lines = nil
	if got, want := r.finish(), whole.finish(); len(changes) > 0 || got != want || strings.Count(got, "\n") != 5 {
		t.Errorf("changes %v\ngot:\n%s\nwant:\n%s", changes, got, want)
	}
}

// FuzzLoad seals each payload properly, so that the checksum does not shield the reader.
func FuzzLoad(f *testing.F) {
	files, _ := fixture(f)
	// A journal can make a plan build whatever a script may, so that is kept small here.
	lib, err := scripting.Load(files, &scripting.Options{Limits: scripting.Limits{TableSize: 1000}})
	if err != nil {
		f.Fatal(err)
	}
	world, err := rehearse.NewWorld(lib, 1)
	if err != nil {
		f.Fatal(err)
	}
	r := watch(world)
	for !r.Idle() {
		payload, _, err := envelope.Read(bytes.NewReader(r.save(f)), envelope.Minds, 2)
		if err != nil {
			f.Fatal(err)
		}
		f.Add([]byte(payload))
		rehearse.Run(r.World, r.Now()+1500*time.Millisecond)
	}
	f.Fuzz(func(t *testing.T, payload []byte) {
		var sealed bytes.Buffer
		if err := envelope.Write(&sealed, envelope.Minds, 2, payload); err != nil {
			t.Fatal(err)
		}
		var before, after runtime.MemStats
		digest := r.Digest()
		runtime.ReadMemStats(&before)
		_, err := r.Load(&sealed)
		runtime.ReadMemStats(&after)
		if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 1<<20+1000*uint64(len(payload)) {
			t.Fatalf("%d bytes took %d", len(payload), allocated)
		}
		if err != nil && r.Digest() != digest {
			t.Fatal("a refused save changed the world")
		}
		for i := 0; err == nil && i < 12; i++ {
			for _, who := range r.NPCs() {
				who.Inspect()
			}
			r.Update(2 * time.Second)
		}
		r.lines = nil
		rejectPanic(t, r.reports(), "")
	})
}
