package whatif

import (
	"fmt"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/paper"
)

const mostChanges = 3

// changes returns the few differences that matter most: first those that the morning paper would print, and then the earliest deeds.
func (c *Comparison) changes(people []Person) (changes []string) {
	c.with.keepPage()
	c.without.keepPage()
	add := func(text string) {
		if len(changes) < mostChanges && !slices.Contains(changes, text) {
			changes = append(changes, text)
		}
	}
	for _, night := range slices.Sorted(maps.Keys(c.with.pages)) {
		with, without := c.with.pages[night], c.without.pages[night]
		if with.Ending != without.Ending {
			add(fmt.Sprintf("The night's ending went from “%s” to “%s”. %s", without.Ending.Text, with.Ending.Text, with.Lead))
		}
		for _, pair := range [][2]paper.Item{
			{with.Friendship, without.Friendship}, {with.Hero, without.Hero}, {with.Crime, without.Crime}, {with.Villain, without.Villain},
		} {
			if pair[0].Who != "" && pair[0] != pair[1] {
				add(pair[0].Text)
			}
		}
	}
	for _, p := range people {
		for _, d := range p.Deeds {
			if len(d.Chain) > 0 {
				add(d.Text + ".")
			}
		}
	}
	return changes
}
