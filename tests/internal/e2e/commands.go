// Package e2e helps tests that use the product from outside, as its users do.
package e2e

import (
	"bytes"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/testenv"
)

// ModulePath is the project's.
const ModulePath = "github.com/townsfolk/townsfolk"

// Tool runs a program that must succeed, with more in its environment.
func Tool(t *testing.T, dir string, env []string, program string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), program, args...)
	command.Dir, command.Env = dir, append(Headless(), env...)
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", program, args, err, output)
	}
	return string(output)
}

// bin is the folder of the commands, built once.
var bin string

// Main builds both commands, runs the tests and exits. Call it from TestMain.
func Main(m *testing.M) {
	var err error
	if bin, err = os.MkdirTemp("", "townsfolk"); err != nil {
		log.Fatal(err)
	}
	build := exec.Command("go", "build", "-o", bin, "./cmd/...")
	if build.Dir, err = testenv.FindRoot(); err != nil {
		log.Fatal(err)
	}
	if output, err := build.CombinedOutput(); err != nil {
		log.Fatalf("%v\n%s", err, output)
	}
	status := m.Run()
	if err := os.RemoveAll(bin); err != nil {
		log.Print(err)
	}
	os.Exit(status)
}

// Result is what a program printed, and how it ended.
type Result struct {
	Out, Err string
	Status   int
}

// Headless is the environment without a display.
func Headless() []string {
	return slices.DeleteFunc(os.Environ(), func(v string) bool {
		return strings.HasPrefix(v, "DISPLAY=") || strings.HasPrefix(v, "WAYLAND_DISPLAY=")
	})
}

// Run runs one of the commands in dir, with no display.
func Run(t *testing.T, dir, name string, args ...string) Result {
	t.Helper()
	return RunProgram(t, dir, Command(name), args...)
}

// RunProgram is Run for any program.
func RunProgram(t *testing.T, dir, program string, args ...string) Result {
	t.Helper()
	return run(t, dir, "", program, args...)
}

// Type is Run with what a user types.
func Type(t *testing.T, dir, input, name string, args ...string) Result {
	t.Helper()
	return run(t, dir, input, Command(name), args...)
}

func run(t *testing.T, dir, input, program string, args ...string) Result {
	t.Helper()
	command := exec.CommandContext(t.Context(), program, args...)
	command.Stdin = strings.NewReader(input)
	var out, errOut bytes.Buffer
	command.Dir, command.Env, command.Stdout, command.Stderr = dir, Headless(), &out, &errOut
	if err := command.Run(); command.ProcessState == nil {
		t.Fatal(err)
	}
	return Result{out.String(), errOut.String(), command.ProcessState.ExitCode()}
}

// Succeed is Run for a command that must exit with 0. It returns the output.
func Succeed(t *testing.T, dir, name string, args ...string) string {
	t.Helper()
	r := Run(t, dir, name, args...)
	if r.Status != 0 {
		t.Fatalf("%s %q: exit %d\n%s%s", name, args, r.Status, r.Out[max(len(r.Out)-2000, 0):], r.Err)
	}
	return r.Out
}

// Command returns the path of concert or townsfolk.
func Command(name string) string { return filepath.Join(bin, name) }

// Stop ends a process that may have ended already. Xvfb has been seen to outlive a polite request, so one that does is killed.
func Stop(process *exec.Cmd) {
	const patience = 15 * time.Second
	defer time.AfterFunc(patience, func() { _ = process.Process.Kill() }).Stop()
	if process.Process.Signal(syscall.SIGTERM) != nil {
		_ = process.Process.Kill()
	}
	_ = process.Wait()
}

var replayLine = regexp.MustCompile(`(?m)^.* concert -seed .*\n`)

// Story runs concert, and leaves out the paper's replay, which names the files that were given.
func Story(t *testing.T, dir string, args ...string) string {
	t.Helper()
	return replayLine.ReplaceAllString(Succeed(t, dir, "concert", args...), "")
}
