package npc_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func TestARenamedPlanKeepsItsRunAndItsCooldown(t *testing.T) {
	nap := npc.Plan{Name: "nap", Goal: "rest", Once: true, Run: npc.Steps(say("lies down"), sleep(2), say("wakes"))}
	s := stageOf(t, nap)
	s.add("Ada", "rest")
	s.expect(1, "1 Ada: lies down")

	nap.Name, nap.Formerly = "doze", []string{"snooze", "nap"}
	loaded := stageOf(t, nap)
	load(t, loaded.World, save(t, s.World))
	if err := s.Reload(library(nap)); err != nil {
		t.Fatal(err)
	}
	for _, s := range []*stage{loaded, s} {
		s.NPCs()[0].Post("rest")
		s.expect(5, "3 Ada: wakes")
	}
}

func TestAFormerNameStandsForOnePlan(t *testing.T) {
	_, err := npc.NewWorld(library(
		npc.Plan{Name: "doze", Formerly: []string{"nap", "nap"}},
		npc.Plan{Name: "snooze", Formerly: []string{"nap", "doze"}},
	), nil)
	wantLog(t, strings.Split(fmt.Sprint(err), "\n"),
		`plan "snooze": in formerly, "nap" is also a former name of "doze"`,
		`plan "snooze": in formerly, "doze" is still the name of a plan`)
}
