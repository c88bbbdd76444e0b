package main

import (
	"embed"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/worldsim"
)

//go:embed starter
var starter embed.FS

// stubsFile is in a hidden folder, which the loader skips.
const stubsFile = ".luals/townsfolk.lua"

const editorSettings = `{
  "runtime.version": "Lua 5.1",
  "runtime.builtin": { "io": "disable", "os": "disable", "debug": "disable" },
  "workspace.library": [".luals"]
}
`

func newCommand() cli.Command {
	return cli.Command{
		Name: "new", Operands: "DIR",
		Summary: "Write a small working project, with editor settings. Nothing is overwritten.",
		Example: "townsfolk new village",
		Setup: func(flags *flag.FlagSet) func(cli.Console, []string) error {
			town := flags.Bool("town", false, "write a copy of the town's plans in its place, for concert -plans")
			return func(console cli.Console, operands []string) error {
				var scripts fs.FS
				next := "townsfolk run"
				if scripts, _ = fs.Sub(starter, "starter"); *town { // the name is a valid path
					scripts, next = worldsim.Plans(), "concert -plans"
				}
				if err := writeProject(operands[0], scripts); err != nil {
					return err
				}
				console.Printf("Wrote %s. Next:\n  %s %[1]s\n  townsfolk check %[1]s\n  townsfolk test %[1]s", operands[0], next)
				return nil
			}
		},
	}
}

type projectFile struct {
	name string
	data []byte
}

func projectFiles(scripts fs.FS) ([]projectFile, error) {
	lib, err := scripting.Load(scripts, nil)
	if err != nil {
		return nil, err
	}
	stubs, err := lib.Stubs()
	if err != nil {
		return nil, err
	}
	files := []projectFile{{".luarc.json", []byte(editorSettings)}, {stubsFile, []byte(stubs)}}
	names, err := fs.Glob(scripts, "*.lua")
	for _, name := range names {
		data, readErr := fs.ReadFile(scripts, name)
		files, err = append(files, projectFile{name, data}), errors.Join(err, readErr)
	}
	return files, err
}

// writeProject writes nothing if any of the files is there already.
func writeProject(dir string, scripts fs.FS) error {
	files, err := projectFiles(scripts)
	if err != nil {
		return err
	}
	for _, f := range files {
		if _, err := os.Lstat(filepath.Join(dir, f.name)); err == nil {
			return fmt.Errorf("%s: this is there already, so nothing was written; choose another folder", filepath.Join(dir, f.name))
		}
	}
	for _, f := range files {
		if err := create(filepath.Join(dir, f.name), f.data); err != nil {
			return err
		}
	}
	return nil
}

func create(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return errors.Join(err, file.Close())
}
