package replay

import (
	"net/url"
	"reflect"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/worldsim"
)

func TestARecipeIsReadAsItWasWritten(t *testing.T) {
	recipe := Recipe{
		Files: []string{"-add=my plans.lua", "-ignore-propensities"}, Challenge: "thief",
		Illnesses: []worldsim.Illness{{Who: "spectator", At: 20 * worldsim.Hour, Critical: true, Daily: true}},
		Moves: []Move{
			{Verb: Be, Who: "Ada", At: AtOnce}, {Verb: Click, Who: "O'Neil @ home", At: worldsim.Day + 20*worldsim.Hour + 7},
			{Verb: Choose, Option: 12, At: 3*worldsim.Day + 61}, {Verb: Be, Who: Nobody, At: 3*worldsim.Day + 61},
		},
	}
	flags := recipe.Flags()
	if got, err := Parse(flags); err != nil || !reflect.DeepEqual(got, recipe) {
		t.Errorf("%q gave %+v, %v", flags, got, err)
	}
	const command = `concert -add 'my plans.lua' -ignore-propensities -challenge thief -ill spectator@20:00:critical:daily -be Ada ` +
		`-click 'O'\''Neil @ home@20:00:07' -choose 12@3/00:01:01 -be nobody@3/00:01:01`
	if got := Command(flags); got != command {
		t.Error(got)
	}
	query, err := url.ParseQuery(Query(flags)[1:])
	if err != nil || query.Get("click") != "O'Neil @ home@20:00:07" || !query.Has("ignore-propensities") || len(query["be"]) != 2 {
		t.Error(query, err)
	}
}

func TestABadMoveSaysWhatIsWrong(t *testing.T) {
	for flag, want := range map[string]string{
		"-click=Ada": "say when", "-click=Ada@": "not a time", "-click=Ada@20:30:60": "not a time", "-click=Ada@20:30:5": "not a time",
		"-click=Ada@0/20:30": "not a time", "-click=Ada@99999/20:30": "not a time", "-choose=0@20:30": "from 1", "-choose=Ada@20:30": "from 1",
	} {
		if _, err := Parse([]string{flag}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", flag, err)
		}
	}
}
