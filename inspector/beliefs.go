package inspector

import (
	"fmt"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/ui"
	"github.com/townsfolk/townsfolk/npc"
)

func (g *page) beliefs() {
	beliefs := g.mind.Beliefs
	if len(beliefs) == 0 {
		g.text("No beliefs.", ui.Body(ui.Faint), 0)
	}
	slices.Reverse(beliefs)
	for _, b := range beliefs[:min(len(beliefs), mostRows)] {
		g.text(g.options.describeBelief(b), ui.Body(ui.Paper), 0)
	}
	if len(beliefs) > mostRows {
		g.text(fmt.Sprintf("and %d older", len(beliefs)-mostRows), ui.Body(ui.Faint), 0)
	}
}

// describeBelief says nothing of how one came that is the NPC's own and nobody else's.
func (o *Options) describeBelief(b npc.Belief) string {
	parts, others := []string{o.describe(b.Fact)}, b.Tellers
	switch {
	case b.Perceived:
		parts = append(parts, "perceived")
	case b.How == "seen":
		parts = append(parts, "remembered")
	case b.How == "told":
		parts, others = append(parts, describeTrail(b)), others[1:]
	}
	if len(others) > 0 {
		parts = append(parts, "also told by "+strings.Join(others, ", "))
	}
	if b.TimeLeft > 0 {
		parts = append(parts, "forgotten in "+roughly(b.TimeLeft))
	}
	return strings.Join(parts, "  ·  ")
}

func describeTrail(b npc.Belief) string {
	text := "from " + strings.Join(b.Trail, ", who had it from ")
	if b.Hops > len(b.Trail) {
		text += fmt.Sprintf("; it began with %s, %d tellings ago", b.Origin, b.Hops)
	}
	return text
}
