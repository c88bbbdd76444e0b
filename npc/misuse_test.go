package npc_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

func TestAGamesMistakesAreReportedAndTheWorldGoesOn(t *testing.T) {
	lib := &npc.Library{Plans: []npc.Plan{{Name: "greet", Goal: "greet", Run: npc.Steps(
		func(me *npc.Me) { me.Wait(time.Second); me.Say("lost") },
		func(me *npc.Me) { me.Say("hello"); me.Set("greeted", npc.Number(1)) },
	)}}}
	world := newWorld(t, lib, nil)
	record(world, npc.Faulted)
	world.Listen(func(e npc.Event) { panic(e.Kind) }, npc.PlanChosen, npc.Said)
	ada := spawn(t, world, npc.Character{Name: "Ada", Goals: goals("greet")})
	for _, name := range []string{"w", "x", "y", "z"} {
		ada.Perceive(name, npc.Any())
	}
	tick(world, 3)
	got := fmt.Sprint(world.Errors())
	for _, want := range []string{"a call after a blocking one", "a listener panicked at misuse_test.go", ": PlanChosen", ": Said", `"w" is ANY`, `"z" is ANY`} {
		if !strings.Contains(got, want) || ada.Get("greeted") != npc.Number(1) {
			t.Errorf("want %q in %s; greeted is %v", want, got, ada.Get("greeted"))
		}
	}
}

func TestWhatCouldNeverWorkIsRefused(t *testing.T) {
	nothing := func(npc.Act) {}
	for _, action := range []npc.Action{
		{}, {Body: true}, {Takes: -1}, {Start: nothing, Takes: -1}, {Query: true, Takes: 1}, {Query: true, Body: true, Do: nothing},
		{Do: nothing, Start: nothing}, {Do: nothing, Update: nothing}, {Do: nothing, Cancel: nothing}, {Do: nothing, Restore: nothing}, {Do: nothing, Takes: 1},
	} {
		if _, err := npc.NewWorld(&npc.Library{}, &npc.Options{Actions: map[string]npc.Action{"wave": action}}); err == nil {
			t.Errorf("%+v was accepted", action)
		}
	}
	if _, err := npc.NewWorld((*npc.Library)(nil), nil); err == nil {
		t.Error("a nil library was accepted")
	}
}

func TestTheCastCanBeAdjusted(t *testing.T) {
	world := newWorld(t, &npc.Library{Characters: []npc.Character{{Name: "Ada", Propensities: levels{"openness": 1}}}}, nil)
	if world.Cast()[0].Propensities["openness"] = -1; world.Cast()[0].Propensities["openness"] != 1 {
		t.Error("the change reached the library")
	}
}

func TestValuesPassThroughJSON(t *testing.T) {
	const text = `{"Name":"owns","Args":["axe",2.5,true,null,[1,[]],{"a":false}]}`
	var fact npc.Fact
	if err := json.Unmarshal([]byte(text), &fact); err != nil || fact.String() != "owns(axe, 2.5, true, nil, {1, {}}, {a = false})" {
		t.Fatal(fact, err)
	}
	if again, err := json.Marshal(fact); string(again) != text {
		t.Errorf("got %s, %v", again, err)
	}
	if _, err := json.Marshal(npc.Any()); err == nil {
		t.Error("ANY was written")
	}
}
