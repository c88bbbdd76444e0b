package tests

import (
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

func TestImportsPointOneWay(t *testing.T) {
	const module = "github.com/townsfolk/townsfolk/"
	drawing := []string{"npc", "story", "github.com/hajimehoshi", "github.com/ebitengine", "github.com/pierrec/lz4", "golang.org/x"}
	for name, allowed := range map[string][]string{
		"npc":           {},
		"motion":        {"npc"},
		"story":         {"npc"},
		"scripting":     {"npc", "github.com/yuin/gopher-lua"},
		"gettext":       {"npc", "golang.org/x/text"},
		"nav":           {"npc", "motion", "maps", "github.com/solarlune/resolv", "github.com/klauspost/compress", "golang.org/x/image"},
		"senses":        {"npc", "motion", "nav", "maps", "github.com/solarlune/resolv", "github.com/klauspost/compress", "golang.org/x/image"},
		"bubbles":       drawing,
		"menu":          drawing,
		"inspector":     drawing,
		"sprites":       {},
		"maps":          {"github.com/klauspost/compress", "golang.org/x/image"},
		"worldsim":      {"npc", "motion", "nav", "senses", "story", "scripting", "maps", "github.com/solarlune/resolv", "github.com/yuin", "github.com/klauspost", "golang.org/x/image"},
		"cmd/townsfolk": {"npc", "gettext", "golang.org/x/text", "motion", "nav", "senses", "story", "scripting", "maps", "worldsim", "github.com/solarlune/resolv", "github.com/yuin", "github.com/klauspost", "golang.org/x/image"},
	} {
		output, err := exec.Command("go", "list", "-deps", "-f", "{{if not .Standard}}{{.ImportPath}}{{end}}", "../"+name).Output()
		e2e.Check(t, err)
		for path := range strings.FieldsSeq(string(output)) {
			path = strings.TrimPrefix(path, module)
			if !slices.ContainsFunc(append(allowed, name, "internal/"), func(prefix string) bool { return strings.HasPrefix(path, prefix) }) {
				t.Errorf("%s depends on %s", name, path)
			}
		}
	}
	output, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "../...").Output()
	e2e.Check(t, err)
	for line := range strings.Lines(string(output)) {
		if strings.Contains(line, "gopher-lua") && !strings.HasPrefix(line, module+"scripting") {
			t.Errorf("only scripting may import gopher-lua: %s", line)
		}
	}
}

func TestWhatOnlyOnePartUsesLivesUnderIt(t *testing.T) {
	users := map[string][]string{}
	listing := e2e.Tool(t, "..", nil, "go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}} {{join .TestImports " "}}`, "./...")
	for line := range strings.Lines(strings.ReplaceAll(listing, e2e.ModulePath+"/", "")) {
		paths := strings.Fields(line)
		part := regexp.MustCompile(`^(cmd/|internal/)?\w+`).FindString(paths[0])
		for _, path := range paths[1:] {
			if strings.HasPrefix(path, "internal/") && path != part && !slices.Contains(users[path], part) {
				users[path] = append(users[path], part)
			}
		}
	}
	for path, parts := range users {
		if len(parts) < 2 {
			t.Errorf("only %s uses %s; move it there", parts[0], path)
		}
	}
}

func TestAGameIsMovedOnlyToTheGoAndEbitenThatTheReadmeNames(t *testing.T) {
	module, readme := e2e.Read(t, "../go.mod"), e2e.Read(t, "../README.md")
	e2e.WantAll(t, readme, captures("Go ", `^go (\d+\.\d+)`, module)[0], captures("Ebitengine ", `ebiten/v2 v(\S+)`, module)[0])
	for _, forTests := range []string{"chromedp", "golang.org/x/mod"} {
		if strings.Contains(module, forTests) {
			t.Errorf("go.mod names %s, which belongs in tests/outside", forTests)
		}
	}
}
