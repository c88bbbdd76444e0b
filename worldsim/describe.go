package worldsim

import (
	"strconv"

	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

// The narrator's own sentences. [Phrases] must list each.
const (
	tellCollapse       = "{who} collapsed {where}."
	tellIllness        = "{who} fell ill {where}."
	tellRoundAlone     = "{who} came round at last, with nobody there to help."
	tellRound          = "{who} came round in the care of {helpers}."
	tellRecovery       = "{who} was well again."
	tellStuck          = "{who} could not get through, and gave up."
	tellStart          = "The concert began, with {band} striking up and {count} in the square."
	tellPause          = "The music stopped."
	tellResumption     = "The music began again, with {band} striking up and {count} in the square."
	tellNoBand         = "The concert was cancelled: there was nobody to play."
	tellCancellation   = "The concert was cancelled."
	tellEarlyEnd       = "The concert ended early."
	tellBandGone       = "The concert ended early: there was nobody left to play."
	tellCrowdGone      = "The concert ended early: there was nobody left to listen."
	tellEnd            = "The concert came to its end."
	tellNoResumption   = "The concert's time ran out, with the music still stopped."
	whereAway          = "out of town"
	whereOnStage       = "on the stage"
	whereAtHome        = "at home"
	whereAtANeighbours = "at a neighbour's"
)

// Phrases returns the wording of [Town.Narrate] that is in no plan, for a template.
func Phrases() (all []npc.Phrase) {
	add := func(note string, texts ...string) {
		for _, text := range texts {
			all = append(all, npc.Phrase{Text: text, Note: note})
		}
	}
	add("Told by the town's narrator.", tellCollapse, tellIllness, tellRoundAlone, tellRound, tellRecovery, tellStuck,
		tellStart, tellPause, tellResumption, tellNoBand, tellCancellation, tellEarlyEnd, tellBandGone, tellCrowdGone, tellEnd,
		tellNoResumption)
	add("The {where} of someone who falls ill.", whereAway, whereOnStage, whereAtHome, whereAtANeighbours)
	for _, kind := range []string{layout.Office, layout.Cafe, layout.Park, layout.Clinic, layout.Square, layout.Market, layout.Street} {
		add("The {where} of someone who falls ill.", whereIn(kind))
	}
	for _, work := range jobs() {
		add("The {who} of someone who falls ill.", introduction(work.role))
	}
	return all
}

func (t *Town) describe(e Event) string {
	language, r := story.In(t.minds.Translation()), t.Find(e.Who)
	tell := func(text string, more ...string) string {
		return language.Fill(text, r.Pronouns(), append(more, "who", t.nameOf(r))...)
	}
	switch {
	case e.Kind == FellIll && e.Critical:
		return tell(tellCollapse, "who", tell(introduction(r.role)), "where", tell(t.whereabouts(r)))
	case e.Kind == FellIll:
		return tell(tellIllness, "who", tell(introduction(r.role)), "where", tell(t.whereabouts(r)))
	case e.Kind == Recovered && e.Critical && len(r.helpers) == 0:
		return tell(tellRoundAlone)
	case e.Kind == Recovered && e.Critical:
		var helpers []string
		for _, index := range r.helpers {
			helpers = append(helpers, t.nameOf(t.residents[index]))
		}
		return tell(tellRound, "helpers", language.List(helpers))
	case e.Kind == Recovered:
		return tell(tellRecovery)
	case e.Kind == Stuck:
		return tell(tellStuck)
	}
	text := t.describeConcert(e.Kind)
	if text == "" {
		return ""
	}
	var band []string
	for _, r := range t.band() {
		if r.pose == playing {
			band = append(band, t.nameOf(r))
		}
	}
	return language.Fill(text, story.They(), "band", language.List(band), "count", strconv.Itoa(t.audience()))
}

func (t *Town) nameOf(r *Resident) string {
	return wording.TranslateArgument(t.minds.Translation(), r.name)
}

func (t *Town) describeConcert(kind Kind) string {
	switch kind {
	case ConcertStarted:
		return tellStart
	case ConcertPaused:
		return tellPause
	case ConcertResumed:
		return tellResumption
	case ConcertCancelled:
		if t.concert.played < t.now-Minute {
			return tellNoBand
		}
		return tellCancellation
	case ConcertEnded:
		return t.describeEnd()
	}
	return ""
}

func (t *Town) describeEnd() string {
	switch c := t.concert; {
	case t.now.OfDay() >= ConcertEnd && (c.emergency || c.played < t.now-Minute):
		return tellNoResumption
	case t.now.OfDay() >= ConcertEnd:
		return tellEnd
	case c.calledOff:
		return tellEarlyEnd
	case c.played < t.now-Minute:
		return tellBandGone
	}
	return tellCrowdGone
}

func introduction(role string) string {
	switch role {
	case Doctor:
		return "{who}, the doctor,"
	case "retired":
		return "Old {who}"
	}
	return "{who}, a " + role + ","
}

func whereIn(kind string) string { return "in the " + kind }

func (t *Town) whereabouts(r *Resident) string {
	switch {
	case r.pose == away:
		return whereAway
	case t.layout.Stage.Holds(r.Position(), 0):
		return whereOnStage
	case r.home.Kind == layout.Home && r.home.Holds(r.Position(), 0):
		return whereAtHome
	}
	for _, p := range t.layout.Places {
		if p.Holds(r.Position(), 0) && p.Kind == layout.Home {
			return whereAtANeighbours
		} else if p.Holds(r.Position(), 0) && p.Kind != layout.Gate {
			return whereIn(p.Kind)
		}
	}
	return whereIn(layout.Street)
}
