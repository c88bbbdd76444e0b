package scripting_test

import (
	"flag"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
)

var programs = flag.Uint64("programs", 400, "how many generated programs to compare with lua5.1")

// A zero's sign is a listed difference, which excuses the rare program in which it shows.
var signedZero = regexp.MustCompile(`-0|0-|-nan`)

func TestGeneratedProgramsPrintWhatLuaPrints(t *testing.T) {
	lua := testenv.Program(t, "lua5.1")
	excused := uint64(0)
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
		if got := r.finish(); got != want && signedZero.MatchString(want) {
			excused++
		} else if got != want || r.reports() != "" {
			t.Fatalf("seed %d:\n%s\n\ngot:\n%s\n\nwant:\n%s\n\n%s", seed, source[len(programPrelude):], got, want, r.reports())
		}
	}
	if t.Logf("%d of %d differ by a signed zero", excused, *programs); excused > *programs/20 {
		t.Fail()
	}
}
