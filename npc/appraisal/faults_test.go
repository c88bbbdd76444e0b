package appraisal_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/npc/appraisal"
)

func TestEachFaultInANetworkIsNamedWithItsField(t *testing.T) {
	type acts = map[string]appraisal.Action
	one := func(state string, amount float64) map[string]float64 { return map[string]float64{state: amount} }
	many := acts{}
	for i := range 1001 {
		many[fmt.Sprintf("%04d", i)] = appraisal.Action{}
	}
	for want, c := range map[string]struct {
		state, layered appraisal.State
		actions        acts
	}{
		"states.fed.degree: states.fed.degree is -0.1; it must be from 0 to 1":                       {state: appraisal.State{Degree: -0.1}},
		"states.fed.degree: states.fed.degree is 1.1":                                                {state: appraisal.State{Degree: 1.1}},
		"states.fed.utility: states.fed.utility is -1e+13":                                           {state: appraisal.State{Utility: -1e13}},
		"layers.faith.states.fed.degree: layers.faith.states.fed.degree is -1.1; it must be from -1": {layered: appraisal.State{Degree: -1.1}},
		`actions.a.effects: unknown state "fde" in actions.a.effects (did you mean "fed"?)`:          {actions: acts{"a": {Effects: one("fde", 1)}}},
		"actions.a.promises.fed: actions.a.promises.fed is 2":                                        {actions: acts{"a": {Promises: one("fed", 2)}}},
		`actions.a.needs: "a" has needs, but only one's own actions do`:                              {actions: acts{"a": {Needs: []string{"fed"}}}},
		`actions.a.needs: unknown state "x"`:                                                         {actions: acts{"a": {Own: true, Needs: []string{"x"}}}},
		"actions.1000: there are more than the limit of 1000 actions":                                {actions: many},
		"actions.b.needs: the preconditions form a cycle: b needs what is affected by b": {actions: acts{
			"a": {Own: true, Needs: []string{"fed"}}, "b": {Own: true, Needs: []string{"fed"}, Effects: one("fed", 1)},
		}},
	} {
		n, err := appraisal.New(
			appraisal.Layer{States: map[string]appraisal.State{"fed": c.state}, Actions: c.actions},
			map[string]appraisal.Layer{"faith": {States: map[string]appraisal.State{"fed": c.layered}}},
		)
		if e := (*appraisal.Error)(nil); n != nil || !errors.As(err, &e) || !strings.HasPrefix(e.Field+": "+e.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestANetworkListsItsStatesAndTheOtherPartysActions(t *testing.T) {
	n := network(t, appraisal.Layer{
		States: map[string]appraisal.State{"warm": {}, "fed": {}}, Actions: map[string]appraisal.Action{"eat": {Own: true}, "feed": {}},
	}, map[string]appraisal.Layer{"faith": {
		States: map[string]appraisal.State{"fed": {Degree: -1}, "blessed": {}}, Actions: map[string]appraisal.Action{"eat": {Needs: []string{"fed"}}, "bless": {}},
	}})
	if got := fmt.Sprint(n.States(), n.Offers(), evaluate(n, appraisal.Situation{}).Satisfaction()); got != "[blessed fed warm] [feed bless] 0.5" {
		t.Error(got)
	}
}
