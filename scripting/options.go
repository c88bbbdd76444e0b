package scripting

import (
	"io/fs"

	"github.com/townsfolk/townsfolk/npc"
)

// Options adjust loading. The zero value works.
type Options struct {
	// Base holds plans, propensities and measures written in Go. The scripts'
	// declarations are added after them.
	Base *npc.Library
	// Extend holds scripts to load first, such as a game's own under a mod's. The others may require them.
	Extend fs.FS
	Limits Limits
	// Translatable has [Check] warn of speech that is put together as a plan runs, which no catalogue can hold.
	Translatable bool
}

// Limits bound what a script can make; [npc.Limits] bound what a plan can do.
// A field of zero or less takes its default.
type Limits struct {
	SourceSize int // bytes in one file. Default 1 MiB
	StringSize int // bytes in one string, or in a table passed to the game. Default 1 MiB
	TableSize  int // keys in one table, and its highest whole-number key. Default 200,000
	Memory     int // estimated bytes that one running plan holds. Default 16 MiB
	CallDepth  int // nested Lua calls. Default 500
	// LoadInstructions is how many instructions each file may run as it loads. Default 10,000,000.
	LoadInstructions int
}
