package npc_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/townsfolk/townsfolk/npc"
)

func TestAValueAnswersOnlyForItsOwnKind(t *testing.T) {
	for want, v := range map[string]npc.Value{
		`nil nil "" 0 false 0`:                  {},
		`boolean false "" 0 false 0`:            npc.Bool(false),
		`boolean true "" 0 true 0`:              npc.Bool(true),
		`text  "" 0 true 0`:                     npc.Text(""),
		`text 7 "7" 0 true 0`:                   npc.Text("7"),
		`number 0 "" 0 true 0`:                  npc.Number(math.Copysign(0, -1)),
		`number 0.33333333333333 "" 0.3 true 0`: npc.Number(1.0 / 3),
		`any ANY "" 0 true 0`:                   npc.Any(),
		`table {a, x = {}} "" 0 true 2`:         npc.Table(npc.Entry{Key: npc.Number(1), Value: npc.Text("a")}, npc.Entry{Key: npc.Text("x"), Value: npc.List()}),
	} {
		wantLog(t, []string{fmt.Sprintf("%v %v %q %.1g %v %d", v.Kind(), v, v.Text(), v.Number(), v.Bool(), len(v.Entries()))}, want)
	}
	if oddNaN := npc.Number(math.Float64frombits(math.MaxUint64)); oddNaN.Kind() != npc.KindNumber || !math.IsNaN(oddNaN.Number()) {
		t.Errorf("a NaN became %v", oddNaN)
	}
}

func TestATableGivesBackEveryKindOfValue(t *testing.T) {
	items := []npc.Value{{}, npc.Bool(true), npc.Bool(false), npc.Text("é"), npc.Number(-2.5), npc.Any(), npc.List(npc.Number(1))}
	entries := npc.List(items...).Entries()
	for i, item := range items {
		if want := (npc.Entry{Key: npc.Number(float64(i + 1)), Value: item}); len(entries) != len(items) || entries[i] != want {
			t.Fatalf("got %v", entries)
		}
	}
}

func TestKindsHaveNames(t *testing.T) {
	wantLog(t, []string{fmt.Sprint(npc.PlanChosen, npc.Faulted, npc.EventKind(0), npc.EventKind(99), npc.Halted, npc.Relation, npc.PropensityKind(9))},
		"PlanChosen Faulted unknown unknown Halted relation aspect")
}

func TestWhatJSONCannotHoldIsAnError(t *testing.T) {
	_, wild := npc.List(npc.Any()).MarshalJSON()
	_, endless := npc.Number(math.Inf(1)).MarshalJSON()
	v := npc.Number(1)
	if cut := v.UnmarshalJSON([]byte("[1,")); wild == nil || endless == nil || cut == nil || v != npc.Number(1) {
		t.Error(wild, endless, cut, v)
	}
}
