// Command web builds the demo as a static site, and serves it on this machine. Run it from the checkout.
package main

import (
	"bytes"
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
var page []byte

func main() {
	program := cli.Program{Name: "web", Commands: []cli.Command{{
		Summary: "Build the demo for a browser, and serve it on this machine alone.",
		Example: "go run ./web -port 8080",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			out := flags.String("out", "site", "the `folder` to build into")
			port := flags.Uint("port", 8080, "where to serve it; 0 picks a free port")
			buildOnly := flags.Bool("build-only", false, "do not serve it")
			return func(console cli.Console, _ []string) error {
				if err := build(*out); err != nil || *buildOnly {
					return err
				}
				return serve(console, *out, *port)
			}
		},
	}}}
	os.Exit(program.Run(os.Args[1:], cli.Console{Out: os.Stdout, Err: os.Stderr}))
}

func build(out string) error {
	wasm := filepath.Join(out, "concert.wasm")
	compile := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", wasm, "github.com/townsfolk/townsfolk/cmd/concert")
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
	built, err := os.Stat(wasm)
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(out, "wasm_exec.js"), support, 0o644); err != nil {
		return err
	}
	// The page is told the size, because a server that compresses does not say it.
	index := bytes.Replace(page, []byte("WASM_BYTES"), strconv.AppendInt(nil, built.Size(), 10), 1)
	return os.WriteFile(filepath.Join(out, "index.html"), index, 0o644)
}

func serve(console cli.Console, folder string, port uint) error {
	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", port))
	if err != nil {
		return fmt.Errorf("%w; -port chooses another", err)
	}
	console.Printf("Serving %s at http://%s/", folder, listener.Addr())
	server := &http.Server{Handler: http.FileServer(http.Dir(folder)), ReadHeaderTimeout: time.Minute}
	return server.Serve(listener)
}
