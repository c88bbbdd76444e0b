package scripting_test

import (
	"bytes"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

// rover leaves checkpoints, repetitions and draws in its journal. Its patch leaves it a past.
const rover = `
local stops = { { "inn" }, { "mill" } }
plan "rove" { goal = "rove", run = function(me)
  local function idle(n) me:random() me:believes("x") if n > 0 then return idle(n - 1) end end
  idle(40)
  local seen, at = setmetatable({ 0 }, {}), nil
  while seen[1] < 4 do
    at = stops[me:random(2)] seen[at], seen[1] = { at }, seen[1] + 1
    for i = 1, 2 do --[[patch]] me:say(at[1]) me:wait(1) end
  end
end }
character "Rover" { goals = { "rove" } }`

// tattler leaves lines, trails, a question, a reward, an expectation and an offer.
const tattler = `
lines "tattle" { "Psst.", "Listen." }
plan "tattle" { goal = "tattle", run = function(me) me:speak("tattle") me:tell("Relay", "tale") me:reward(0.5) me:ask_all("Player", "tale") end }
plan "relay" { on_belief = "tale", run = function(me) me:tell("Player", "tale") me:fail("oops") end }
plan "deny" { on_ask = "tale", label = "Deny it", run = function() return false end }
character "Tattler" { goals = { "tattle" } }
character "Relay" { choose = { learning = 0.5 } }
character "Player" { played = true }`

// FuzzLoad seals each payload properly, so that the checksum does not shield the reader.
func FuzzLoad(f *testing.F) {
	worldOf := func(rover string) *rehearsal {
		// A journal can make a plan build whatever a script may, so that is kept small here.
		files := folder("plans.lua", string(read(f, "testdata/v1/plans.lua")), "rover.lua", rover, "tattler.lua", tattler)
		lib, err := scripting.Load(files, &scripting.Options{Limits: scripting.Limits{TableSize: 1000}})
		if err != nil {
			f.Fatal(err)
		}
		world, err := npc.NewWorld(lib, &npc.Options{StandIns: true, Limits: npc.Limits{JournalSize: 1024, Instructions: 20_000}})
		if err != nil {
			f.Fatal(err)
		}
		return watch(world)
	}
	add := func(save []byte) {
		payload, version, err := envelope.Read(bytes.NewReader(save), envelope.Minds, 2)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(version == 1, []byte(payload))
	}
	old, r := worldOf(rover), worldOf(strings.Replace(rover, "--[[patch]]", `me:believe("y") me:wait(3)`, 1))
	for _, who := range old.Cast() {
		if _, err := old.Spawn(who); err != nil {
			f.Fatal(err)
		}
	}
	for ; !old.Idle(); rehearse.Run(old.World, old.Now()+1500*time.Millisecond) {
		add(old.save(f))
		if _, err := r.Load(bytes.NewReader(old.save(f))); err != nil {
			f.Fatal(err)
		}
		for range 3 {
			add(r.save(f))
			r.Update(700 * time.Millisecond)
		}
	}
	add(read(f, "testdata/v1/v1.save"))
	f.Fuzz(func(t *testing.T, isOld bool, payload []byte) {
		var sealed bytes.Buffer
		if err := envelope.Write(&sealed, envelope.Minds, map[bool]uint32{true: 1, false: 2}[isOld], payload); err != nil {
			t.Fatal(err)
		}
		var before, after runtime.MemStats
		digest := r.Digest()
		runtime.ReadMemStats(&before)
		_, err := r.Load(&sealed)
		runtime.ReadMemStats(&after)
		if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 8<<20+1000*uint64(len(payload)) {
			t.Fatalf("%d bytes took %d", len(payload), allocated)
		}
		if err != nil && r.Digest() != digest {
			t.Fatal("a refused save changed the world")
		}
		for i := 0; err == nil && i < 12; i++ {
			for _, who := range r.NPCs() {
				who.Inspect()
				for _, offer := range who.Offers() {
					who.Choose(offer.ID, i%2)
				}
			}
			r.Update(2 * time.Second)
		}
		r.lines = nil
		rejectPanic(t, r.reports(), "")
	})
}
