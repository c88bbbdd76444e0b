package scripting

import (
	"io/fs"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/luatest"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// TestResult is how one test written in Lua went.
type TestResult struct {
	Name    string
	At      npc.Position
	Failure error    // nil if it passed
	Printed []string // by the test and by the plans
}

// Test runs the tests in a folder's _test.lua files, each in a world of its
// own where every action is a stand-in. path may also be one test file, or a
// script with its tests beside it. options may be nil.
func Test(path string, options *Options) ([]TestResult, error) {
	own, fault := source.TestFolderAt(path)
	if fault != nil {
		return nil, fault
	}
	return test(options, own)
}

// TestFS is [Test] for the scripts that [Load] reads, and the tests among them.
func TestFS(fsys fs.FS, options *Options) ([]TestResult, error) {
	return test(options, source.FolderOf(fsys))
}

func test(options *Options, own *source.Folder) ([]TestResult, error) {
	results, err := luatest.Run(newProgram(options, own))
	if err != nil {
		return nil, err
	}
	told := make([]TestResult, len(results))
	for i, result := range results {
		told[i] = TestResult(result)
	}
	return told, nil
}
