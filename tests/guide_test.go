package tests

import (
	"encoding/json"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

// overlayOfAdditions makes the edits that the guide shows on copies of the files, and returns an overlay for the go command.
func overlayOfAdditions(t *testing.T) string {
	t.Helper()
	dir, replace := t.TempDir(), map[string]string{}
	place := regexp.MustCompile(`^(\S+), (before|after): (.+)\n`)
	for _, addition := range strings.Split(strings.Join(snippets(t, "../docs/architecture.md", "go addition"), ""), "// In ")[1:] {
		where := place.FindStringSubmatch(addition)
		original := filepath.Join(testenv.Root(t), where[1])
		lines := strings.SplitAfter(e2e.Read(t, original), "\n")
		at := slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, where[3]) })
		if at < 0 {
			t.Fatalf("%s has no line with %q", where[1], where[3])
		}
		if where[2] == "after" {
			at++
		}
		replace[original] = filepath.Join(dir, where[1])
		e2e.Write(t, replace[original], strings.Join(slices.Insert(lines, at, addition[len(where[0]):]), ""))
	}
	overlay, err := json.Marshal(struct{ Replace map[string]string }{replace})
	e2e.Check(t, err)
	e2e.Write(t, filepath.Join(dir, "overlay.json"), string(overlay))
	return filepath.Join(dir, "overlay.json")
}

func TestTheGuidesAdditionsAreAllThatACallAndAFieldTake(t *testing.T) {
	testenv.Slow(t)
	bin := t.TempDir()
	e2e.Tool(t, "..", nil, "go", "build", "-overlay", overlayOfAdditions(t), "-o", bin, "./cmd/townsfolk", "./scripting/internal/reference")
	const ada = `character "Ada" { beliefs = { { "egg", 1 }, { "egg", 2 } }, goals = { "g" } } `
	dir := e2e.Folder(t,
		"good.lua", ada+`plan "p" { goal = "g", remark = "Let me see.", run = function(me) me:say(me:count("egg", ANY)) end }`,
		"slips.lua", ada+`plan "p" { goal = "g", remark = 1, remakr = "", run = function(me) me:count("eg") me:cuont() end }`,
		"wrong.lua", ada+`plan "p" { goal = "g", run = function(me) me:count(1) end }`,
		"older.lua", ada+`action "count" { takes = 2 } plan "p" { goal = "g", run = function(me) me:count("sheep") me:say(math.floor(me:now())) end }`,
		"docs/page.md", "<!-- generated table: me -->\n\n<!-- generated table: Plan -->\n",
	)
	for args, want := range map[string][]string{
		"run good.lua":    {"[Ada] Let me see.\n[Ada] 2\n"},
		"check good.lua":  {"0 faults, 0 warnings"},
		"check slips.lua": {"remark must be a string", `did you mean "remark"`, `did you mean "count"`, `nothing gives the belief "eg"`},
		"run wrong.lua":   {"me:count: name must be a string"},
		"run older.lua":   {"[Ada] 2\n"},
		"check older.lua": {`older.lua:1: note: action "count" takes the place of the built-in me:count`, "0 faults, 0 warnings"},
		"stubs":           {"function me:count(name, ...) end", "---@field remark? string It is said"},
	} {
		r := e2e.RunProgram(t, dir, filepath.Join(bin, "townsfolk"), strings.Fields(args)...)
		e2e.WantAll(t, r.Out+r.Err, want...)
	}
	e2e.Tool(t, dir, nil, filepath.Join(bin, "reference"), "docs")
	e2e.WantAll(t, e2e.Read(t, filepath.Join(dir, "docs", "page.md")), "| `me:count(name, ...)` | Gives the number", "| `remark` | string | It is said")
}
