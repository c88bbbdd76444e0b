package scripting_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

// A panic that was recovered would still show in a message.
func rejectPanic(t *testing.T, message, source string) {
	for _, sign := range []string{"runtime error", "panicked", "interface conversion"} {
		if strings.Contains(message, sign) && !strings.Contains(source, sign) {
			t.Fatal(message)
		}
	}
}

func FuzzLoadAndRun(f *testing.F) {
	paths, _ := filepath.Glob("testdata/cases/*.lua")
	for _, path := range paths {
		if source, err := os.ReadFile(path); err == nil {
			f.Add(string(source))
		}
	}
	f.Fuzz(func(t *testing.T, source string) {
		lib, err := scripting.Load(folder("a.lua", source), &scripting.Options{Limits: scripting.Limits{LoadInstructions: 50_000}})
		if err != nil {
			if e := (*npc.Error)(nil); !errors.As(err, &e) || e.File != "a.lua" {
				t.Fatalf("an error without its file: %v", err)
			}
			rejectPanic(t, err.Error(), source)
			return
		}
		world, err := npc.NewWorld(lib, &npc.Options{StandIns: true, Limits: npc.Limits{Instructions: 5000, Intentions: 20}})
		if err != nil {
			return
		}
		r := watch(world)
		for _, who := range world.Cast() {
			if _, err := world.Spawn(who); err != nil {
				t.Fatal(err)
			}
		}
		rehearse.Run(world, 12*time.Second)
		rejectPanic(t, r.reports(), source)
	})
}
