package tests

import (
	"bufio"
	"bytes"
	"fmt"
	"image"
	"image/png"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

// window is a game in a real window, on an X server of its own.
type window struct {
	e2e.Transcript
	t      *testing.T
	env    []string
	id     string
	errors e2e.Transcript
}

// startDisplay returns an environment with a fresh X server.
func startDisplay(t *testing.T) []string {
	t.Helper()
	testenv.Program(t, "xdotool")
	testenv.Program(t, "import")
	server := exec.Command(testenv.Program(t, "Xvfb"), "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset")
	pipe, err := server.StdoutPipe()
	e2e.Check(t, err)
	e2e.Check(t, server.Start())
	t.Cleanup(func() { e2e.Stop(server) })
	number, err := bufio.NewReader(pipe).ReadString('\n')
	e2e.Check(t, err)
	return append(e2e.Headless(), "DISPLAY=:"+strings.TrimSpace(number))
}

func openConcert(t *testing.T, dir string, args ...string) *window {
	t.Helper()
	w := openWindow(t, dir, e2e.Command("concert"), append(args, "-json")...)
	e2e.Eventually(t, "the first frame", func() bool { return !e2e.ExtentOf(w.screenshot(), e2e.HintYellow).Empty() })
	return w
}

func openWindow(t *testing.T, dir, program string, args ...string) *window {
	t.Helper()
	w := &window{t: t, env: startDisplay(t)}
	game := exec.Command(program, args...)
	game.Dir, game.Env, game.Stdout, game.Stderr = dir, w.env, w, &w.errors
	e2e.Check(t, game.Start())
	t.Cleanup(func() {
		if e2e.Stop(game); t.Failed() {
			t.Log(w.errors.String())
		}
	})
	e2e.Eventually(t, "a window", func() bool {
		found, _ := w.tool("xdotool", "search", "--onlyvisible", "--name", "Townsfolk") // it fails until there is one
		w.id = strings.TrimSpace(string(found))
		return w.id != ""
	})
	w.do("windowfocus %s", w.id)
	return w
}

func (w *window) tool(name string, args ...string) ([]byte, error) {
	command := exec.CommandContext(w.t.Context(), name, args...)
	command.Env = w.env
	return command.Output()
}

// do runs xdotool, and leaves the game a few frames to take it in before the next input.
func (w *window) do(format string, args ...any) {
	w.t.Helper()
	_, err := w.tool("xdotool", strings.Fields(fmt.Sprintf(format, args...))...)
	e2e.Check(w.t, err)
	time.Sleep(400 * time.Millisecond)
}

func (w *window) point(at image.Point) { w.do("mousemove --window %s %d %d", w.id, at.X, at.Y) }

func (w *window) click(at image.Point, button int) {
	w.point(at)
	w.do("click %d", button)
}

func (w *window) drag(from, to image.Point) {
	w.point(from)
	w.do("mousedown 1")
	w.point(to)
	w.do("mouseup 1")
}

func (w *window) screenshot() image.Image {
	w.t.Helper()
	data, err := w.tool("import", "-silent", "-window", w.id, "-quality", "10", "png24:-")
	e2e.Check(w.t, err)
	picture, err := png.Decode(bytes.NewReader(data))
	e2e.Check(w.t, err)
	return picture
}

// suggestedResident finds whom the hint's arrow points at.
func (w *window) suggestedResident() image.Point {
	w.t.Helper()
	var arrow image.Rectangle
	e2e.Eventually(w.t, "the hint's arrow", func() bool {
		arrow = e2e.FindArrow(w.screenshot())
		return !arrow.Empty()
	})
	return image.Pt((arrow.Min.X+arrow.Max.X)/2, arrow.Max.Y+28)
}

// stillTown is plans under which nobody moves, so that a screenshot stays true.
const stillTown = `plan "stand" { goal = "live", run = function(me) me:spend("100h") end }`
