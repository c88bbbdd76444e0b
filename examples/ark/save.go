package main

import (
	"encoding/json"
	"io"

	"github.com/townsfolk/townsfolk/motion"
)

// savedGuard is an entity in the game's own save. The ID stands for its NPC component.
type savedGuard struct {
	Position motion.Point
	Mind     uint64
}

func (g *game) save(to io.Writer) error {
	if err := g.minds.Save(to); err != nil {
		return err
	}
	return json.NewEncoder(to).Encode(g.guards())
}

func (g *game) load(from io.Reader) error {
	if _, err := g.minds.Load(from); err != nil {
		return err
	}
	var guards []savedGuard
	if err := json.NewDecoder(from).Decode(&guards); err != nil {
		return err
	}
	for _, guard := range guards {
		g.addGuard(g.minds.ByID(guard.Mind), guard.Position)
	}
	return nil
}
