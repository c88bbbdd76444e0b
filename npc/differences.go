package npc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

// describe says how a plan's calls have differed from those that it had made, or gives "". New wording for a line is no difference.
func (c *catchUp) describe() string {
	altered := slices.DeleteFunc(c.Altered, func(call journal.Call) bool { return op(call.Op).speaks() })
	parts := slices.Concat(listCalls("new", c.Added), listCalls("changed", altered), listCalls("not reached", c.Moved), listCalls("gone", c.Removed))
	if c.incomplete {
		parts = append(parts, "a loop has lost some of its variables")
	}
	if c.fault != "" {
		parts = append(parts, fmt.Sprintf("it stops on the error %.200q", c.fault))
	}
	if len(parts) == 0 {
		return ""
	}
	return "continues, but its calls differ (" + strings.Join(parts, "; ") + ")"
}

func listCalls(heading string, calls []journal.Call) []string {
	const mostShown = 4
	var names []string
	for _, c := range calls {
		if name := describeCall(c); !slices.Contains(names, name) {
			if len(names) == mostShown {
				names = append(names, "and more")
				break
			}
			names = append(names, name)
		}
	}
	if names == nil {
		return nil
	}
	return []string{fmt.Sprintf("%s: %s", heading, strings.Join(names, ", "))}
}
