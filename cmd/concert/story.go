package main

import (
	"strings"

	"github.com/townsfolk/townsfolk/internal/challenge"
	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/paper"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/story"
	"github.com/townsfolk/townsfolk/worldsim"
)

func (s *simulation) tellStory(console cli.Console, town *worldsim.Town) (finish func(*challenge.Attempt)) {
	day := 0
	finishStory := town.Narrate(func(at worldsim.Time, line story.Line) {
		if at.Day() != day || line.Major {
			if day != 0 {
				console.Printf("")
			}
			if at.Day() != day {
				console.Printf("Day %d\n", at.Day())
			}
			day = at.Day()
		}
		if line.Quote != "" {
			line.Text += " “" + line.Quote + "”"
		}
		console.Printf("%v  %s", at, line.Text)
	})
	return func(attempt *challenge.Attempt) {
		finishStory()
		if night := paper.Latest(town); night.Ending() != paper.Unfinished {
			printPage(console, night.Page(), replay.Command(s.town.recipe.Whole(town)))
		}
		if attempt != nil {
			console.Printf("\n%v", attempt)
		}
		console.Printf("\n%v  The end. Digest %s.", town.Now(), town.Digest())
	}
}

func printPage(console cli.Console, page paper.Page, command string) {
	const width = 72
	rule := strings.Repeat("=", width)
	console.Printf("\n%s\n%s  ·  %s\n%s", rule, page.Masthead, page.Dateline, rule)
	console.Printf("\n%s\n%s\n", strings.ToUpper(page.Headline), page.Lead)
	for _, item := range append(page.Items(), paper.Item{Label: page.ReplayLabel, Text: command}) {
		console.Printf("%-19s %s", item.Label+":", item.Text)
	}
	console.Printf("%s", rule)
}
