package tests

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/testenv"
)

func pages() []string {
	paths, _ := filepath.Glob("../docs/*.md") // the pattern is well formed
	return append(paths, "../README.md")
}

// snippets returns a page's code blocks that have exactly that label.
func snippets(t *testing.T, page, label string) []string {
	t.Helper()
	var found []string
	for _, block := range regexp.MustCompile("(?s)```"+label+"\r?\n(.*?)```").FindAllStringSubmatch(read(t, page), -1) {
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
			dir := folder(t, "snippet.lua", snippet)
			if r := run(t, dir, "townsfolk", "run", "snippet.lua"); r.status != 0 || r.out == "" || r.out != expected(snippet, "--> ") {
				t.Errorf("%s: %+v from:\n%s", page, r, snippet)
			}
			if r := run(t, dir, "townsfolk", "check", "snippet.lua"); r.err != "" {
				t.Errorf("%s: %s", page, r.err)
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
		write(t, filepath.Join(dir, "hum.lua"), strings.Join(steps[:i+1], "\n"))
		wantAll(t, succeed(t, dir, "townsfolk", "check", "-add", "hum.lua"), "0 faults, 0 warnings")
		wantAll(t, succeed(t, dir, "concert", "sim", "-add", "hum.lua"), want)
	}
	write(t, filepath.Join(dir, "hum_test.lua"), snippets(t, page, "lua test")[0])
	wantAll(t, succeed(t, dir, "townsfolk", "test", "-add", "hum.lua"), "1 test, 0 failed")
}

func TestTheReadmesProgramRunsInAModuleOfItsOwn(t *testing.T) {
	program := snippets(t, "../README.md", "go")[0]
	dir := folder(t, "main.go", program, "help.lua", snippets(t, "../README.md", "lua")[0], "go.mod", "module game\n", "go.sum", read(t, "../go.sum"))
	tool(t, dir, nil, "go", "mod", "edit", "-replace", modulePath+"="+testenv.Root(t))
	tool(t, dir, nil, "go", "mod", "tidy")
	if got := tool(t, dir, nil, "go", "run", "."); got != expected(program, "// Output: ") {
		t.Error(got)
	}
}

func TestTheLinksInTheDocsLeadSomewhere(t *testing.T) {
	punctuation := regexp.MustCompile(`[^\w\- \n#]`)
	for _, page := range pages() {
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)#?([^):]*)\)`).FindAllStringSubmatch(read(t, page), -1) {
			target, err := os.ReadFile(filepath.Join(filepath.Dir(page), link[1]))
			headings := strings.ReplaceAll(strings.ToLower(punctuation.ReplaceAllString(string(target), "")), " ", "-")
			if err != nil || link[2] != "" && !strings.Contains(headings, "#-"+link[2]+"\n") {
				t.Errorf("%s: %s leads nowhere", page, link[0])
			}
		}
	}
}
