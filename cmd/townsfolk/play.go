package main

import (
	"bufio"
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/rehearse"
	"github.com/townsfolk/townsfolk/internal/suggest"
	"github.com/townsfolk/townsfolk/npc"
)

// player answers one character's offers from the terminal. The zero value plays nobody.
type player struct {
	who     npc.NPC
	console cli.Console
	input   *bufio.Scanner
	asked   bool
}

// seatPlayer takes over the character of -play, and sends away those whom -with leaves out.
func (r runner) seatPlayer(console cli.Console, world *npc.World) (*player, error) {
	if r.played == "" && r.company != nil {
		return nil, cli.Usagef("-with needs -play")
	}
	if r.played == "" {
		return &player{}, nil
	}
	var staying []npc.NPC
	for _, name := range append([]string{r.played}, r.company...) {
		who, err := findCharacter(console, world, name)
		if err != nil {
			return nil, err
		}
		staying = append(staying, who)
	}
	for _, who := range world.NPCs() {
		if r.company != nil && !slices.Contains(staying, who) {
			who.Remove()
		}
	}
	staying[0].SetPlayed(true)
	return &player{who: staying[0], console: console, input: bufio.NewScanner(console.In)}, nil
}

// findCharacter takes a name in any case of letters, or its first words.
func findCharacter(console cli.Console, world *npc.World, name string) (npc.NPC, error) {
	if who, found := world.Find(name); found {
		return who, nil
	}
	var names []string
	for _, who := range world.NPCs() {
		if strings.HasPrefix(strings.ToLower(who.Name())+" ", strings.ToLower(name)+" ") {
			console.Notef("note: %q is taken to be %s", name, who.Name())
			return who, nil
		}
		names = append(names, who.Name())
	}
	cast := "; the characters are " + strings.Join(names[:min(len(names), mostNotes)], ", ")
	if names == nil {
		cast = ""
	}
	return npc.NPC{}, cli.Usagef("no character is called %q%s", name, cmp.Or(suggest.Hint(name, names), cast))
}

// run ticks until nothing is left to do, with the clock stopped while the player thinks. It reports false if they leave first.
func (p *player) run(world *npc.World, limit time.Duration) (stayed bool) {
	for !world.Idle() && world.Now() < limit {
		world.Update(rehearse.Tick)
		// One at a time, since what comes of an answer may change the other offers.
		if offers := p.who.Offers(); len(offers) > 0 && !p.answer(offers[0], len(offers) > 1) {
			return false
		}
	}
	if p.input != nil && !p.asked {
		p.console.Notef("note: %s had nothing to choose; no event came for which a plan has a label", p.who.Name())
	}
	return true
}

func (p *player) answer(offer npc.Offer, oneOfSeveral bool) (stayed bool) {
	if !p.asked {
		p.asked = true
		p.console.Notef("You are %s. Type an option's number, 0 to do none of them, or q to stop.", p.who.Name())
	}
	p.console.Printf("")
	if oneOfSeveral {
		p.console.Printf("  %s", strings.TrimPrefix(offer.Sender+": "+offer.Fact.String(), ": "))
	}
	for i, o := range offer.Options {
		p.console.Printf("  %d. %s", i+1, o.Label)
	}
	for p.console.Prompt("> "); p.input.Scan(); p.console.Prompt("> ") {
		typed := strings.ToLower(strings.Trim(p.input.Text(), " \t\r.\ufeff"))
		switch number, err := strconv.Atoi(typed); {
		case typed == "q" || typed == "quit":
			return false
		case err == nil && (number == 0 && p.who.Decline(offer.ID) || p.who.Choose(offer.ID, number-1)):
			p.console.Printf("")
			return true
		}
		p.console.Notef("Type a number from 0 to %d, or q.", len(offer.Options))
	}
	p.console.Notef("\nnote: stopped, because %v", cmp.Or(p.input.Err(), errors.New("the input has ended")))
	return false
}
