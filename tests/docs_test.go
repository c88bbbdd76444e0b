package tests

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

func pages() []string {
	paths, _ := filepath.Glob("../docs/*.md") // the pattern is well formed
	return append(paths, "../README.md")
}

// snippets returns a page's code blocks that have exactly that label.
func snippets(t *testing.T, page, label string) []string {
	t.Helper()
	var found []string
	for _, block := range regexp.MustCompile("(?s)```"+label+"\r?\n(.*?)```").FindAllStringSubmatch(e2e.Read(t, page), -1) {
		found = append(found, block[1])
	}
	return found
}

// expected gathers the lines that follow a marker in a snippet.
func expected(snippet, marker string) string {
	want := ""
	for line := range strings.Lines(snippet) {
		if _, text, marked := strings.Cut(line, marker); marked {
			want += strings.TrimSpace(text) + "\n"
		}
	}
	return want
}

func TestTheLuaInTheDocsChecksAndPrintsWhatItSays(t *testing.T) {
	count := 0
	for _, page := range pages() {
		for _, snippet := range snippets(t, page, "lua") {
			count++
			dir := e2e.Folder(t, "snippet.lua", snippet)
			if r := e2e.Run(t, dir, "townsfolk", "run", "snippet.lua"); r.Status != 0 || r.Out == "" || r.Out != expected(snippet, "--> ") {
				t.Errorf("%s: %+v from:\n%s", page, r, snippet)
			}
			if r := e2e.Run(t, dir, "townsfolk", "check", "snippet.lua"); r.Err != "" {
				t.Errorf("%s: %s", page, r.Err)
			}
		}
	}
	if count < 9 {
		t.Errorf("only %d snippets were found", count)
	}
}

func TestTheTutorialWorksStepByStep(t *testing.T) {
	const page = "../docs/tutorial.md"
	steps, dir := snippets(t, page, "lua town"), t.TempDir()
	for i, want := range []string{"hummed a tune at", "to stop that noise"} {
		e2e.Write(t, filepath.Join(dir, "hum.lua"), strings.Join(steps[:i+1], "\n"))
		e2e.WantAll(t, e2e.Succeed(t, dir, "townsfolk", "check", "-add", "hum.lua"), "0 faults, 0 warnings")
		e2e.WantAll(t, e2e.Succeed(t, dir, "concert", "sim", "-add", "hum.lua"), want)
	}
	e2e.Write(t, filepath.Join(dir, "hum_test.lua"), snippets(t, page, "lua test")[0])
	e2e.WantAll(t, e2e.Succeed(t, dir, "townsfolk", "test", "-add", "hum.lua"), "1 test, 0 failed")
}

func TestTheReadmesProgramRunsInAModuleOfItsOwn(t *testing.T) {
	runProgramOf(t, "../README.md", "help.lua")
}

func TestThePlayersGuideHasAProgramThatRuns(t *testing.T) {
	runProgramOf(t, "../docs/player.md", "egg.lua")
}

// runProgramOf runs a page's first Go, with its first Lua in a file of that name.
func runProgramOf(t *testing.T, page, script string) {
	t.Helper()
	program := snippets(t, page, "go")[0]
	dir := e2e.Folder(t, "main.go", program, script, snippets(t, page, "lua")[0], "go.mod", "module game\n", "go.sum", e2e.Read(t, "../go.sum"))
	e2e.Tool(t, dir, nil, "go", "mod", "edit", "-replace", e2e.ModulePath+"="+testenv.Root(t))
	e2e.Tool(t, dir, nil, "go", "mod", "tidy")
	if got := e2e.Tool(t, dir, nil, "go", "run", "."); got != expected(program, "// Output: ") {
		t.Error(got)
	}
}

func TestTheLinksInTheDocsLeadSomewhere(t *testing.T) {
	punctuation := regexp.MustCompile(`[^\w\- \n#]`)
	for _, page := range pages() {
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)#?([^):]*)\)`).FindAllStringSubmatch(e2e.Read(t, page), -1) {
			target, err := os.ReadFile(filepath.Join(filepath.Dir(page), cmp.Or(link[1], filepath.Base(page))))
			headings := strings.ReplaceAll(strings.ToLower(punctuation.ReplaceAllString(string(target), "")), " ", "-")
			if err != nil || link[2] != "" && !strings.Contains(headings, "#-"+link[2]+"\n") {
				t.Errorf("%s: %s leads nowhere", page, link[0])
			}
		}
	}
}
