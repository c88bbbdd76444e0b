package tests

import (
	"flag"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

var record = flag.Bool("record", false, "add new names to the files in api/")

func TestTheAPIKeepsEveryRecordedName(t *testing.T) {
	for file, list := range map[string]func(*testing.T) []string{"go": goNames, "lua": luaNames, "flags": flagNames, "json": jsonNames} {
		t.Run(file, func(t *testing.T) {
			path, present := "../api/"+file+".txt", list(t)
			recorded := strings.FieldsFunc(e2e.Read(t, path), func(r rune) bool { return r == '\n' || r == '\r' })
			if gone := without(recorded, present); len(gone) > 0 {
				t.Fatalf("these are promised to users, and are gone or changed:\n%s", strings.Join(gone, "\n"))
			}
			if added := without(present, recorded); *record {
				e2e.Write(t, path, strings.Join(slices.Compact(slices.Sorted(slices.Values(present))), "\n")+"\n")
			} else if len(added) > 0 {
				t.Errorf("these are new; to promise them for good, run go test ./tests -run API -record\n%s", strings.Join(added, "\n"))
			}
		})
	}
}

func without(names, others []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return slices.Contains(others, name) })
}

// captures returns prefix and the pattern's first group, for each match.
func captures(prefix, pattern, text string) (names []string) {
	for _, match := range regexp.MustCompile("(?m)"+pattern).FindAllStringSubmatch(text, -1) {
		names = append(names, prefix+match[1])
	}
	return names
}

func flagNames(t *testing.T) (names []string) {
	help := func(command ...string) string {
		r := e2e.Run(t, ".", command[0], append(command[1:], "-h")...)
		return r.Out + r.Err
	}
	for _, program := range []string{"concert", "townsfolk"} {
		for _, command := range append(captures(program+" ", `^  (\w+)  +[A-Z]`, help(program)), program) {
			names = append(append(names, command), captures(command+" ", `^  (-[\w-]+)`, help(strings.Fields(command)...))...)
		}
	}
	web := e2e.RunProgram(t, "..", "go", "run", "./web", "-h")
	return append(names, captures("web ", `^  (-[\w-]+)`, web.Out+web.Err)...)
}

func jsonNames(t *testing.T) []string {
	const tag = `json:"(\w+)`
	names := captures("event field ", tag, e2e.Read(t, "../cmd/concert/json.go"))
	names = append(names, captures("seeds field ", tag, e2e.Read(t, "../cmd/concert/internal/outcome/outcome.go"))...)
	// Kinds that an evening may lack are constants of worldsim, and recorded with their values.
	for _, command := range []string{"sim", "whatif"} {
		output := e2e.Succeed(t, ".", "concert", command, "-json", "-ill", "musicians@19:30:critical")
		names = append(names, captures(command+" kind ", `"kind":"(resident|chose|said|end|change|did|would_have|concert|music)"`, output)...)
	}
	return names
}

const listGlobals = `
for name, value in pairs(_G) do
  print(name)
  if type(value) == "table" and value ~= _G then
    for member in pairs(value) do print(name .. "." .. member) end
  end
end`

// luaNames has the language's, and those by which a script adds to the town.
func luaNames(t *testing.T) []string {
	names := captures("global ", `^(\S+)$`, e2e.Succeed(t, e2e.Folder(t, "a.lua", listGlobals), "townsfolk", "run", "a.lua"))
	stubs := e2e.Succeed(t, ".", "townsfolk", "stubs", "../worldsim/plans")
	names = append(names, captures("function ", `^function (.+\))`, stubs)...)
	for _, class := range strings.Split(stubs, "---@class ")[1:] {
		name := strings.Fields(strings.TrimPrefix(class, "(exact) "))[0]
		names = append(names, captures("field "+name+".", `^---@field (\w+)`, class)...)
	}
	for _, goals := range captures("", `^---@alias Goal (.+)`, stubs) {
		names = append(names, captures("town goal ", `"(\w+)"`, goals)...)
	}
	files, err := os.ReadDir("../worldsim/plans")
	e2e.Check(t, err)
	for _, file := range files {
		if !file.IsDir() && strings.HasSuffix(file.Name(), ".lua") && !strings.HasSuffix(file.Name(), "_test.lua") {
			source := e2e.Read(t, "../worldsim/plans/"+file.Name())
			names = append(names, captures("town belief ", `on_(?:belief|forget) += "(\w+)"`, source)...)
			names = append(names, captures("town helper ", `^function (town\.\w+)`, source)...)
		}
	}
	return names
}
