// Package scripting loads plans written in Lua 5.1 for package npc.
//
//	lib, err := scripting.Load(plansFS, nil)
//	world, err := npc.NewWorld(lib, &npc.Options{Seed: 1, Actions: actions})
//
// The language is described in docs/language.md. Scripts run in a closed
// environment within [Limits] and [npc.Limits]: a mistake fails one plan, with
// its file and line, and the game goes on.
package scripting

//go:generate go run ./internal/reference ../docs
