package luatest

import "fmt"

// findOption looks for the one that the first argument names. It also lists all that is offered.
func (c *call) findOption() (offer uint64, index int, labels []string) {
	index = -1
	for _, o := range c.who.Offers() {
		for i, option := range o.Options {
			if labels = append(labels, option.Label); index < 0 && (option.Label == c.Text(0) || option.Plan == c.Text(0)) {
				offer, index = o.ID, i
			}
		}
	}
	return offer, index, labels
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
