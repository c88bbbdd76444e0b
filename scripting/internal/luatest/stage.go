package luatest

import (
	"cmp"
	"maps"
	"slices"
	"time"

	lua "github.com/yuin/gopher-lua"

	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/bridge"
	"github.com/townsfolk/townsfolk/scripting/internal/forms"
)

// stage is the world of one test.
type stage struct {
	runner   *runner
	world    *npc.World
	standIns map[string]*standIn
	subjects map[string]*subject
	printed  []string
}

type standIn struct {
	forms.StandIn
	instant bool
}

func newStage(runner *runner) (*stage, error) {
	s := &stage{runner: runner, standIns: map[string]*standIn{}, subjects: map[string]*subject{}}
	actions := map[string]npc.Action{}
	for _, spec := range runner.actions {
		actions[spec.Name] = s.addStandIn(spec)
	}
	var err error
	if s.world, err = npc.NewWorld(runner.Program, &npc.Options{Seed: 1, Actions: actions}); err != nil {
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
	in := &standIn{StandIn: forms.StandIn{Takes: spec.Takes, Returns: spec.Returns}, instant: !spec.Body && spec.Takes == 0}
	s.standIns[spec.Name] = in
	finish := func(a npc.Act) {
		switch {
		case a.Elapsed() < in.Takes:
		case in.Fails != "":
			a.Fail(in.Fails)
		case in.Returns.Kind() == npc.KindNil:
			a.Done()
		default:
			a.Done(in.Returns)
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

func testMethods() []method {
	return []method{
		newMethod("spawn", "Subject", "Adds a character as the scripts declare them, if they do, with these fields on top.", spawnSubject,
			bridge.Param{Name: "name", Type: bridge.Text}, bridge.Param{Name: "fields", Type: bridge.Character, Optional: true}),
		newMethod("stand_in", "", "Says how long an action takes, and what it returns or why it fails.", setStandIn,
			bridge.Param{Name: "action", Type: bridge.Text}, bridge.Param{Name: "fields", Type: bridge.StandIn}),
		newMethod("run", "", "Advances time at ten ticks a second, by at most a week in all.", runFor,
			bridge.Param{Name: "duration", Type: bridge.Duration}),
	}
}

// readTable reads the table that follows a name as a declaration's is read, and fails the test on its first fault.
func (c *call) readTable(kind string, read func(*forms.Table)) {
	var faults []*npc.Error
	read(forms.NewTable(c.runner.Runtime, &forms.Declaration{Kind: kind, Name: c.Text(0)}, c.state.ToTable(3), &faults))
	if len(faults) > 0 {
		c.failf("%s", faults[0].Message)
	}
}

func spawnSubject(c *call) {
	who := c.declared(c.Text(0))
	if c.Has(1) {
		c.readTable("character", func(t *forms.Table) { who = overlay(who, forms.ReadCharacter(t)) })
	}
	handle, err := c.world.Spawn(who)
	if err != nil {
		c.failf("%v", err)
	}
	c.subjects[who.Name] = &subject{NPC: handle, name: who.Name}
	object := c.runner.object(subjectMethods(), c.subjects[who.Name])
	object.RawSetString("name", lua.LString(who.Name))
	c.Answer = object
}

// declared returns the character of that name, or a blank one unless the name looks like a slip.
func (c *call) declared(name string) npc.Character {
	var names []string
	for _, who := range c.world.Cast() {
		if who.Name == name {
			return who
		}
		names = append(names, who.Name)
	}
	if hint := suggest.Hint(name, names); hint != "" && !c.Has(1) {
		c.failf("no character %q is declared%s; for a new one, give fields, even {}", name, hint)
	}
	return npc.Character{Name: name}
}

// overlay changes the levels that a test gives one by one, and its other fields whole.
func overlay(who, given npc.Character) npc.Character {
	who.Propensities, who.Relations = merged(who.Propensities, given.Propensities), merged(who.Relations, given.Relations)
	who.Choose, who.Desires = cmp.Or(given.Choose, who.Choose), cmp.Or(given.Desires, who.Desires)
	who.Played = who.Played || given.Played
	who.Kind, who.DisplayName = cmp.Or(given.Kind, who.Kind), cmp.Or(given.DisplayName, who.DisplayName)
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

func (c *call) standInNamed(name string) *standIn {
	if c.standIns[name] == nil {
		c.failf("no action %q is declared%s", name, suggest.Hint(name, slices.Sorted(maps.Keys(c.standIns))))
	}
	return c.standIns[name]
}

func setStandIn(c *call) {
	in := c.standInNamed(c.Text(0))
	c.readTable("stand-in", func(t *forms.Table) {
		in.StandIn = forms.StandIn{Takes: in.Takes}
		forms.ReadStandIn(t, &in.StandIn)
		if in.instant && in.Takes > 0 {
			t.Report("takes", "the action is declared to take no time")
		}
	})
}

func runFor(c *call) {
	const longest = 7 * 24 * time.Hour
	end := c.world.Now() + c.Duration()
	if end > longest {
		c.failf("t:run: a test may run for %v in all", longest)
	}
	rehearse.Run(c.world, end)
	if left := end - c.world.Now(); left > 0 {
		c.world.Update(left)
	}
}
