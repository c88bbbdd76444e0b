package scripting_test

import (
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

func folder(nameThenSource ...string) fstest.MapFS {
	files := fstest.MapFS{}
	for i := 0; i < len(nameThenSource); i += 2 {
		files[nameThenSource[i]] = &fstest.MapFile{Data: []byte(nameThenSource[i+1])}
	}
	return files
}

// rehearsal is a world of a script's own characters, and what they have printed.
type rehearsal struct {
	*npc.World
	lines []string
}

func start(t testing.TB, files fstest.MapFS) *rehearsal {
	t.Helper()
	lib, err := scripting.Load(files, nil)
	if err != nil {
		t.Fatal(err)
	}
	world, err := rehearse.NewWorld(lib, 1)
	if err != nil {
		t.Fatal(err)
	}
	return watch(world)
}

func watch(world *npc.World) *rehearsal {
	r := &rehearsal{World: world}
	world.Listen(func(e npc.Event) {
		if e.Kind != npc.Faulted {
			r.lines = append(r.lines, rehearse.Line(e))
		}
	}, npc.Said, npc.Printed, npc.Faulted)
	return r
}

func (r *rehearsal) finish() string {
	rehearse.Run(r.World, time.Hour)
	return strings.Join(r.lines, "\n")
}

func (r *rehearsal) reports() string {
	var reports []string
	for _, e := range r.Errors() {
		reports = append(reports, e.Report())
	}
	return strings.Join(reports, "\n")
}

// inPlan puts statements on line 2 of a plan that Ada runs.
func inPlan(statements string) string {
	return "plan 'main' { goal = 'main', run = function(me)\n" + statements + "\nend }\ncharacter 'Ada' { goals = { 'main' } }\n"
}

// inCondition is inPlan for a condition, which runs outside any coroutine.
func inCondition(statements string) string {
	return strings.Replace(inPlan(statements), "run =", "run = function() end, when =", 1)
}

func wantAll(t *testing.T, got string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("want %q in:\n%.2000s", part, got)
		}
	}
}

func startWith(t *testing.T, actions map[string]npc.Action, source string) *rehearsal {
	t.Helper()
	lib, err := scripting.Load(folder("a.lua", source), nil)
	if err != nil {
		t.Fatal(err)
	}
	world, err := npc.NewWorld(lib, &npc.Options{Actions: actions})
	if err == nil {
		_, err = world.Spawn(world.Cast()[0])
	}
	if err != nil {
		t.Fatal(err)
	}
	return watch(world)
}
