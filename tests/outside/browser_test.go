package outside

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/townsfolk/townsfolk/internal/testenv"
	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

// browser is a headless Chromium, with what its page has logged.
type browser struct {
	e2e.Transcript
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
	e2e.Check(b.t, chromedp.Do(b.context, actions...))
}

func (b *browser) screenshot() image.Image {
	b.t.Helper()
	data, err := chromedp.Run(b.context, chromedp.CaptureScreenshot())
	e2e.Check(b.t, err)
	picture, err := png.Decode(bytes.NewReader(data))
	e2e.Check(b.t, err)
	return picture
}

// serveSite runs the documented command, and returns the address that it prints.
func serveSite(t *testing.T, flags ...string) string {
	t.Helper()
	web := filepath.Join(t.TempDir(), "web")
	e2e.Tool(t, testenv.Root(t), nil, "go", "build", "-o", web, "./web")
	server := exec.Command(web, append(flags, "-out", t.TempDir(), "-port", "0")...)
	server.Dir, server.Stderr = testenv.Root(t), os.Stderr
	pipe, err := server.StdoutPipe()
	e2e.Check(t, err)
	e2e.Check(t, server.Start())
	t.Cleanup(func() { e2e.Stop(server) })
	line, err := bufio.NewReader(pipe).ReadString('\n')
	e2e.Check(t, err)
	return strings.TrimSpace(line[strings.Index(line, "http://127.0.0.1:"):])
}

func TestTheGamePlaysInABrowser(t *testing.T) {
	b, address := openBrowser(t), serveSite(t)
	b.do(chromedp.Navigate(address + "?seed=9&residents=12&from=12:00&paused&json"))
	var arrow image.Rectangle
	e2e.Eventually(t, "the hint's arrow", func() bool {
		arrow = e2e.FindArrow(b.screenshot())
		return !arrow.Empty()
	})
	want := e2e.OfKind(e2e.ParseEvents(t, e2e.Succeed(t, t.TempDir(), "concert", "sim", "-json", "-seed", "9", "-residents", "12")), "resident")
	if got := e2e.OfKind(e2e.ParseEvents(t, b.String()), "resident"); len(got) != 12 || got[0].Who != want[0].Who || got[0].Propensities["openness"] != want[0].Propensities["openness"] {
		t.Errorf("the URL gave the residents %+v", got)
	}
	b.do(chromedp.MouseClickXY(float64(arrow.Min.X+9), float64(arrow.Max.Y+22)))
	e2e.FindIllResident(t, b.screenshot)
	b.do(chromedp.KeyEvent("."))
	if ill := b.AwaitIllnesses(t, 1); len(ill) != 1 || *ill[0].Critical {
		t.Errorf("%+v", ill)
	}

	b.do(chromedp.KeyEvent("s"))
	e2e.Eventually(t, "a save in the browser's storage", func() bool {
		stored, err := chromedp.Run(b.context, chromedp.Evaluate[int](`localStorage.length`))
		e2e.Check(t, err)
		return stored == 1
	})
	b.do(chromedp.Navigate(address + "?seed=1&paused"))
	e2e.Eventually(t, "another town", func() bool { return !e2e.FindArrow(b.screenshot()).Empty() })
	b.do(chromedp.KeyEvent("l"))
	e2e.FindIllResident(t, b.screenshot)

	b.tapWithinAFrame(address)
	b.do(chromedp.Navigate(address + "?seed=<b>x"))
	e2e.Eventually(t, "the page explain a bad seed", func() bool {
		status, err := chromedp.Run(b.context, chromedp.Evaluate[string](`document.body.innerText`))
		e2e.Check(t, err)
		return strings.Contains(status, `invalid value "<b>x" for flag -seed`)
	})
}

// tapWithinAFrame also finds the dials and the replay in the page's address.
func (b *browser) tapWithinAFrame(address string) {
	t := b.t
	b.do(chromedp.Navigate(address + "?seed=9&residents=12&from=12:00&temperament=openness=0.5&paused"))
	var arrow image.Rectangle
	e2e.Eventually(t, "the hint's arrow", func() bool {
		arrow = e2e.FindArrow(b.screenshot())
		return !arrow.Empty()
	})
	_, err := chromedp.Run(b.context, chromedp.Evaluate[bool](fmt.Sprintf(`{
		const target = document.querySelector("canvas"), touch = [new Touch({ identifier: 1, target, clientX: %d, clientY: %d })];
		target.dispatchEvent(new TouchEvent("touchstart", { targetTouches: touch, changedTouches: touch, bubbles: true }));
		target.dispatchEvent(new TouchEvent("touchend", { changedTouches: touch, bubbles: true }));
	}`, arrow.Min.X+9, arrow.Max.Y+22)))
	e2e.Check(t, err)
	e2e.FindIllResident(t, b.screenshot)
	b.do(chromedp.KeyEvent("n"))
	e2e.Eventually(t, "the replay in the address", func() bool {
		query, err := chromedp.Run(b.context, chromedp.Evaluate[string](`location.search`))
		e2e.Check(t, err)
		return strings.HasPrefix(query, "?seed=9&residents=12&from=12:00&temperament=openness=0.5&click=")
	})
}

func TestTheGameIsServedCompressed(t *testing.T) {
	address := serveSite(t)
	for _, file := range []string{"concert.wasm", "concert.wasm.gz"} {
		request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, address+file, nil)
		e2e.Check(t, err)
		request.Header.Set("Accept-Encoding", "gzip")
		response, err := http.DefaultClient.Do(request)
		e2e.Check(t, err)
		size, err := io.Copy(io.Discard, response.Body)
		if e2e.Check(t, errors.Join(err, response.Body.Close())); size < 1<<20 || size > 8<<20 {
			t.Errorf("%s came as %d bytes", file, size)
		}
	}
}

func TestTheBalanceReportShowsInABrowser(t *testing.T) {
	b, dir := openBrowser(t), e2e.Folder(t, "a.lua", e2e.Read(t, "../testdata/awkward-names.lua"))
	e2e.Succeed(t, dir, "townsfolk", "balance", "a.lua")
	b.do(chromedp.Navigate("file://" + filepath.Join(dir, "balance.html")))
	text, err := chromedp.Run(b.context, chromedp.Evaluate[string](`document.title + document.body.innerText`))
	e2e.Check(t, err)
	e2e.WantAll(t, text, "Balance of a.lua", "<script>document.title='run'</script>", "=1+1")
}
