package outside

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/mod/module"
	"golang.org/x/mod/zip"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

func zipCheckout(t *testing.T, version module.Version, path string) {
	t.Helper()
	e2e.Check(t, os.MkdirAll(filepath.Dir(path), 0o755))
	file, err := os.Create(path)
	e2e.Check(t, err)
	e2e.Check(t, zip.CreateFromDir(file, version, testenv.Root(t)))
	e2e.Check(t, file.Close())
}

// fromZip serves the checkout from a folder laid out as a module proxy.
func fromZip(t *testing.T, version module.Version) (proxy string, env []string) {
	dir := t.TempDir()
	base := filepath.Join(dir, e2e.ModulePath, "@v", version.Version)
	zipCheckout(t, version, base+".zip")
	e2e.Write(t, base+".mod", e2e.Read(t, "../../go.mod"))
	e2e.Write(t, base+".info", `{"Version":"`+version.Version+`"}`)
	e2e.Write(t, filepath.Join(filepath.Dir(base), "list"), version.Version+"\n")
	return "file://" + dir + ",", []string{"GONOPROXY=none"}
}

// fromGit has git answer for the module's address from a local repository.
func fromGit(t *testing.T, version module.Version) (proxy string, env []string) {
	git, repository, archive := testenv.Program(t, "git"), filepath.Join(t.TempDir(), "repository"), filepath.Join(t.TempDir(), "module.zip")
	zipCheckout(t, version, archive)
	e2e.Check(t, zip.Unzip(repository, version, archive))
	settings := filepath.Join(t.TempDir(), "gitconfig")
	e2e.Write(t, settings, "[user]\nname = test\nemail = test@example.com\n[url \"file://"+repository+"\"]\ninsteadOf = https://"+e2e.ModulePath+"\n")
	env = []string{"GIT_CONFIG_GLOBAL=" + settings, "GIT_ALLOW_PROTOCOL=file", "GONOPROXY=" + e2e.ModulePath}
	for _, args := range [][]string{{"init", "-q"}, {"add", "."}, {"commit", "-qm", "All"}, {"tag", version.Version}} {
		e2e.Tool(t, repository, env, git, args...)
	}
	return "", env
}

const outsideGame = `package main

import (
	"fmt"
	"testing/fstest"
	"time"

	"` + e2e.ModulePath + `/npc"
	"` + e2e.ModulePath + `/scripting"
)

func main() {
	lib, _ := scripting.Load(fstest.MapFS{"a.lua": {Data: []byte("plan 'p' { goal = 'g', run = function(me) me:wait(1) me:say('hello') end }")}}, nil)
	world, _ := npc.NewWorld(lib, nil)
	world.Listen(func(e npc.Event) { fmt.Println(e.Name, e.Text) }, npc.Said)
	world.Spawn(npc.Character{Name: "Ada", Goals: []npc.Fact{npc.NewFact("g")}})
	for !world.Idle() {
		world.Update(time.Second)
	}
}
`

func TestAnotherModuleCanUseTheProjectAndInstallItsCommands(t *testing.T) {
	// A cache of its own keeps the made-up version out of the user's, whose downloads serve for the rest.
	cache, version := t.TempDir(), module.Version{Path: e2e.ModulePath}
	e2e.Tool(t, testenv.Root(t), nil, "go", "mod", "download")
	downloads := "file://" + filepath.Join(strings.TrimSpace(e2e.Tool(t, ".", nil, "go", "env", "GOMODCACHE")), "cache", "download")
	upstream := strings.TrimSpace(e2e.Tool(t, ".", nil, "go", "env", "GOPROXY"))
	for i, publish := range []func(*testing.T, module.Version) (string, []string){fromZip, fromGit} {
		version.Version = []string{"v0.1.0", "v0.2.0"}[i]
		proxy, env := publish(t, version)
		game, installed := e2e.Folder(t, "main.go", outsideGame, "go.mod", "module game\n\ngo 1.25.0\n"), t.TempDir()
		env = append(env, "GOPROXY="+proxy+downloads+","+upstream, "GONOSUMDB="+e2e.ModulePath, "GOMODCACHE="+cache, "GOBIN="+installed, "GOFLAGS=-modcacherw -trimpath -buildvcs=false")
		e2e.Tool(t, game, env, "go", "get", e2e.ModulePath+"/scripting@"+version.Version)
		e2e.WantAll(t, e2e.Tool(t, game, env, "go", "run", "."), "Ada hello")
		e2e.WantAll(t, e2e.Read(t, filepath.Join(game, "go.mod")), "\ngo 1.25.0\n")
		for _, unwanted := range []string{"donburi", "mlange-42", "chromedp", e2e.ModulePath + "@" + version.Version + " golang.org/x/mod"} {
			if strings.Contains(e2e.Tool(t, game, env, "go", "mod", "graph"), unwanted) {
				t.Errorf("%s reaches a user of npc", unwanted)
			}
		}
		empty := t.TempDir()
		e2e.Tool(t, empty, env, "go", "install", e2e.ModulePath+"/cmd/concert@"+version.Version, e2e.ModulePath+"/cmd/townsfolk@"+version.Version)
		e2e.WantAll(t, e2e.Tool(t, empty, nil, filepath.Join(installed, "concert"), "sim"), "The concert began")
		e2e.WantAll(t, e2e.Tool(t, empty, nil, filepath.Join(installed, "townsfolk"), "version"), "townsfolk "+version.Version+", ")
		e2e.Tool(t, empty, nil, filepath.Join(installed, "townsfolk"), "new", "village")
		e2e.WantAll(t, e2e.Tool(t, empty, nil, filepath.Join(installed, "townsfolk"), "run", "village"), "[Ada] Hold on")
	}
}
