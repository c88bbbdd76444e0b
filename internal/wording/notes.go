package wording

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// WhomItSuits is a sentence to add to a note for a translator, with the space before it, or "".
func WhomItSuits(propensities map[string]float64) string {
	if len(propensities) == 0 {
		return ""
	}
	var levels []string
	for _, name := range slices.Sorted(maps.Keys(propensities)) {
		levels = append(levels, fmt.Sprintf("%s %+g", name, propensities[name]))
	}
	return " It suits " + strings.Join(levels, ", ") + "."
}
