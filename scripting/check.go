package scripting

import (
	"fmt"
	"io/fs"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/lint"
	"github.com/townsfolk/townsfolk/scripting/internal/source"
)

// Finding is something that [Check] found.
type Finding struct {
	npc.Position
	Message string
	Warning bool // the scripts will run, but perhaps not as meant
	Note    bool // with Warning: nothing is wrong, but a built-in has given way to a name of theirs
}

// String gives it as file:line: message.
func (f Finding) String() string {
	switch {
	case f.Note:
		f.Message = "note: " + f.Message
	case f.Warning:
		return fmt.Sprintf("%v: warning: %s", f.Position, f.Message)
	}
	return (&npc.Error{Position: f.Position, Message: f.Message}).Error()
}

// Check returns all that is wrong with a file or folder, in order, without
// running a plan. Besides what [LoadPath] refuses, it finds names in plans'
// code that are not declared, and plans that can never be chosen. options may be nil.
func Check(path string, options *Options) []Finding {
	own, fault := source.FolderAt(path)
	if fault != nil {
		return []Finding{{Position: fault.Position, Message: fault.Message}}
	}
	return check(options, own)
}

// CheckFS is [Check] for the scripts that [Load] reads, such as those that a game embeds.
func CheckFS(fsys fs.FS, options *Options) []Finding { return check(options, source.FolderOf(fsys)) }

func check(options *Options, own *source.Folder) (findings []Finding) {
	for _, f := range lint.Check(newProgram(options, own), options != nil && options.Translatable) {
		findings = append(findings, Finding{Position: f.Position, Message: f.Message, Warning: f.Severity != lint.Fault, Note: f.Severity == lint.Note})
	}
	return findings
}
