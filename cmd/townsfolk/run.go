package main

import (
	"cmp"
	"flag"
	"fmt"
	"strings"
	"time"

	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/lang"
	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/story"
)

func runCommand() cli.Command {
	return cli.Command{
		Name: "run", Operands: "PATH",
		Summary: "Run the characters of a Lua file or folder until nothing is left to do.",
		Example: "townsfolk run -seed 7 -for 10m plans",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			var r runner
			flags.Uint64Var(&r.seed, "seed", 1, "decides every random choice")
			r.limit = cli.Duration(flags, "for", time.Hour, "stop after this much simulated time")
			flags.BoolVar(&r.explain, "explain", false, "show each choice: the options, their scores and the conditions that failed")
			r.options, r.language = declareTown(flags), lang.Declare(flags, lang.Usage)
			flags.StringVar(&r.played, "play", "", "be the character of this `name`, and choose among the plans that have a label")
			flags.Func("with", "with -play, leave out everyone but the character of this `name`; may be repeated", func(name string) error {
				r.company = append(r.company, name)
				return nil
			})
			return func(console cli.Console, operands []string) error { return r.run(console, operands[0]) }
		},
	}
}

type runner struct {
	seed     uint64
	limit    *time.Duration
	explain  bool
	options  *scripting.Options
	language *lang.Flag
	played   string
	company  []string
}

func (r runner) run(console cli.Console, path string) error {
	lib, err := scripting.LoadPath(path, r.options)
	if err != nil {
		return err
	}
	world, err := rehearse.NewWorld(lib, r.seed)
	if err != nil {
		return err
	}
	if err := r.language.Apply(console, world, lib); err != nil {
		return err
	}
	player, err := r.seatPlayer(console, world)
	if err != nil {
		return err
	}
	if len(world.Cast()) == 0 {
		console.Notef(`%s: no character is declared, so no plan will run; add one, as in character "Ada" { goals = { "main" } }`, path)
	}
	world.Listen(func(e npc.Event) { console.Printf("%s", rehearse.Line(e)) }, npc.Said, npc.Printed)
	world.Listen(func(npc.Event) {}, npc.Faulted) // reported at the end, with their counts
	story.Storylines(world, nil, func(line story.Line) { console.Printf("%s", line.Text) })
	if r.explain {
		world.Listen(func(e npc.Event) { console.Printf("%v %s: %v", e.Time, e.Name, e.Explain()) }, npc.PlanChosen, npc.NoPlanFits)
		world.Listen(func(e npc.Event) { console.Printf("%v %s: %s", e.Time, e.Name, e.Text) }, npc.Noted)
		world.Listen(func(e npc.Event) {
			console.Printf("%v %s: the offer for %v has ended: %s", e.Time, e.Name, e.Fact, e.Text)
		}, npc.OfferEnded)
	}
	failures := noteFailures(world)
	switch stayed := player.run(world, *r.limit); {
	case !stayed:
	case !world.Idle():
		console.Notef("note: stopped after %v of simulated time; -for gives longer", *r.limit)
	default:
		noteWaiting(console, world)
	}
	failures.print(console)
	return console.ReportErrors(world)
}

// mostNotes bounds each kind of note.
const mostNotes = 20

// noteWaiting tells of plans that wait for what can no longer come.
func noteWaiting(console cli.Console, world *npc.World) {
	told := 0
	for _, who := range world.NPCs() {
		if offers := who.Offers(); len(offers) > 0 {
			console.Notef("note: at the end, %s is offered %q, and nobody answers; -play %q lets you", who.Name(), offers[0].Options[0].Label, who.Name())
			continue
		}
		for _, in := range who.Inspect().Intentions {
			innermost := ""
			for _, step := range in.Stack {
				innermost = cmp.Or(step.Plan, innermost)
			}
			if told++; told <= mostNotes {
				console.Notef("note: at the end, %s's plan %q is still blocked in %s", who.Name(), innermost, in.Waiting)
			}
		}
	}
}

// failureNotes counts goals that failed, by goal and reason.
type failureNotes struct {
	first  []npc.Event
	counts map[[2]string]int
}

func noteFailures(world *npc.World) *failureNotes {
	notes := &failureNotes{counts: map[[2]string]int{}}
	world.Listen(func(e npc.Event) {
		key := [2]string{e.Fact.Name, e.Text}
		if notes.counts[key] == 0 {
			if len(notes.first) == mostNotes || causedByError(world, e.Text) {
				return
			}
			notes.first = append(notes.first, e)
		}
		notes.counts[key]++
	}, npc.GoalFailed)
	return notes
}

// causedByError keeps an error from being told twice.
func causedByError(world *npc.World, reason string) bool {
	for _, fault := range world.Errors() {
		if strings.HasPrefix(reason, fault.String()+": ") {
			return true
		}
	}
	return false
}

func (n *failureNotes) print(console cli.Console) {
	for _, e := range n.first {
		times := ""
		if count := n.counts[[2]string{e.Fact.Name, e.Text}]; count > 1 {
			times = fmt.Sprintf(" (%d times)", count)
		}
		if e.Text == "no plan" {
			times += "; -explain shows why none fitted"
		}
		console.Notef("note: at %v, %s failed at %s: %s%s", e.Time, e.Name, e.Fact, e.Text, times)
	}
}
