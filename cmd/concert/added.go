package main

import (
	"fmt"
	"strings"

	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/origin"
	"github.com/townsfolk/townsfolk/npc"
)

// career is how one plan fared in a run.
type career struct {
	weighed, open, chosen, failed int
	obstacle, failure             string // the latest of each
}

// followAddedPlans returns a function that tells how the plans of -add have fared, which the story does not show.
func followAddedPlans(minds *npc.World) (tell func(cli.Console)) {
	var names []string
	careers, triggers := map[string]*career{}, map[string]bool{}
	for _, p := range minds.Plans() {
		if !origin.IsBuiltIn(p.At.File) {
			names, careers[p.Name] = append(names, p.Name), &career{}
			triggers[p.Goal+p.OnBelief+p.OnForget+p.OnFailure+p.OnAsk+p.OnLevel.String()] = true
		}
	}
	minds.Listen(func(e npc.Event) {
		if c := careers[e.Plan]; c != nil && e.Ending == npc.EndFailed {
			c.failed, c.failure = c.failed+1, e.Text
		} else if e.Kind != npc.PlanEnded && triggers[e.Fact.Name] {
			noteDecision(careers, e.Explain())
		}
	}, npc.PlanChosen, npc.NoPlanFits, npc.PlanEnded)
	return func(console cli.Console) {
		for _, name := range names {
			console.Notef("note: plan %q %v", name, careers[name])
		}
	}
}

func noteDecision(careers map[string]*career, d *npc.Decision) {
	for i, o := range d.Options {
		c := careers[o.Plan]
		if c == nil {
			continue
		}
		if c.weighed++; o.Obstacle != "" {
			c.obstacle = o.Obstacle
		} else if c.open++; i == d.Chosen {
			c.chosen++
		}
	}
}

func (c *career) String() string {
	switch {
	case c.weighed == 0:
		return "was never triggered; -from, -days or -ill may bring its moment"
	case c.open == 0:
		return fmt.Sprintf("was ruled out every time, the last because: %s", c.obstacle)
	}
	var text strings.Builder
	fmt.Fprintf(&text, "won %d of the %d choices in which it was an option", c.chosen, c.open)
	if c.failed > 0 {
		fmt.Fprintf(&text, ", and failed in %d, the last because: %s", c.failed, c.failure)
	}
	return text.String()
}
