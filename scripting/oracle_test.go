package scripting_test

import (
	"flag"
	"os/exec"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
)

var programs = flag.Uint64("programs", 400, "how many generated programs to compare with lua5.1")

func TestGeneratedProgramsPrintWhatLuaPrints(t *testing.T) {
	lua := testenv.Program(t, "lua5.1")
	for seed := range *programs {
		source := program(seed)
		oracle := exec.CommandContext(t.Context(), lua, "-")
		oracle.Stdin = strings.NewReader("local function pause() end " + source)
		output, err := oracle.CombinedOutput()
		if err != nil {
			t.Fatalf("seed %d: lua5.1 failed: %s\n%s", seed, output, source)
		}
		want := strings.TrimSuffix(string(output), "\n")
		r := start(t, folder("a.lua", inPlan("local function pause() me:wait(0) end "+source)))
		if got := r.finish(); got != want || r.reports() != "" {
			t.Fatalf("seed %d:\n%s\n\ngot:\n%s\n\nwant:\n%s\n\n%s", seed, source[len(programPrelude):], got, want, r.reports())
		}
	}
}
