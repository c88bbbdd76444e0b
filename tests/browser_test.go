package tests

import (
	"bufio"
	"bytes"
	"context"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/townsfolk/townsfolk/internal/testenv"
)

// browser is a headless Chromium, with what its page has logged.
type browser struct {
	transcript
	t       *testing.T
	context context.Context
}

func openBrowser(t *testing.T) *browser {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(testenv.Program(t, "chromium")), chromedp.WindowSize(1000, 700),
		chromedp.Flag("use-angle", "swiftshader"), chromedp.Flag("enable-unsafe-swiftshader", true), chromedp.Flag("disable-component-update", true))
	allocator, closeAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(closeAllocator)
	ctx, closeTab := chromedp.NewContext(allocator)
	t.Cleanup(closeTab)
	b := &browser{t: t, context: ctx}
	messages := chromedp.Console(ctx)
	go func() {
		for message, err := range messages {
			if err == nil && strings.HasPrefix(message.Text, "{") {
				_, _ = b.Write([]byte(message.Text + "\n")) // a transcript cannot fail
			}
		}
	}()
	return b
}

func (b *browser) do(actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	check(b.t, chromedp.Do(b.context, actions...))
}

func (b *browser) screenshot() image.Image {
	b.t.Helper()
	data, err := chromedp.Run(b.context, chromedp.CaptureScreenshot())
	check(b.t, err)
	picture, err := png.Decode(bytes.NewReader(data))
	check(b.t, err)
	return picture
}

// serveSite runs the documented command, and returns the address that it prints.
func serveSite(t *testing.T) string {
	t.Helper()
	web := filepath.Join(t.TempDir(), "web")
	check(t, exec.Command("go", "build", "-o", web, "../web").Run())
	server := exec.Command(web, "-out", t.TempDir(), "-port", "0")
	server.Stderr = os.Stderr
	pipe, err := server.StdoutPipe()
	check(t, err)
	check(t, server.Start())
	t.Cleanup(func() { stop(server) })
	line, err := bufio.NewReader(pipe).ReadString('\n')
	check(t, err)
	return strings.TrimSpace(line[strings.Index(line, "http://127.0.0.1:"):])
}

func TestTheGamePlaysInABrowser(t *testing.T) {
	testenv.Slow(t)
	b, address := openBrowser(t), serveSite(t)
	b.do(chromedp.Navigate(address + "?seed=9&residents=12&from=12:00&paused&json"))
	var arrow image.Rectangle
	eventually(t, "the hint's arrow", func() bool {
		arrow = findArrow(b.screenshot())
		return !arrow.Empty()
	})
	want := ofKind(parseEvents(t, succeed(t, t.TempDir(), "concert", "sim", "-json", "-seed", "9", "-residents", "12")), "resident")
	if got := ofKind(parseEvents(t, b.String()), "resident"); len(got) != 12 || got[0].Who != want[0].Who || got[0].Propensities["openness"] != want[0].Propensities["openness"] {
		t.Errorf("the URL gave the residents %+v", got)
	}
	b.do(chromedp.MouseClickXY(float64(arrow.Min.X+9), float64(arrow.Max.Y+22)))
	findIllResident(t, b.screenshot)
	b.do(chromedp.KeyEvent("."))
	if ill := b.awaitIllnesses(t, 1); len(ill) != 1 || *ill[0].Critical {
		t.Errorf("%+v", ill)
	}

	b.do(chromedp.KeyEvent("s"))
	eventually(t, "a save in the browser's storage", func() bool {
		stored, err := chromedp.Run(b.context, chromedp.Evaluate[int](`localStorage.length`))
		check(t, err)
		return stored == 1
	})
	b.do(chromedp.Navigate(address + "?seed=1&paused"))
	eventually(t, "another town", func() bool { return !findArrow(b.screenshot()).Empty() })
	b.do(chromedp.KeyEvent("l"))
	findIllResident(t, b.screenshot)

	b.do(chromedp.Navigate(address + "?seed=<b>x"))
	eventually(t, "the page explain a bad seed", func() bool {
		status, err := chromedp.Run(b.context, chromedp.Evaluate[string](`document.body.innerText`))
		check(t, err)
		return strings.Contains(status, `invalid value "<b>x" for flag -seed`)
	})
}

func TestItCrossBuildsWithoutCgo(t *testing.T) {
	testenv.Slow(t)
	for _, target := range [][2]string{{"windows", "amd64"}, {"darwin", "arm64"}} {
		build := exec.Command("go", "build", "-o", t.TempDir(), "../cmd/...")
		build.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+target[0], "GOARCH="+target[1])
		if output, err := build.CombinedOutput(); err != nil {
			t.Errorf("%v: %v\n%s", target, err, output)
		}
	}
}
