package game

import (
	"cmp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/townsfolk/townsfolk/internal/wording"
	"github.com/townsfolk/townsfolk/npc"
)

// wordings put the town's beliefs and goals into words. A key of two words is for a fact that has the second as an argument.
var wordings = map[string]string{
	"news collapsed": "{2} collapsed", "news helped": "{2} helped {3}", "news fled": "{2} ran from {3}", "news filmed": "{2} filmed {3}",
	"news came_round": "{2} came round", "news stole": "{2} robbed {3}", "news ill": "{2} was ill", "news recovered": "{2} got better",
	"news covered": "{2} covered for {3}", "news played_ill": "{2} played with a fever", "news cancelled": "the concert was cancelled",

	"meets": "meets {1}", "collapsed": "{1} is down", "saw_a_fall": "has just seen {1} fall", "witnessed": "saw {1} fall",
	"came_round": "{1} comes round", "critical": "collapsed", "weak": "weak from a collapse",
	"looks_ill": "{1} looks ill", "looks_afraid": "{1} looks afraid", "looks_happy": "{1} looks happy",
	"friend": "{1} is a friend", "rival": "{1} is a rival", "housemate": "lives with {1}", "bandmate": "{1} is a bandmate",
	"town_doctor": "{1} is the doctor", "in_the_band": "{1} is in the band", "today": "it is day {1}", "tonight": "means to {1} tonight",
	"viewpoint": "place in the crowd: {1}", "coping": "way of coping: {1}", "addressed_for": "{2} has spoken", "live": "the day's round",

	"gives_aid": "{1} gives {2} first aid", "fetches_help": "{1} gets help for {2}", "flees": "{1} runs from {2}", "films": "{1} films {2}",
	"stands_by": "{1} does nothing for {2}", "hangs_back": "{1} hangs back from {2}", "turns_back_on": "{1} turns away from {2}",
	"screams": "{1} screams", "calls_for_calm": "{1} calls for calm", "denies_a_rumour": "{1} denies the rumour about {2}",
	"leaves panic": "{1} runs in fright", "leaves rumour": "{1} leaves because of the rumour", "leaves protest": "{1} walks out",
	"said_to_be_catching": "what {1} has is said to be catching", "doubts_it_is_catching": "doubts that what {1} has is catching",
	"said_to_be_dead": "{1} is said to be dead", "gives_the_all_clear": "{1} says that all is well",
	"stood_through_the_pause": "was there when the music stopped", "vote true": "{1} votes to play", "vote false": "{1} votes to stop",
	"band_decided true": "the band will play on", "band_decided false": "the band will stop", "walks_off": "{1} walks off",
	"hails": "{1} hails {2}", "applauds": "{1} applauds {2}", "is_rude": "{1} is rude", "does_a_kindness": "{1} does a kindness",
	"steals": "{1} robs {2}", "accuses": "{1} accuses {2} of robbing {3}", "is_cleared": "{1} did not rob {2}", "runs_off": "{1} runs off",
	"has_loot": "has {1}'s {2}", "handed_back": "{1} gave the {2} back", "known_as": "{1} is known as a {2}", "wronged_by": "wronged by {1} ({2})",
	"owes_thanks": "owes {1} thanks", "friend_ill": "{1} is ill", "bandmate_ill": "{1} is ill", "bandmate_out": "{1} cannot play", "bandmate_quit": "{1} will not play",

	"face_the_lack_of_help": "nobody is helping {1}", "face_a_panic": "people are running", "weigh_resuming": "the band votes on playing on",
	"resume": "the band has voted to play on", "greet_the_resumption": "the band is playing again", "answer_an_ovation": "{1} is being cheered",
	"answer_an_accusation": "accused of robbing {1}", "lament_a_theft": "the {1} is gone", "judge_a_friend": "{1} has been a poor friend",
	"cope": "feeling ill", "come_round": "coming round", "attend": "called to {1}", "make_room": "asked to make room", "cover": "asked to cover a part",
	"see_to_the_patient": "{1} has come round", "tell_of_the_fall": "{1} was lying very still", "plan_evening": "how to spend the evening",
	"answer_a_jibe": "{1} has made a jibe", "answer_a_reproach": "{1} has a grievance", "hear_an_apology": "{1} wants to make peace",
	"weigh_a_walkout": "people are walking out", "weigh_the_rumour": "people are hurrying home", "agree_to_escort": "{1} asks to be walked home",
}

// describeFact spells a fact that it has no wording for as its name and its arguments, in plain words.
func describeFact(f npc.Fact) string {
	words := make([]string, len(f.Args))
	text := wordings[f.Name]
	for i, arg := range f.Args {
		text = cmp.Or(wordings[f.Name+" "+arg.String()], text)
		if words[i] = strings.ReplaceAll(arg.String(), "_", " "); arg.Kind() == npc.KindAny {
			words[i] = "someone"
		}
	}
	if text == "" || wording.ArgumentsUsed(text) > len(words) {
		return strings.Join(strings.Fields(strings.ReplaceAll(f.Name, "_", " ")+" "+strings.Join(words, " ")), " ")
	}
	return wording.Fill(text, func(name string) (string, bool) {
		n, err := strconv.Atoi(name)
		return words[max(n, 1)-1], err == nil
	})
}

func capitalised(text string) string {
	_, size := utf8.DecodeRuneInString(text)
	return strings.ToUpper(text[:size]) + text[size:]
}
