package main

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// results holds each round's value by benchmark and unit, as in "Town/50 ns/mean".
type results map[string][]float64

var resultLine = regexp.MustCompile(`(?m)^Benchmark(\S+?)(?:-\d+)?\s+\d+\s+(.+)$`)

func (r results) read(output string) {
	for _, line := range resultLine.FindAllStringSubmatch(output, -1) {
		for pair := range slices.Chunk(strings.Fields(line[2]), 2) {
			if value, err := strconv.ParseFloat(pair[0], 64); err == nil && len(pair) == 2 {
				r[line[1]+" "+pair[1]] = append(r[line[1]+" "+pair[1]], value)
			}
		}
	}
}

// median is NaN for what was not measured.
func (r results) median(format string, args ...any) float64 {
	values := slices.Sorted(slices.Values(r[fmt.Sprintf(format, args...)]))
	if len(values) == 0 {
		return math.NaN()
	}
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}

func (r results) tables() string {
	var out strings.Builder
	row := func(format string, args ...any) { fmt.Fprintf(&out, "| "+format+" |\n", args...) }

	row("thousands a second | 50 NPCs | 1,000 | 10,000 | floor | cost over floor | bytes allocated")
	row("--- | --: | --: | --: | --: | --: | --:")
	for _, name := range []string{"decide", "decide_when", "decide_go", "subgoals", "messages"} {
		cost := func(size int) float64 { return r.median("Work/%s/%d ns/unit", name, size) }
		floor := " | "
		if ns := r.median("Floor/%s ns/op", name); !math.IsNaN(ns) {
			floor = fmt.Sprintf("%.0f | %.1f×", 1e6/ns, cost(1000)/ns)
		}
		row("%s | %.0f | %.0f | %.0f | %s | %.0f", name, 1e6/cost(50), 1e6/cost(1000), 1e6/cost(10_000), floor, r.median("Work/%s/1000 B/unit", name))
	}

	out.WriteString("\n")
	row("residents | mean tick, ms | 99th percentile | longest")
	row("--: | --: | --: | --:")
	for _, size := range []int{50, 1000, 10_000} {
		ms := func(unit string) float64 { return r.median("Town/%d ns/%s", size, unit) / 1e6 }
		row("%d | %.3g | %.3g | %.3g", size, ms("mean"), ms("p99"), ms("worst"))
	}

	out.WriteString("\n")
	row("other |")
	row("--- | ---")
	row("heap for each NPC | %.0f B idle, %.0f B blocked in a plan", r.median("Footprint B/idle"), r.median("Footprint B/blocked"))
	row("a tick of sleepers | %.0f ns for 1,000, %.0f ns for 100,000", r.median("Asleep/1000 ns/op"), r.median("Asleep/100000 ns/op"))
	row("longest tick after 10,000 hear a scream | %.1f ms, or %.1f ms with a cap of 1,000 turns", r.median("Burst/0 ns/worst")/1e6, r.median("Burst/1000 ns/worst")/1e6)
	return out.String()
}
