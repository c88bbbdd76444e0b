package tests

import (
	"bytes"
	"encoding/json"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// bin holds the commands, built once.
var bin string

func TestMain(m *testing.M) {
	var err error
	if bin, err = os.MkdirTemp("", "townsfolk"); err != nil {
		log.Fatal(err)
	}
	if output, err := exec.Command("go", "build", "-o", bin, "../cmd/...").CombinedOutput(); err != nil {
		log.Fatalf("%v\n%s", err, output)
	}
	status := m.Run()
	if err := os.RemoveAll(bin); err != nil {
		log.Print(err)
	}
	os.Exit(status)
}

type result struct {
	out, err string
	status   int
}

// headless is the environment without a display.
func headless() []string {
	return slices.DeleteFunc(os.Environ(), func(v string) bool {
		return strings.HasPrefix(v, "DISPLAY=") || strings.HasPrefix(v, "WAYLAND_DISPLAY=")
	})
}

// run runs one of the commands in dir, with no display.
func run(t *testing.T, dir, name string, args ...string) result {
	t.Helper()
	return runProgram(t, dir, filepath.Join(bin, name), args...)
}

func runProgram(t *testing.T, dir, program string, args ...string) result {
	t.Helper()
	command := exec.CommandContext(t.Context(), program, args...)
	var out, errOut bytes.Buffer
	command.Dir, command.Env, command.Stdout, command.Stderr = dir, headless(), &out, &errOut
	if err := command.Run(); command.ProcessState == nil {
		t.Fatal(err)
	}
	return result{out.String(), errOut.String(), command.ProcessState.ExitCode()}
}

// succeed is run for a command that must exit with 0. It returns the output.
func succeed(t *testing.T, dir, name string, args ...string) string {
	t.Helper()
	r := run(t, dir, name, args...)
	if r.status != 0 {
		t.Fatalf("%s %q: exit %d\n%s%s", name, args, r.status, r.out[max(len(r.out)-2000, 0):], r.err)
	}
	return r.out
}

// folder makes a temporary folder of files.
func folder(t *testing.T, nameThenContent ...string) string {
	t.Helper()
	dir := t.TempDir()
	for i := 0; i < len(nameThenContent); i += 2 {
		write(t, filepath.Join(dir, nameThenContent[i]), nameThenContent[i+1])
	}
	return dir
}

func write(t *testing.T, path, content string) {
	t.Helper()
	check(t, os.MkdirAll(filepath.Dir(path), 0o755))
	check(t, os.WriteFile(path, []byte(content), 0o644))
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	check(t, err)
	return string(data)
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantAll(t *testing.T, got string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("want %q in:\n%.3000s", part, got)
		}
	}
}

// event is a line of -json.
type event struct {
	Day                                             int
	Time, Kind, Who, Whom, Role, Plan, Text, Digest string
	Critical                                        *bool
	Propensities                                    map[string]float64
}

func parseEvents(t *testing.T, output string) []event {
	t.Helper()
	var events []event
	for line := range strings.Lines(output) {
		var e event
		if err := json.Unmarshal([]byte(line), &e); err != nil || e.Day < 1 || len(e.Time) != len("20:31:05") || e.Kind == "" {
			t.Fatalf("%v in %s", err, line)
		}
		events = append(events, e)
	}
	return events
}

func ofKind(events []event, kind string) []event {
	return slices.DeleteFunc(slices.Clone(events), func(e event) bool { return e.Kind != kind })
}
