// Command web builds the demo, or the heist, as a static site, and serves it on this machine. Run it from the checkout.
package main

import (
	"bytes"
	"compress/gzip"
	_ "embed"
	"flag"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/townsfolk/townsfolk/internal/cli"
)

//go:embed index.html
var page string

func main() {
	program := cli.Program{Name: "web", Commands: []cli.Command{{
		Summary: "Build the demo for a browser, and serve it on this machine alone.",
		Example: "go run ./web -port 8080",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			out := flags.String("out", "site", "the `folder` to build into")
			port := flags.Uint("port", 8080, "where to serve it; 0 picks a free port")
			name := flags.String("game", "concert", "the `game` to build: concert or heist")
			buildOnly := flags.Bool("build-only", false, "do not serve it")
			return func(console cli.Console, _ []string) error {
				g, known := games[*name]
				if !known {
					return fmt.Errorf("there is no game %q; -game is concert or heist", *name)
				}
				if err := g.build(*out); err != nil || *buildOnly {
					return err
				}
				return serve(console, *out, *port)
			}
		},
	}}}
	os.Exit(program.Run(os.Args[1:], cli.Console{Out: os.Stdout, Err: os.Stderr}))
}

type game struct{ name, folder, title, waking, flags string }

var games = map[string]game{
	"concert": {"concert", "cmd/concert", "Townsfolk", "The town is waking up…",
		"seed residents from temperament ill click be choose challenge ignore-propensities mute paused json"},
	"heist": {"heist", "examples/heist", "The Ember", "The guards are taking their posts…", "seed trace"},
}

func (g game) build(out string) error {
	wasm := filepath.Join(out, g.name+".wasm")
	compile := exec.Command("go", "build", "-trimpath", "-tags=townsfolk_small", "-ldflags=-s -w", "-o", wasm, "github.com/townsfolk/townsfolk/"+g.folder)
	compile.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if output, err := compile.CombinedOutput(); err != nil {
		return fmt.Errorf("building for the browser: %w\n%s", err, output)
	}
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return err
	}
	support, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return err
	}
	built, err := os.ReadFile(wasm)
	if err != nil {
		return err
	}
	if err := os.WriteFile(wasm+".gz", compress(built), 0o644); err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(out, "wasm_exec.js"), support, 0o644); err != nil {
		return err
	}
	// The page is told the size, because a server that compresses does not say it.
	index := strings.NewReplacer("WASM_BYTES", strconv.Itoa(len(built)), "GAME_NAME", g.name, "GAME_TITLE", g.title, "GAME_WAKING", g.waking, "GAME_FLAGS", g.flags).Replace(page)
	return os.WriteFile(filepath.Join(out, "index.html"), []byte(index), 0o644)
}

// compress makes the copy that the page fetches and unpacks itself, so that any static host will do.
func compress(data []byte) []byte {
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid
	_, _ = w.Write(data)                                       // a buffer cannot fail
	_ = w.Close()
	return packed.Bytes()
}

// compressed answers a request for the game with its packed copy, if the browser takes that.
func compressed(files http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".wasm") {
			w.Header().Set("Vary", "Accept-Encoding")
			if strings.Contains(r.Header.Get("Accept-Encoding"), "gzip") {
				w.Header().Set("Content-Encoding", "gzip")
				w.Header().Set("Content-Type", "application/wasm")
				r.URL.Path += ".gz"
			}
		}
		files.ServeHTTP(w, r)
	})
}

func serve(console cli.Console, folder string, port uint) error {
	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", port))
	if err != nil {
		return fmt.Errorf("%w; -port chooses another", err)
	}
	console.Printf("Serving %s at http://%s/", folder, listener.Addr())
	server := &http.Server{Handler: compressed(http.FileServer(http.Dir(folder))), ReadHeaderTimeout: time.Minute}
	return server.Serve(listener)
}
