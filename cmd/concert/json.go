package main

import (
	"encoding/json"
	"fmt"
	"strings"
	"unicode"

	"github.com/townsfolk/townsfolk/internal/challenge"
	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/paper"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim"
)

// record is one line of -json.
type record struct {
	Day          int                `json:"day"`
	Time         string             `json:"time"`
	Kind         string             `json:"kind"`
	Who          string             `json:"who,omitempty"`
	Whom         string             `json:"whom,omitempty"`
	Role         string             `json:"role,omitempty"`
	Propensities map[string]float64 `json:"propensities,omitempty"`
	Plan         string             `json:"plan,omitempty"`
	Critical     *bool              `json:"critical,omitempty"`
	Text         string             `json:"text,omitempty"`
	Line         string             `json:"line,omitempty"`
	Options      []string           `json:"options,omitempty"`
	Message      string             `json:"message,omitempty"`
	Because      string             `json:"because,omitempty"`
	Chain        []string           `json:"chain,omitempty"`
	With         string             `json:"with,omitempty"`
	Without      string             `json:"without,omitempty"`
	Different    *bool              `json:"different,omitempty"`
	Ending       paper.Ending       `json:"ending,omitempty"`
	Challenge    challenge.Verdict  `json:"challenge,omitempty"`
	Digest       string             `json:"digest,omitempty"`
}

func (r record) print(console cli.Console, at worldsim.Time) {
	r.Day, r.Time = at.Day(), fmt.Sprintf("%v:%02d", at, at%worldsim.Minute)
	line, _ := json.Marshal(r) // its numbers are all finite
	// JSON allows some control characters raw, which the console would respell.
	var safe strings.Builder
	for _, c := range string(line) {
		if unicode.IsControl(c) {
			fmt.Fprintf(&safe, `\u%04x`, c)
		} else {
			safe.WriteRune(c)
		}
	}
	console.Printf("%s", safe.String())
}

func printJSON(console cli.Console, town *worldsim.Town) (finish func(*challenge.Attempt)) {
	for _, r := range town.Residents() {
		traits := map[string]float64{}
		for _, p := range town.Minds().Propensities() {
			if p.Kind == npc.Trait {
				traits[p.Name] = r.NPC().Level(p.Name)
			}
		}
		record{Kind: "resident", Who: r.Name(), Role: r.Role(), Propensities: traits}.print(console, town.Now())
	}
	town.Minds().Listen(func(e npc.Event) {
		kind := map[npc.EventKind]string{npc.PlanChosen: "chose", npc.Said: "said", npc.Printed: "printed"}[e.Kind]
		record{Kind: kind, Who: e.Name, Plan: e.Plan, Text: e.Text, Line: e.Line}.print(console, town.Now())
	}, npc.PlanChosen, npc.Said, npc.Printed)
	town.Minds().Listen(func(e npc.Event) {
		r := record{Kind: "offered", Who: e.Name, Text: e.Fact.String()}
		for _, offer := range e.NPC.Offers() {
			if offer.ID != e.Ticket {
				continue
			}
			for _, option := range offer.Options {
				r.Options = append(r.Options, option.Label)
			}
		}
		r.print(console, town.Now())
	}, npc.Offered)
	town.Listen(func(e worldsim.Event) {
		r := record{Kind: string(e.Kind), Who: e.Who, Whom: e.Whom, Plan: e.Plan, Message: e.Message}
		if e.Kind == worldsim.FellIll || e.Kind == worldsim.Recovered {
			r.Critical = &e.Critical
		}
		r.print(console, e.Time)
	})
	return func(attempt *challenge.Attempt) {
		end := record{Kind: "end", Ending: paper.Latest(town).Ending(), Digest: town.Digest()}
		if attempt != nil {
			end.Challenge = attempt.Verdict
		}
		end.print(console, town.Now())
	}
}
