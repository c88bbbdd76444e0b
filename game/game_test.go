package game

import (
	"testing"

	"github.com/townsfolk/townsfolk/game/internal/music"
	"github.com/townsfolk/townsfolk/worldsim"
)

func TestAVoiceDropsOutWithItsMusicianAndAPauseIsSilent(t *testing.T) {
	town, err := worldsim.New(&worldsim.Options{Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	runFor := func(length worldsim.Time) music.Voices {
		for range length {
			town.Tick()
		}
		return voicesOf(town)
	}
	const all = music.Guitar | music.Drum | music.Flute | music.Fiddle
	if waiting, playing := runFor(44*worldsim.Minute), runFor(6*worldsim.Minute); waiting != 0 || playing != all {
		t.Fatalf("voices %04b before the start, and %04b after", waiting, playing)
	}
	flautist := town.Residents()[2]
	town.Click(flautist)
	if voices := runFor(worldsim.Minute); voices != all&^music.Flute {
		t.Errorf("voices %04b as the flautist falls ill", voices)
	}
	town.Click(flautist)
	if voices := runFor(1); voices != 0 {
		t.Errorf("voices %04b in the pause", voices)
	}
}
