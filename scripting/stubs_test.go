package scripting

import (
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

func TestStubsDescribeTheWholeAPIAndTheProjectsOwnNames(t *testing.T) {
	lib, err := Load(fstest.MapFS{"a.lua": {Data: []byte(`trait "greed" mood "fear" mood "odd\nos.exit()" action "go_to" action "end" action "two words"
		plan "p" { goal = "shop", run = print }`)}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	stubs, err := lib.Stubs()
	if _, fault := compile.File("stubs.lua", stubs, &compile.Sites{}); err != nil || fault != nil || strings.Contains(stubs, "\nos.exit") {
		t.Fatal(err, fault, stubs)
	}
	want := []string{"function me:go_to(...) end", `"fear"|`, "---@field greed? number", `Goal "shop"|string`, "function subject:must_choose(plan) end"}
	for _, m := range methods() {
		want = append(want, "function me:"+m.name+"(")
	}
	for _, doc := range fieldDocs() {
		want = append(want, "? "+doc+"\n")
	}
	for _, part := range want {
		if !strings.Contains(stubs, part) {
			t.Errorf("the stubs lack %q", part)
		}
	}
	if bare := regexp.MustCompile(`(?m)^---@field \w+\? $|^---$`).FindString(stubs); bare != "" {
		t.Errorf("this has no description: %s", bare)
	}
}
