package worldsim

import (
	"embed"
	"io/fs"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

//go:embed plans
var planFiles embed.FS

// Plans returns the town's own Lua files.
func Plans() fs.FS {
	plans, _ := fs.Sub(planFiles, "plans") // the name is a valid path
	return plans
}

func builtInPlans() (npc.Source, error) { return scripting.Load(Plans(), nil) }
