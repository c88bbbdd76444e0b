package whatif

import (
	"fmt"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/story"
)

// link is how an illness reached someone. A closer kind explains more.
type link int

const (
	heardTheMusic link = iota
	sawSomeone
	wasAsked
	wasTold
	sawTheIllness
	fellIll
)

// cause is one step in a chain that goes back to an illness.
type cause struct {
	link   link
	who    string
	what   string // "fall", "collapsed", "stop"
	source *cause // how it had reached the other person in this step; nil at the illness itself
}

// sight says how a percept about another is told, or returns "" for one that is only chance.
func sight(percept string) (link, string) {
	if what := map[string]string{"collapsed": "fall", "looks_ill": "looking ill", "came_round": "come round"}[percept]; what != "" {
		return sawTheIllness, what
	}
	return sawSomeone, map[string]string{
		"looks_afraid": "looking afraid", "gives_aid": "give aid", "flees": "run away", "films": "filming", "fetches_help": "go for help",
	}[percept]
}

func sound(percept string) string {
	return map[string]string{"music_paused": "stop", "concert_cancelled": "was cancelled"}[percept]
}

// causeOf traces the event that began an intention, or returns nil.
func (c *Comparison) causeOf(e npc.Event) *cause {
	other := ""
	if len(e.Fact.Args) > 0 {
		other = e.Fact.Args[0].Text()
	}
	switch kind, what := sight(e.Fact.Name); {
	case c.without.triggers[triggerOf(e)]:
	case e.Other != "" && c.causes[e.Other] != nil && e.NPC.Believes(e.Fact.Name, e.Fact.Args...):
		return &cause{link: wasTold, who: e.Name, source: c.causes[e.Other]}
	case e.Other != "" && c.causes[e.Other] != nil && c.aboutAPatient(e):
		return &cause{link: wasAsked, who: e.Name, source: c.causes[e.Other]}
	case what != "" && c.causes[other] != nil:
		return &cause{kind, e.Name, what, c.causes[other]}
	case sound(e.Fact.Name) != "" && c.latest != nil:
		return &cause{heardTheMusic, e.Name, sound(e.Fact.Name), c.latest}
	}
	return nil
}

func (c *Comparison) isPatient(name string) bool {
	return c.causes[name] != nil && c.causes[name].link == fellIll
}

func (c *Comparison) aboutAPatient(e npc.Event) bool {
	for _, arg := range append([]npc.Value{e.Target, npc.Text(e.Other)}, e.Fact.Args...) {
		if c.isPatient(arg.Text()) {
			return true
		}
	}
	return false
}

// because words a cause as in "Bo, who saw Ada fall, told him".
func (c *cause) because(p story.Pronouns) string {
	switch c.link {
	case wasTold:
		return c.source.subject(",") + " told " + p.Them
	case wasAsked:
		return c.source.subject(",") + " asked " + p.Them
	}
	return p.They + " " + c.predicate()
}

// subject names a person with how the illness reached them; closing ends that clause.
func (c *cause) subject(closing string) string {
	if c.link == fellIll {
		return fmt.Sprintf("%s, who had %s%s", c.who, map[string]string{"fell ill": "fallen ill", "collapsed": "collapsed"}[c.what], closing)
	}
	return fmt.Sprintf("%s, who %s%s", c.who, c.predicate(), closing)
}

func (c *cause) predicate() string {
	switch c.link {
	case fellIll:
		return c.what
	case sawTheIllness:
		return fmt.Sprintf("saw %s %s", c.source.who, c.what)
	case sawSomeone:
		return fmt.Sprintf("saw %s %s", c.source.subject(","), c.what)
	case wasTold:
		return "heard it from " + c.source.subject("")
	case wasAsked:
		return "was called on by " + c.source.subject("")
	}
	return fmt.Sprintf("heard the concert %s after %s %s", c.what, c.source.who, c.source.what)
}

// chain lists the people in a cause, from the patient on.
func (c *cause) chain() []string {
	if c.source == nil {
		return []string{c.who}
	}
	return append(c.source.chain(), c.who)
}
