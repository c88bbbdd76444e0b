package scripting_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/scripting"
)

func TestRunningPlansFinishOnTheOldCodeAndNewChoicesUseTheNew(t *testing.T) {
	r := start(t, folder("a.lua", `mood "pride" mood "fear" action "bow" { takes = 1 }
		plan "greet" { goal = "greet", run = function() print("old greeting") end }
		plan "main" { goal = "main", propensities = { fear = 1 }, run = function(me)
			me:feel("fear", 0.5) me:wait(5) me:bow() me:achieve("greet") print("old ending", me:level("pride"))
		end }
		character "Ada" { goals = { "main" } }`))
	rehearse.Run(r.World, time.Second)
	lib, err := scripting.Load(folder("a.lua", `mood "joy" { baseline = 0.25 } mood "fear"
		plan "greet" { goal = "greet", run = function(me) print("new greeting", me:level("fear"), me:level("joy")) end }
		plan "main" { goal = "main", run = function() print("new main") end }
		character "Bob" { goals = { "main" } }`), nil)
	if err = errors.Join(err, r.Reload(lib)); err != nil {
		t.Fatal(err)
	}
	if got := r.finish(); got != "new greeting\t0.5\t0.25\nold ending\t0" || r.reports() != "" {
		t.Errorf("%s\n%s", got, r.reports())
	}
}

func TestAWatcherFollowsEveryWayOfSaving(t *testing.T) {
	version := func(word string) []byte {
		return []byte(`plan "p" { goal = "g", run = function() print("` + word + `") end } character "Ada" {}`)
	}
	dir := onDisk(t, "a.lua", string(version("one")))
	path := filepath.Join(dir, "a.lua")
	watcher, err := scripting.Watch(dir, nil)
	if err != nil {
		t.Fatal(err)
	}
	world, err := rehearse.NewWorld(watcher.Library(), 1)
	if err != nil {
		t.Fatal(err)
	}
	r, ada := watch(world), world.NPCs()[0]
	for _, step := range []struct {
		name        string
		save        func() error
		fault, want string
	}{
		{"in place, at the same size and time", func() error {
			info, err := os.Stat(path)
			return errors.Join(err, os.WriteFile(path, version("two"), 0o644), os.Chtimes(path, info.ModTime(), info.ModTime()))
		}, "", "two"},
		{"by rename", func() error {
			return errors.Join(os.WriteFile(path+".tmp", version("three"), 0o644), os.Rename(path, path+"~"), os.Rename(path+".tmp", path))
		}, "", "three"},
		{"broken", func() error { return os.WriteFile(path, []byte("\nplan {"), 0o644) }, "a.lua:2", "three"},
		{"deleted", func() error { return os.Remove(path) }, "no .lua files", "three"},
		{"under a new name in a new folder", func() error {
			return errors.Join(os.Mkdir(filepath.Join(dir, "sub"), 0o755), os.WriteFile(filepath.Join(dir, "sub", "b.lua"), version("four"), 0o644))
		}, "", "four"},
	} {
		if err := step.save(); err != nil {
			t.Fatal(err)
		}
		changed := false
		for deadline := time.Now().Add(time.Minute); !changed && time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
			changed, err = watcher.Update(world)
		}
		ada.Post("g")
		world.Update(time.Second)
		if got := r.lines[len(r.lines)-1]; !changed || got != step.want || (err == nil) != (step.fault == "") || err != nil && !strings.Contains(err.Error(), step.fault) {
			t.Errorf("saved %s: printed %q, with %v", step.name, got, err)
		}
	}
}
