package main

import (
	"strings"
	"testing"
)

func TestTheTableGivesMediansAndRatios(t *testing.T) {
	all := results{}
	for _, ns := range []string{"500", "9000", "1000"} {
		all.read("goos: linux\nBenchmarkWork/decide/1000-2 \t 322\t 18 ns/op\t 6.6 B/unit\t " + ns + " ns/unit\nBenchmarkFloor/decide \t 16\t 400 ns/op\nPASS\n")
	}
	if want := "| decide | NaN | 1000 | NaN | 2500 | 2.5× | 7 |"; !strings.Contains(all.tables(), want) {
		t.Errorf("%s\nlacks %s", all.tables(), want)
	}
}
