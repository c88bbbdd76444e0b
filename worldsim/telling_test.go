package worldsim

import (
	"fmt"
	"strings"
	"testing"

	"github.com/townsfolk/townsfolk/internal/parallel"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
)

// notAfter lists, for some plans, those that the same person must not have chosen within the hour.
var notAfter = map[string][]string{
	"play it as rehearsed":          {"walk off the stage", "announce the end", "refuse to play short-handed", "make a dash for it"},
	"walk out in protest":           {"join the ovation", "take a bow", "give first aid", "be glad of the music", "join the walkout"},
	"join the walkout":              {"join the ovation", "take a bow", "give first aid", "stay, whoever goes", "walk out in protest"},
	"believe a tale of theft":       {"take the loot"},
	"run for it":                    {"bolt", "run with the rest"},
	"film it":                       {"give first aid"},
	"follow the worriers":           {"bolt", "run with the rest", "follow the worriers", "leave for fear of catching it"},
	"join the ovation":              {"walk out in protest", "join the walkout"},
	"leave it to the others":        {"get clear"},
	"rush to help":                  {"get clear"},
	"bolt":                          {"call for calm", "stand one's ground", "hurry to the patient", "bolt", "run with the rest", "follow the worriers"},
	"call for an encore":            {"get clear", "join the walkout", "walk out in protest"},
	"leave for fear of catching it": {"scotch the rumour", "call for calm", "hurry to the patient"},
}

// editor watches a town for faults in its telling.
type editor struct {
	town    *Town
	chose   map[[2]string]Time
	saw     map[[2]string]bool // who has seen whom fall
	gaveAid map[[2]string]bool
	caught  Time
	verdict Time
	faults  []string
	checked int
}

func newEditor(town *Town) *editor {
	e := &editor{town: town, chose: map[[2]string]Time{}, saw: map[[2]string]bool{}, gaveAid: map[[2]string]bool{}}
	town.Listen(func(event Event) {
		switch event.Kind {
		case Witnessed:
			e.saw[[2]string{event.Who, event.Whom}] = true
		case Helped:
			e.gaveAid[[2]string{event.Who, event.Whom}] = true
		}
	})
	town.minds.Listen(e.hear, npc.PlanChosen, npc.Said)
	town.Narrate(e.read)
	return e
}

func (e *editor) objectTo(format string, args ...any) {
	e.faults = append(e.faults, fmt.Sprintf("seed %d, %v: ", e.town.seed, e.town.now)+fmt.Sprintf(format, args...))
}

func (e *editor) choseLately(who, plan string) bool {
	at, chose := e.chose[[2]string{who, plan}]
	return chose && e.town.now-at < 40*Minute
}

func (e *editor) hear(event npc.Event) {
	now := e.town.now
	if event.Kind == npc.Said {
		if event.Line == "" || now.Hours() >= 19 && strings.Contains(event.Text, "much sun") || strings.Contains(event.Text, "{") {
			e.objectTo("%s says %q", event.Name, event.Text)
		}
		return
	}
	for _, earlier := range notAfter[event.Plan] {
		if e.checked++; e.choseLately(event.Name, earlier) {
			e.objectTo("%s turns to %q after %q", event.Name, event.Plan, earlier)
		}
	}
	e.chose[[2]string{event.Name, event.Plan}] = now
	switch args := event.Fact.Args; event.Plan {
	case "be shaken by the news", "want all the details":
		if e.saw[[2]string{event.Name, args[1].Text()}] {
			e.objectTo("%s hears of a fall that they saw", event.Name)
		}
	case "stick up for the absent":
		if args[0].Text() != "fled" {
			e.objectTo("%s excuses as shock what was %v", event.Name, event.Fact)
		}
	case "promise that all will be well", "make no promises":
		if now-e.verdict < 30*Minute {
			e.objectTo("the doctor gives a second verdict")
		}
		e.verdict = now
	case "pass the rumour on", "believe the worst":
		if e.gaveAid[[2]string{event.Name, args[0].Text()}] {
			e.objectTo("%s has tended %v, and yet chooses to %s", event.Name, args[0], event.Plan)
		}
	case "collar the thief":
		e.caught = now
	case "lose the thief":
		if now-e.caught < Hour {
			e.objectTo("%s loses a thief who has been caught", event.Name)
		}
	case "walk someone home":
		if patient := e.town.Find(args[0].Text()); patient.home.Kind == "home" && patient.home.Holds(patient.Position(), 0) {
			e.objectTo("%s is walked home from home", patient.name)
		}
	}
}

func (e *editor) read(_ Time, line story.Line) {
	_, band, isResumption := strings.Cut(line.Text, "The music began again, with")
	for _, r := range e.town.band() {
		if isResumption && e.choseLately(r.name, "walk off the stage") && strings.Contains(band, r.name) {
			e.objectTo("%s has walked off, yet: %s", r.name, line.Text)
		}
	}
}

func TestTheTellingHoldsTogether(t *testing.T) {
	var faults []string
	checked, all := 0, seedsFrom(1, 150)
	_ = parallel.Each(len(all), func(i int) (*editor, error) { // the work has no errors to give
		illnesses := []Illness{{Who: "spectator", At: at(20, 30), Critical: true}}
		if i%3 == 1 {
			illnesses = append(illnesses, Illness{Who: "spectator", At: at(20, 34), Critical: true}, Illness{Who: "spectator", At: at(24+7, 0), Critical: true})
		}
		e := newEditor(newTown(t, Options{Seed: all[i], Temperament: []Temperament{"", "neuroticism=0.25"}[i%2]}, illnesses...))
		runTo(e.town, illnesses[len(illnesses)-1].At+150*Minute)
		return e, nil
	}, func(e *editor) { faults, checked = append(faults, e.faults...), checked+e.checked })
	if len(faults) > 0 || checked < 50*len(all) {
		t.Errorf("%d faults in %d checks:\n%s", len(faults), checked, strings.Join(faults[:min(len(faults), 25)], "\n"))
	}
}

// A line counts as a repeat whatever names it is said with.
func TestAnEveningsSpeechSeldomRepeats(t *testing.T) {
	for _, seed := range seedsFrom(1, 40) {
		town := newTown(t, Options{Seed: seed}, Illness{Who: "spectator", At: at(20, 30), Critical: true})
		said, lines, repeats, echoes := map[string]Time{}, 0, 0, 0
		town.minds.Listen(func(e npc.Event) {
			if last, again := said[e.Line]; again {
				if repeats++; town.now-last <= 10*Minute {
					echoes++
				}
			}
			said[e.Line], lines = town.now, lines+1
		}, npc.Said)
		if runTo(town, at(23, 0)); lines < 200 || 100*repeats >= 25*lines || 100*echoes >= 3*lines {
			t.Errorf("seed %d: of %d lines %d are repeats, %d within ten minutes", seed, lines, repeats, echoes)
		}
	}
}
