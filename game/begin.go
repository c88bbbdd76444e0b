package game

import (
	"bytes"

	"github.com/townsfolk/townsfolk/game/internal/timeline"
	"github.com/townsfolk/townsfolk/internal/challenge"
	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/worldsim"
)

// beginWith starts a timeline at the town's present, with a recipe's moves to come and its challenge.
func (g *game) beginWith(recipe replay.Recipe) (err error) {
	g.recipe, g.attempt = &recipe, nil
	if recipe.Challenge != "" {
		c, err := challenge.Find(recipe.Challenge)
		if err != nil {
			return err
		}
		g.attempt = c.Begin(g.town)
	}
	g.past.Timeline, err = timeline.New(g.town, recipe.Moves...)
	return err
}

// beginAgain makes the town afresh. A challenge has the evening to itself, without any illness that was scheduled.
func (g *game) beginAgain(origin worldsim.Options, challengeName string) error {
	recipe, err := replay.Parse(g.options.Flags)
	if err != nil {
		return err
	}
	if recipe = recipe.Afresh(); challengeName != "" {
		recipe.Challenge, recipe.Illnesses, origin.Start = challengeName, nil, worldsim.DefaultStart
	}
	origin.Map, origin.Plans = g.options.Town.Map, g.options.Town.Plans
	fresh, err := worldsim.New(&origin)
	if err != nil {
		return err
	}
	var scheduled []worldsim.Illness
	for _, illness := range recipe.Illnesses {
		due := illness
		// One that names a resident whom this town lacks is left out.
		if due.At = fresh.Now().Next(illness.At); fresh.Schedule(due) == nil {
			scheduled = append(scheduled, illness)
		}
	}
	recipe.Illnesses = scheduled
	// By way of a save, so that all who listen to the town go on hearing it.
	var data bytes.Buffer
	if err := fresh.Save(&data); err != nil {
		return err
	}
	if _, err := g.become(data.Bytes()); err != nil {
		return err
	}
	g.hint.patient, g.pace = "", pace{speed: normalSpeed}
	g.closePanels()
	g.view.home(g.town)
	return g.beginWith(recipe)
}

// judge follows the challenge, if there is one.
func (g *game) judge() {
	if g.attempt != nil && !g.past.seeking {
		g.attempt.Judge(g.town)
	}
}

// replayFlags returns those that bring the town to its present, or nil if they are not known.
func (g *game) replayFlags() []string {
	if g.recipe == nil {
		return nil
	}
	recipe := *g.recipe
	recipe.Moves, recipe.Challenge = g.past.Moves(), g.challengeName()
	return recipe.Whole(g.town)
}
