package stubs_test

import (
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/scripting/internal/calls"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
	"github.com/townsfolk/townsfolk/scripting/internal/forms"
)

func stubs(t *testing.T) string {
	t.Helper()
	lib, err := scripting.Load(fstest.MapFS{"a.lua": {Data: []byte(`trait "greed" mood "fear" mood "odd\nos.exit()" action "go_to" action "end" action "two words"
		plan "p" { goal = "shop", run = print }`)}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	text, err := lib.Stubs()
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestStubsDescribeTheWholeAPIAndTheProjectsOwnNames(t *testing.T) {
	text := stubs(t)
	if _, fault := compile.File("stubs.lua", text, &compile.Sites{}); fault != nil || strings.Contains(text, "\nos.exit") {
		t.Fatal(fault, text)
	}
	want := []string{
		"function me:go_to(...) end", `"fear"|`, "---@field greed? number", `Goal "shop"|string`, "function subject:must_choose(plan) end",
		"---@param pattern Fact\n---@param timeout? Duration\n---@return boolean\nfunction me:wait_for(pattern, timeout) end",
		"---@return fun(fields: Plan)\nfunction plan(name) end",
	}
	for _, m := range calls.All() {
		want = append(want, "---"+m.Doc+"\n", "function me:"+m.Name+"(")
	}
	for _, class := range forms.Classes(forms.All()) {
		for _, f := range class.Fields {
			want = append(want, "---@field "+f.Name+"? "+f.LuaType+" "+f.Doc+"\n")
		}
	}
	for _, part := range want {
		if !strings.Contains(text, part) {
			t.Errorf("the stubs lack %q", part)
		}
	}
}

func TestEveryTypeThatTheTablesNameIsDeclared(t *testing.T) {
	text := stubs(t)
	var types []string
	for _, m := range calls.All() {
		types = append(types, m.Results)
		for _, p := range m.Params {
			types = append(types, p.Type.String())
		}
	}
	for _, class := range forms.Classes(forms.All()) {
		for _, f := range class.Fields {
			types = append(types, f.LuaType)
		}
	}
	for _, name := range regexp.MustCompile(`\b[A-Z]\w+`).FindAllString(strings.Join(types, " "), -1) {
		if !regexp.MustCompile(`(?m)^---@(alias|class|class \(exact\)) ` + name + `\b`).MatchString(text) {
			t.Errorf("the stubs do not declare %s", name)
		}
	}
}
