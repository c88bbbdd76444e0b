package scripting_test

import (
	"flag"
	"os/exec"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
)

var programs = flag.Uint64("programs", testenv.Sweep[uint64](60, 400), "how many generated programs to compare with lua5.1")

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
		for _, script := range []string{inPlan("local function pause() me:wait(0) end " + source), inCondition("local function pause() end " + source)} {
			r := start(t, folder("a.lua", script))
			if got := r.finish(); got != want || r.reports() != "" {
				t.Fatalf("seed %d:\n%s\n\ngot:\n%s\n\nwant:\n%s\n\n%s", seed, source[len(programPrelude):], got, want, r.reports())
			}
		}
	}
}

func TestAWaitIsFoundHoweverItIsReached(t *testing.T) {
	for _, body := range []string{
		`me:say(me:wait(1) or "woke")`,
		`me.wait(me, 1) me:say("woke")`,
		`local say = me.wait say(me, 1) me:say("woke")`,
		`local real = me me = disguise me:say(real) real:say("woke")`,
		`disguise:say(me) me:say("woke")`,
		`(me:believes("x") and me or disguise):say(me) me:say("woke")`,
		`me = { say = disguise.say, real = me } me:say(me.real) me.real:say("woke")`,
	} {
		r := start(t, folder("a.lua", "local disguise = { say = function(_, me) me:wait(1) end }\n"+inPlan(body)))
		if got := r.finish(); got != "[Ada] woke" || r.reports() != "" {
			t.Errorf("%s\ngave %q\n%s", body, got, r.reports())
		}
	}
}
