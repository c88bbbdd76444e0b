package appraisal_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/npc/appraisal"
)

func TestReliefAndDisappointmentAreAtWhatIsRuledOut(t *testing.T) {
	network, err := appraisal.New(appraisal.Layer{
		States: map[string]appraisal.State{"flood": {Degree: 0.6, Utility: -100}, "paid": {Degree: 0.1, Utility: 200}, "roof": {Degree: 1, Utility: 50}},
		Actions: map[string]appraisal.Action{
			"dam": {Effects: amounts{"flood": -1}}, "sandbags": {Effects: amounts{"flood": -0.2}}, "storm": {Effects: amounts{"flood": 1, "roof": -1}},
			"oath": {Promises: amounts{"paid": 0.8}}, "flight": {Effects: amounts{"paid": -1}},
		},
	}, nil)
	if err != nil {
		t.Fatal(err)
	}
	for taken, want := range map[string]string{
		"": "[0 0]", "dam": "[60 0]", "sandbags": "[0 0]", "sandbags repeated": "[60 0]", "storm": "[0 0]",
		"oath": "[0 0]", "flight": "[0 20]", "oath flight": "[0 100]", "oath flight dam repeated": "[60 100]",
	} {
		s := appraisal.Situation{Taken: map[string]bool{}, Trust: 0.5, Emotions: append(appraisal.DefaultEmotions(), appraisal.ProspectEmotions()...)}
		for action := range strings.FieldsSeq(taken) {
			s.Taken[action], s.Repeat = true, action == "repeated"
		}
		var r appraisal.Result
		network.Evaluate(s, &r)
		if got := fmt.Sprintf("%.0f", r.Emotions[4:]); got != want || fmt.Sprintf("%.6f", r.Feeling) != fmt.Sprintf("%.6f", r.Utility) {
			t.Errorf("%q gives %s, want %s; the feeling is %v and the utility %v", taken, got, want, r.Feeling, r.Utility)
		}
	}
}
