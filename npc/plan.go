package npc

import (
	"time"

	"github.com/townsfolk/townsfolk/npc/desire"
)

// Plan is one way to respond to an event, and says whom that way suits.
type Plan struct {
	Name string // unique in its library
	// Formerly lists the names that it has had. Runs, cooldowns and expectations that were saved under those are its own.
	Formerly []string

	// The trigger's name. Exactly one of these, OnAsk and OnLevel is set.
	Goal, OnBelief, OnForget, OnFailure string
	// OnAsk triggers it when someone asks about that belief. It is given the pattern's arguments, with nil for [Any],
	// and what it returns are the answer's, true or not. If it fails, the asker gets nil; if no plan fits, the truth.
	// Without a first argument, the target is the asker.
	OnAsk string
	// OnLevel triggers it when a level crosses, by a change or by fading. A relation
	// passes the other's name. Starting beyond the level triggers nothing.
	OnLevel Threshold

	// Needs must all hold, and none of Unless, when the plan is selected and at its first step.
	// Each way of giving values to the variables in Needs is one option. The values follow the
	// trigger's arguments in order of first appearance, and the first is the target. See [Var].
	Needs, Unless []Fact
	// When is any further condition. It may only read.
	When func(*Me) bool
	// Keep must be true when the plan is selected and for as long as it runs.
	// It may only read, and is tested when what it read may have changed.
	Keep func(*Me) bool

	// Once and Cooldown make it no option for an NPC again, ever or for so long after it began.
	// CooldownEach does so separately for each target.
	Once                   bool
	Cooldown, CooldownEach time.Duration

	// ForEach makes the plan offer one option for each belief that matches it.
	// What its one [Any] matched is the option's target, and follows the
	// trigger's arguments. Without ForEach or Candidates, the target is the
	// trigger's first argument.
	ForEach Fact
	// Candidates is like ForEach, but computes the targets. It may only read.
	Candidates func(*Me) []Value

	// Propensities say whom the plan suits, and Effects what selecting it adds
	// to moods. A relation is read or changed towards the target.
	Propensities, Effects map[string]float64

	// Weight multiplies the plan's chance in a weighted pick. In a best pick, a tie
	// in which any plan has a weight is drawn by weight. Zero means none, which counts as 1.
	Weight float64

	// Overrides names plans for the same event. While this one is an option, they are not.
	Overrides []string

	// Utilities say how well the plan serves desires. Below the NPC's threshold it is no option.
	Utilities desire.Utilities
	// Opportunity is a pattern that the plan waits for, once selected, before it begins.
	// If its utility falls below the NPC's threshold meanwhile, it fails with the reason "no longer desired".
	Opportunity Fact
	// Course names the [Network] of what would come of the plan. Selecting the plan lets its emotions feed moods.
	Course string

	// Timeout, if not zero, fails the plan with the reason "timeout" so long after it began.
	Timeout time.Duration

	Priority    int          // a higher one takes the body from a lower
	Interrupted Interruption // but for Redo, it counts only for the first plan of an intention
	// Focus lets only intentions of a higher priority run while the plan is on a stack. The rest are
	// interrupted, and an event that no plan of a higher priority fits waits for the focus to end.
	Focus bool
	// Latest makes picking the plan drop the NPC's older intentions that began with it.
	Latest bool

	// Story tells of the plan's being chosen, as in "{who} ran to help {target}".
	// A plan without one is routine. Package story reads it.
	Story string
	// Label is how the plan is offered to the player of a character, as in "Help {target} up".
	// It may hold {target}, {sender}, {who}, and {1}, {2}... for arguments. See [Character.Played].
	Label string

	Run Code
	// Cleanup runs once however the plan ends. It cannot block.
	Cleanup func(*Me, Ending)

	At Position
}

// Interruption is what becomes of an intention that loses the body.
type Interruption string

// The interruption modes. The zero value means Resume.
const (
	Resume  Interruption = "resume"  // start the cancelled action again when the body returns
	Restart Interruption = "restart" // drop it now, and handle its event afresh once the body is free
	Drop    Interruption = "drop"    // drop it
	Redo    Interruption = "redo"    // as Restart, but for this plan and its subgoals alone; its callers are suspended
)

// Ending is how a plan or an intention ended.
type Ending string

// The endings.
const (
	EndDone    Ending = "done"
	EndFailed  Ending = "failed"
	EndDropped Ending = "dropped"
	EndRemoved Ending = "removed"
)
