package tests

import (
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/mod/module"
	"golang.org/x/mod/zip"

	"github.com/townsfolk/townsfolk/internal/testenv"
)

const modulePath = "github.com/townsfolk/townsfolk"

// tool runs a program that must succeed, with more in its environment.
func tool(t *testing.T, dir string, env []string, program string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), program, args...)
	command.Dir, command.Env = dir, append(headless(), env...)
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", program, args, err, output)
	}
	return string(output)
}

func zipCheckout(t *testing.T, version module.Version, path string) {
	t.Helper()
	check(t, os.MkdirAll(filepath.Dir(path), 0o755))
	file, err := os.Create(path)
	check(t, err)
	check(t, zip.CreateFromDir(file, version, testenv.Root(t)))
	check(t, file.Close())
}

// fromZip serves the checkout from a folder laid out as a module proxy.
func fromZip(t *testing.T, version module.Version) (proxy string, env []string) {
	dir := t.TempDir()
	base := filepath.Join(dir, modulePath, "@v", version.Version)
	zipCheckout(t, version, base+".zip")
	write(t, base+".mod", read(t, "../go.mod"))
	write(t, base+".info", `{"Version":"`+version.Version+`"}`)
	write(t, filepath.Join(filepath.Dir(base), "list"), version.Version+"\n")
	return "file://" + dir + ",", []string{"GONOPROXY=none"}
}

// fromGit has git answer for the module's address from a local repository.
func fromGit(t *testing.T, version module.Version) (proxy string, env []string) {
	git, repository, archive := testenv.Program(t, "git"), filepath.Join(t.TempDir(), "repository"), filepath.Join(t.TempDir(), "module.zip")
	zipCheckout(t, version, archive)
	check(t, zip.Unzip(repository, version, archive))
	settings := filepath.Join(t.TempDir(), "gitconfig")
	write(t, settings, "[user]\nname = test\nemail = test@example.com\n[url \"file://"+repository+"\"]\ninsteadOf = https://"+modulePath+"\n")
	env = []string{"GIT_CONFIG_GLOBAL=" + settings, "GIT_ALLOW_PROTOCOL=file", "GONOPROXY=" + modulePath}
	for _, args := range [][]string{{"init", "-q"}, {"add", "."}, {"commit", "-qm", "All"}, {"tag", version.Version}} {
		tool(t, repository, env, git, args...)
	}
	return "", env
}

const outsideGame = `package main

import (
	"fmt"
	"testing/fstest"
	"time"

	"` + modulePath + `/npc"
	"` + modulePath + `/scripting"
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
	testenv.Slow(t)
	// A cache of its own keeps the made-up version out of the user's, whose downloads serve for the rest.
	cache, version := t.TempDir(), module.Version{Path: modulePath}
	tool(t, "..", nil, "go", "mod", "download")
	downloads := "file://" + filepath.Join(strings.TrimSpace(tool(t, ".", nil, "go", "env", "GOMODCACHE")), "cache", "download")
	upstream := strings.TrimSpace(tool(t, ".", nil, "go", "env", "GOPROXY"))
	for i, publish := range []func(*testing.T, module.Version) (string, []string){fromZip, fromGit} {
		version.Version = []string{"v0.1.0", "v0.2.0"}[i]
		proxy, env := publish(t, version)
		game, installed := folder(t, "main.go", outsideGame, "go.mod", "module game\n\ngo 1.26.0\n"), t.TempDir()
		env = append(env, "GOPROXY="+proxy+downloads+","+upstream, "GONOSUMDB="+modulePath, "GOMODCACHE="+cache, "GOBIN="+installed, "GOFLAGS=-modcacherw -trimpath -buildvcs=false")
		tool(t, game, env, "go", "get", modulePath+"/scripting@"+version.Version)
		wantAll(t, tool(t, game, env, "go", "run", "."), "Ada hello")
		for _, unwanted := range []string{"donburi", "mlange-42"} {
			if strings.Contains(tool(t, game, env, "go", "mod", "graph"), unwanted) {
				t.Errorf("%s reaches a user of npc", unwanted)
			}
		}
		empty := t.TempDir()
		tool(t, empty, env, "go", "install", modulePath+"/cmd/concert@"+version.Version, modulePath+"/cmd/townsfolk@"+version.Version)
		wantAll(t, tool(t, empty, nil, filepath.Join(installed, "concert"), "sim"), "The concert began")
		tool(t, empty, nil, filepath.Join(installed, "townsfolk"), "new", "village")
		wantAll(t, tool(t, empty, nil, filepath.Join(installed, "townsfolk"), "run", "village"), "[Ada] Hold on")
	}
}

func TestTheMinimalGamePlays(t *testing.T) {
	program := filepath.Join(t.TempDir(), "minimal")
	startDisplay(t) // skips before the build if there is none to be had
	tool(t, ".", nil, "go", "build", "-o", program, "../examples/minimal")
	w := openWindow(t, t.TempDir(), program)
	shows := func(want bool) func() bool {
		return func() bool { return extentOf(w.screenshot(), collapsedRed).Empty() != want }
	}
	eventually(t, "a berry", func() bool {
		w.click(image.Pt(880, 480), 1)
		return shows(true)()
	})
	eventually(t, "a bird eat it", shows(false))
}
