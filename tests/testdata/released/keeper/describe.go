package main

import (
	"fmt"
	"strings"

	"github.com/townsfolk/townsfolk/npc"
)

// describe gives all that a mind holds, and none of the wording that a later release may improve.
func describe(who npc.NPC) string {
	var out strings.Builder
	mind := who.Inspect()
	fmt.Fprintf(&out, "%s #%d\n", mind.Name, who.ID())
	for _, l := range mind.Levels {
		if l.Value != l.Propensity.Baseline || l.Weight != 0 {
			fmt.Fprintf(&out, "  level %s(%s) %.4f weighs %.4f\n", l.Propensity.Name, l.Other, l.Value, l.Weight)
		}
	}
	for _, b := range mind.Beliefs {
		fmt.Fprintf(&out, "  belief %v own %v perceived %v tellers %q\n", b.Fact, b.Own, b.Perceived, b.Tellers)
	}
	for _, in := range mind.Intentions {
		fmt.Fprintf(&out, "  intention %d from %q priority %d blocked %v body %v suspended %v\n",
			in.ID, in.Sender, in.Priority, in.Waiting != "", in.HasBody, in.Suspended)
		for _, f := range in.Stack {
			fmt.Fprintf(&out, "    %q for %v\n", f.Plan, f.Fact)
		}
	}
	for _, d := range mind.Decisions {
		fmt.Fprintf(&out, "  decision at %v on %v chose %d of", d.Time, d.Fact, d.Chosen)
		for _, o := range d.Options {
			fmt.Fprintf(&out, " %q %.4f", o.Plan, o.Score)
		}
		out.WriteString("\n")
	}
	return out.String()
}
