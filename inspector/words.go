package inspector

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/townsfolk/townsfolk/npc"
)

func (o *Options) describe(f npc.Fact) string {
	if o.Describe == nil {
		return f.String()
	}
	return o.Describe(f)
}

var (
	condition = regexp.MustCompile(`^(needs|unless) ([^(]+)(?:\((.*)\))?$`)
	argument  = regexp.MustCompile(`^ARG\((\d+)\)$`)
)

// explain says why an option was ruled out, without the names of a plan's fields.
func (o *Options) explain(obstacle string, event npc.Fact) string {
	switch obstacle {
	case "when is false":
		return "its condition is not met"
	case "keep is false":
		return "it could not be kept up"
	case "for_each found nobody":
		return "there is nobody and nothing to do it with"
	}
	parts := condition.FindStringSubmatch(obstacle)
	if parts == nil || o.Describe == nil {
		return obstacle
	}
	pattern := npc.NewFact(parts[2])
	for text := range strings.SplitSeq(parts[3], ", ") {
		if text != "" {
			pattern.Args = append(pattern.Args, valueOf(text, event))
		}
	}
	return map[string]string{"needs": "only if: ", "unless": "not when: "}[parts[1]] + o.Describe(pattern)
}

// valueOf reads one argument of a pattern, as an obstacle spells it.
func valueOf(text string, event npc.Fact) npc.Value {
	if match := argument.FindStringSubmatch(text); match != nil {
		if n, _ := strconv.Atoi(match[1]); n >= 1 && n <= len(event.Args) {
			return event.Args[n-1]
		}
		return npc.Any()
	}
	if text == npc.Any().String() || strings.HasPrefix(text, "?") {
		return npc.Any()
	}
	return npc.Text(strings.TrimPrefix(text, `""`))
}
