package main

import (
	"bytes"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"strings"

	"github.com/townsfolk/townsfolk/maps"
	"github.com/townsfolk/townsfolk/scripting"
	"github.com/townsfolk/townsfolk/worldsim"
)

func at(hour, minute worldsim.Time) worldsim.Time {
	return worldsim.Day + hour*worldsim.Hour + minute*worldsim.Minute
}

var towns = []struct {
	name      string
	residents int
	savedAt   worldsim.Time
}{
	{"arriving", 50, at(19, 40)},
	{"emergency", 50, at(20, 33)},
	{"night", 50, at(26, 0)},
	{"grown", 90, at(20, 36)},
}

func townOptions() *worldsim.Options {
	return &worldsim.Options{Plans: must(scripting.LoadPath("plans", nil)), Map: must(maps.Load("map/town.tmx"))}
}

func townSave(name string) string { return filepath.Join("saves", "towns", name+".save") }

func writeTowns() {
	for i, t := range towns {
		options := townOptions()
		options.Seed, options.Residents = uint64(i+1), t.residents
		town := must(worldsim.New(options))
		town.Minds().KeepDecisions(1)
		check(town.Schedule(worldsim.Illness{Who: "spectator", At: at(20, 30), Critical: true}))
		for town.Now() < t.savedAt {
			town.Tick()
		}
		var save bytes.Buffer
		check(town.Save(&save))
		check(os.WriteFile(townSave(t.name), save.Bytes(), 0o644))
	}
}

// readTowns shows each town as it opens. How its story goes on is not promised.
func readTowns() {
	for _, t := range towns {
		town, changes, err := worldsim.Load(bytes.NewReader(must(os.ReadFile(townSave(t.name)))), townOptions())
		check(err)
		fmt.Printf("== %s: day %d at %v, concert %d, changes %v\n", t.name, town.Now().Day(), town.Now(), town.Concert(), changes)
		for _, r := range town.Residents() {
			mind := describe(r.NPC())
			fmt.Printf("%s, %s, at %.2f, health %d, pose %q; %d lines of mind, checksum %08x\n", r.Name(), r.Role(), r.Position(),
				r.Health(), r.Pose(), strings.Count(mind, "\n"), crc32.ChecksumIEEE([]byte(mind)))
		}
	}
}
