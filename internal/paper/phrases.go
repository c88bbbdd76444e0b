package paper

import (
	"slices"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

// phrase is a text of the paper. Only [listed] makes one, so that none is missing from a template.
type phrase struct{ text string }

var phrases []npc.Phrase

func listed(text string) phrase {
	phrases = append(phrases, npc.Phrase{Text: text, Note: "Printed in the morning paper."})
	return phrase{text}
}

// Phrases returns all the wording of the town and of a [Page], so that a template and its reader agree.
func Phrases() []npc.Phrase { return slices.Concat(worldsim.Phrases(), phrases) }

var (
	masthead = listed("The Morning Bugle")
	dateline = listed("On the night of day {count}")
	someone  = listed("someone")

	endingLabel     = listed("Ending")
	heroLabel       = listed("Hero")
	villainLabel    = listed("Villain")
	friendshipLabel = listed("Broken friendship")
	theftLabel      = listed("Crime")
	rumourLabel     = listed("Correction")
	replayLabel     = listed("Replay")

	noHero       = listed("None was needed.")
	noneYet      = listed("None so far.")
	noHelper     = listed("Nobody stepped forward.")
	noVillain    = listed("Everyone behaved.")
	noFriendship = listed("All have survived the night.")

	fellInTheSquare = listed("{who} collapsed at {time}, before a crowd of {count}.")
	fellElsewhere   = listed("{who} collapsed at {time}.")
	severalFell     = listed("{who} collapsed at {time}, one of {count} to do so.")
	severalIll      = listed("{who} fell ill at {time}, one of {count} to do so.")
	fellIll         = listed("{who} fell ill at {time}.")
)

// splash is the top of the page for one ending.
type splash struct{ name, headline, lead phrase }

var splashes = map[Ending]splash{
	Unfinished:  {listed("too soon to say"), listed("Hold the front page"), listed("The concert is not over, and anything may yet happen.")},
	Cancelled:   {listed("cancelled"), listed("Not a note is played"), listed("The concert was given up at {time}, without having begun.")},
	Panic:       {listed("panic"), listed("Crowd flees the square"), listed("Fright leapt from one to the next, and {count} ran.")},
	Rumour:      {listed("a rumour"), listed("A whisper clears the square"), listed("Word went round that it was catching, and {count} hurried home.")},
	Walkout:     {listed("a walkout"), listed("Band plays on, crowd walks out"), listed("It was too soon for music, said the {count} who left.")},
	Neglect:     {listed("neglect"), listed("{who} lies unhelped as town looks on"), listed("For {count} minutes, not one of them gave first aid.")},
	CalledOff:   {listed("called off"), listed("The night the music stopped"), listed("The band did not play to the end, and it was all over by {time}.")},
	Split:       {listed("a split"), listed("{who} walks out on the band"), listed("The band could not agree, and the concert went on without {who}.")},
	Triumph:     {listed("a triumph"), listed("Three cheers for {who}!"), listed("It became the best night in years, with {count} cheering {who}.")},
	Rescue:      {listed("a rescue"), listed("{who} is saved, and the band plays on"), listed("Help was soon at hand, and by {time} the band was playing.")},
	ShortHanded: {listed("short-handed"), listed("Band manages without {who}"), listed("The others closed ranks, and played to the end.")},
	Quiet:       {listed("a quiet night"), listed("Band plays, town listens"), listed("A crowd of {count} turned out, and the band played to the end.")},
}

var (
	helpedAtOnce   = listed("{who} was the first to reach {whom}, and gave first aid.")
	helpedAtLast   = listed("{who} went to {whom} when nobody else would.")
	wasHailed      = listed("{who} came to the aid of {whom}, and had the whole square cheering.")
	playedIll      = listed("{who} played with a fever.")
	caughtAThief   = listed("{who} ran down {whom}, the thief.")
	keptCalm       = listed("{who} kept {their} head, and called for calm.")
	carriedTheBand = listed("{who} vowed to play, whoever else did.")
	covered        = listed("{who} took on {whom}'s part as well as {their} own.")

	ranFirst       = listed("{who} was the first to run.")
	beganARumour   = listed("{who} began a false rumour about {whom}.")
	hungBack       = listed("{who}, the doctor, stood and watched {whom} lie there.")
	turnedAway     = listed("{who} turned {their} back on {whom}.")
	walkedOff      = listed("{who} refused to play with the band.")
	stole          = listed("{who} robbed {whom} while every head was turned.")
	accusedFalsely = listed("{who} called {whom} a thief, and {whom} had done nothing.")
	filmed         = listed("{who} filmed {whom} lying on the ground.")
	fled           = listed("{who} ran off and left {whom}.")

	fellOut    = listed("{who} has finished with {whom}.")
	fellOutFor = map[string]phrase{
		"deserted":   listed("{who} has finished with {whom}, who was no help when it mattered."),
		"filmed":     listed("{who} has finished with {whom}, who took pictures instead of helping."),
		"rumour":     listed("{who} has finished with {whom}, who spread lies about {them}."),
		"accused":    listed("{who} has finished with {whom}, who called {them} a thief."),
		"robbed":     listed("{who} has finished with {whom}, who robbed {them}."),
		"walked_off": listed("{who} has finished with {whom}, who walked out on the band."),
		"let_down":   listed("{who} has finished with {whom}, who let {them} down."),
	}

	thefts = map[Theft]phrase{
		Unnoticed: listed("{whom} was robbed, and nobody has been accused."),
		Misblamed: listed("{whom} was robbed, and the blame fell on {other}, who is innocent."),
		Escaped:   listed("{who} was accused of robbing {whom}, and has given nothing back."),
		OwnedUp:   listed("{who} robbed {whom}, owned up, and gave it back."),
		Caught:    listed("{who} robbed {whom}, ran, and was caught by {other}."),
	}
	gotAway     = listed("{who} robbed {whom}, ran, and got away with it.")
	corrections = map[string]phrase{
		"dead":     listed("Whatever {who} may have said, {whom} is not dead."),
		"catching": listed("Whatever {who} may have said, what {whom} has is not catching."),
	}
)
