package scripting

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

// stage is the world of one test.
type stage struct {
	runner   *testRunner
	world    *npc.World
	standIns map[string]*standIn
	subjects map[string]*subject
	printed  []string
}

type standIn struct {
	takes   time.Duration
	returns npc.Value
	fails   string
	instant bool
}

func newStage(runner *testRunner) (*stage, error) {
	s := &stage{runner: runner, standIns: map[string]*standIn{}, subjects: map[string]*subject{}}
	actions := map[string]npc.Action{}
	for _, spec := range runner.actions {
		actions[spec.Name] = s.addStandIn(spec)
	}
	var err error
	if s.world, err = npc.NewWorld(runner.source, &npc.Options{Seed: 1, Actions: actions}); err != nil {
		return nil, err
	}
	s.world.Listen(func(e npc.Event) {
		if who := s.subjects[e.Name]; e.Kind == npc.Printed {
			s.printed = append(s.printed, e.Text)
		} else if who != nil {
			who.note(e)
		}
	}, npc.PlanChosen, npc.NoPlanFits, npc.Said, npc.Printed, npc.Faulted)
	return s, nil
}

func (s *stage) addStandIn(spec npc.ActionSpec) npc.Action {
	in := &standIn{takes: spec.Takes, returns: spec.Returns, instant: !spec.Body && spec.Takes == 0}
	s.standIns[spec.Name] = in
	finish := func(a npc.Act) {
		switch {
		case a.Elapsed() < in.takes:
		case in.fails != "":
			a.Fail(in.fails)
		case in.returns.Kind() == npc.KindNil:
			a.Done()
		default:
			a.Done(in.returns)
		}
	}
	start := func(a npc.Act) {
		if who := s.subjects[a.NPC().Name()]; !spec.Query && len(who.did) < mostNoted {
			who.did = append(who.did, npc.NewFact(spec.Name, a.Args()...))
		}
		finish(a)
	}
	if in.instant {
		return npc.Action{Do: start, Query: spec.Query}
	}
	return npc.Action{Body: spec.Body, Start: start, Update: finish}
}

func testMethods() []testMethod {
	return []testMethod{
		{"spawn", "(name: string, fields?: Character): Subject", "Adds a character as the scripts declare them, if they do, with these fields on top.", spawnSubject},
		{"stand_in", "(action: string, fields: StandIn)", "Says how long an action takes, and what it returns or why it fails.", setStandIn},
		{"run", "(duration: Duration)", "Advances time, ten ticks to the second.", runFor},
	}
}

// readTable reads a method's last argument as a declaration's table is read.
func (c *testCall) readTable(kind string, read func(*fields)) {
	d := c.runner.declarer
	table, ok := c.State.Get(3).(*lua.LTable)
	if !ok {
		c.bad(3, "fields", "a table")
	}
	d.faults = nil
	f := d.fieldsOf(&declaration{kind: kind, name: c.text(2, "name")}, "", table)
	read(f)
	if f.rejectUnknown(); len(d.faults) > 0 {
		c.failf("%s", d.faults[0].Message)
	}
}

func spawnSubject(c *testCall) {
	who := c.declared(c.text(2, "name"))
	if c.Count() > 2 {
		c.readTable("character", func(f *fields) { who = overlay(who, characterOf(f)) })
	}
	handle, err := c.world.Spawn(who)
	if err != nil {
		c.failf("%v", err)
	}
	c.subjects[who.Name] = &subject{NPC: handle, name: who.Name}
	object := c.runner.object(subjectMethods(), c.subjects[who.Name])
	object.RawSetString("name", lua.LString(who.Name))
	c.answer = object
}

// declared returns the character of that name, or a blank one unless the name looks like a slip.
func (c *testCall) declared(name string) npc.Character {
	var names []string
	for _, who := range c.world.Cast() {
		if who.Name == name {
			return who
		}
		names = append(names, who.Name)
	}
	if hint := suggest.Hint(name, names); hint != "" && c.Count() <= 2 {
		c.failf("no character %q is declared%s; for a new one, give fields, even {}", name, hint)
	}
	return npc.Character{Name: name}
}

// overlay changes the levels that a test gives one by one, and its other fields whole.
func overlay(who, given npc.Character) npc.Character {
	who.Propensities, who.Relations = merged(who.Propensities, given.Propensities), merged(who.Relations, given.Relations)
	who.Choose, who.Desires = cmp.Or(given.Choose, who.Choose), cmp.Or(given.Desires, who.Desires)
	if len(given.Beliefs) > 0 {
		who.Beliefs = given.Beliefs
	}
	if len(given.Goals) > 0 {
		who.Goals = given.Goals
	}
	return who
}

func merged[V any](under, over map[string]V) map[string]V {
	all := maps.Collect(maps.All(under))
	maps.Copy(all, over)
	return all
}

func readStandIn(f *fields) standIn {
	return standIn{takes: f.duration("takes"), returns: f.data("returns"), fails: f.text("fails")}
}

func (c *testCall) standInNamed(name string) *standIn {
	if c.standIns[name] == nil {
		c.failf("no action %q is declared%s", name, suggest.Hint(name, slices.Sorted(maps.Keys(c.standIns))))
	}
	return c.standIns[name]
}

func setStandIn(c *testCall) {
	in := c.standInNamed(c.text(2, "action"))
	c.readTable("stand-in", func(f *fields) {
		given := readStandIn(f)
		if in.returns, in.fails = given.returns, given.fails; f.get("takes") == lua.LNil {
			return
		}
		if in.takes = given.takes; in.instant && in.takes > 0 {
			f.fault("takes", "the action is declared to take no time")
		}
	})
}

func runFor(c *testCall) {
	const longest = 7 * 24 * time.Hour
	end := c.world.Now() + c.duration(2)
	if end > longest {
		c.check(fmt.Errorf("a test may run for %v in all", longest))
	}
	rehearse.Run(c.world, end)
	if left := end - c.world.Now(); left > 0 {
		c.world.Update(left)
	}
}
