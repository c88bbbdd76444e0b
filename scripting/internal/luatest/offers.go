package luatest

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/townsfolk/townsfolk/internal/suggest"
)

// findOption looks for the one that the first argument names. It also lists all that is offered.
func (c *call) findOption() (offer uint64, index int, labels []string) {
	var named, known []string
	possible := false
	for _, p := range c.world.Plans() {
		if p.Label != "" && (p.Name == c.Text(0) || p.Label == c.Text(0)) {
			named = append(named, p.Name)
		}
		if p.Label != "" {
			known, possible = append(known, p.Name, p.Label), possible || couldRead(p.Label, c.Text(0))
		}
	}
	if named == nil && !possible {
		c.failf("%q is neither a label nor a plan that has one%s", c.Text(0), suggest.Hint(c.Text(0), known))
	}
	index = -1
	for _, o := range c.who.Offers() {
		for i, option := range o.Options {
			if labels = append(labels, option.Label); index < 0 && (option.Label == c.Text(0) || slices.Contains(named, option.Plan)) {
				offer, index = o.ID, i
			}
		}
	}
	return offer, index, labels
}

// couldRead reports whether filling a label's placeholders might give a text.
func couldRead(label, text string) bool {
	pattern := regexp.MustCompile(`\\\{\w+\\\}`).ReplaceAllString(regexp.QuoteMeta(label), "(?s:.*)")
	matched, _ := regexp.MatchString("^"+pattern+"$", text) // a label that is not UTF-8 matches nothing
	return matched
}

func (c *call) describeOffers(labels []string) string {
	if !c.who.Played() {
		return "they are not played; spawn them with played = true"
	}
	return fmt.Sprintf("they are offered %q", lastFew(labels))
}

func isOffered(c *call) (holds bool, claim, evidence string) {
	_, index, labels := c.findOption()
	return index >= 0, fmt.Sprintf("%q", c.Text(0)), c.describeOffers(labels)
}

func choose(c *call) {
	if offer, index, labels := c.findOption(); !c.who.Choose(offer, index) {
		c.failf("%s cannot choose %q; %s", c.who.name, c.Text(0), c.describeOffers(labels))
	}
}

func decline(c *call) {
	if offers := c.who.Offers(); len(offers) == 0 || !c.who.Decline(offers[0].ID) {
		c.failf("%s has nothing to decline; %s", c.who.name, c.describeOffers(nil))
	}
}
