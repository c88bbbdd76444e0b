package paper

import "github.com/townsfolk/townsfolk/worldsim"

// mention is a sentence about one or two people, and perhaps a third.
type mention struct {
	phrase
	who, whom, other string
}

// candidate is a kind of deed that would earn a mention.
type candidate struct {
	what string
	phrase
}

func (n Night) firstOf(candidates ...candidate) (mention, bool) {
	for _, c := range candidates {
		if d, found := n.First(c.what); found {
			return mention{phrase: c.phrase, who: d.Who, whom: d.Whom}, true
		}
	}
	return mention{}, false
}

func (n Night) hero() mention {
	if hailed, found := n.First("hails"); found && n.Ending() == Triumph {
		if aid, helped := n.firstWhere(string(worldsim.Helped), func(d worldsim.Deed) bool { return d.Who == hailed.Whom }); helped {
			return mention{phrase: wasHailed, who: aid.Who, whom: aid.Whom}
		}
		return mention{phrase: playedIll, who: hailed.Whom}
	}
	fall, fell := n.collapse()
	if aid, helped := n.firstAid(fall); fell && helped && !n.isDisgraced(aid.Who) {
		if aid.Time-fall.Time >= neglectedAfter {
			return mention{phrase: helpedAtLast, who: aid.Who, whom: aid.Whom}
		}
		return mention{phrase: helpedAtOnce, who: aid.Who, whom: aid.Whom}
	}
	if m, found := n.firstOf(candidate{"catches", caughtAThief}, candidate{"calls_for_calm", keptCalm}, candidate{"carries_the_band", carriedTheBand},
		candidate{"covers_for", covered}, candidate{"plays_ill", playedIll}); found {
		return m
	}
	if fell || n.CutShort() {
		return mention{phrase: noHelper}
	}
	return mention{phrase: noHero}
}

// isDisgraced holds for a doctor who helped only after hanging back.
func (n Night) isDisgraced(name string) bool {
	_, hungBack := n.firstWhere("hangs_back", func(d worldsim.Deed) bool { return d.Who == name })
	return hungBack
}

// villain prefers whoever brought the ending about.
func (n Night) villain() mention {
	var candidates []candidate
	switch n.Ending() {
	case Panic:
		first, _ := n.firstWhere("leaves", func(d worldsim.Deed) bool { return d.Whom == reasonToLeave(Panic) })
		return mention{phrase: ranFirst, who: first.Who}
	case Rumour:
		if d, found := n.firstWhere("starts_a_rumour", func(d worldsim.Deed) bool { return d.Detail == "catching" }); found {
			return mention{phrase: beganARumour, who: d.Who, whom: d.Whom}
		}
	case Neglect:
		candidates = []candidate{{"hangs_back", hungBack}, {"turns_back_on", turnedAway}, {"films", filmed}}
	case Split, Cancelled:
		candidates = []candidate{{"walks_off", walkedOff}}
	}
	if m, found := n.firstOf(candidates...); found {
		return m
	}
	if d, found := n.First("is_wronged"); found {
		return mention{phrase: accusedFalsely, who: d.Whom, whom: d.Who}
	}
	if m, found := n.firstOf(candidate{"turns_back_on", turnedAway}, candidate{"starts_a_rumour", beganARumour}, candidate{"steals", stole},
		candidate{"films", filmed}, candidate{"hangs_back", hungBack}, candidate{"flees", fled}, candidate{"walks_off", walkedOff}); found {
		return m
	}
	return mention{phrase: noVillain}
}

func (n Night) brokenFriendship() mention {
	d, found := n.First("falls_out")
	if !found {
		return mention{phrase: noFriendship}
	}
	if why, known := fellOutFor[d.Detail]; known {
		return mention{phrase: why, who: d.Who, whom: d.Whom}
	}
	return mention{phrase: fellOut, who: d.Who, whom: d.Whom}
}

func (n Night) crime() (mention, bool) {
	theft, stolen := n.First("steals")
	m := mention{phrase: thefts[n.Theft()], who: theft.Who, whom: theft.Whom}
	if d, caught := n.First("catches"); caught {
		m.other = d.Who
	} else if n.Has("runs_off") && n.Theft() == Escaped {
		m.phrase = gotAway
	} else if d, accused := n.First("accuses"); accused {
		m.other = d.Whom
	}
	return m, stolen
}

func (n Night) correction() (mention, bool) {
	d, found := n.firstWhere("starts_a_rumour", func(d worldsim.Deed) bool { return corrections[d.Detail] != phrase{} })
	return mention{phrase: corrections[d.Detail], who: d.Who, whom: d.Whom}, found
}
