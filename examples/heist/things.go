package main

import "slices"

// things lists what the thief could use.
func (g *game) things() []string {
	return slices.DeleteFunc(slices.Concat([]string{key, ruby, door, shopkeeper}, urns), g.has)
}

func (g *game) whereIs(name string) point {
	if b := g.crowd.Find(name); b != nil {
		return b.Position()
	}
	return g.place(name)
}

// nearest returns "" if none is within reach.
func (g *game) nearest(names []string, at point, reach float64) (found string) {
	for _, name := range names {
		if distance := g.whereIs(name).DistanceTo(at); distance < reach {
			found, reach = name, distance
		}
	}
	return found
}

func (g *game) canReach(thing string) bool {
	const acrossTheCounter = 42
	at, reach := g.thief.Position(), float64(armsReach)
	if thing == shopkeeper {
		reach = acrossTheCounter
	} else if slices.Contains(urns, thing) {
		reach = 20
	}
	return at.DistanceTo(g.whereIs(thing)) < reach && (thing == door || g.grid.Sees(at, g.whereIs(thing)))
}

func (g *game) thingAtHand() string {
	return g.nearest(slices.DeleteFunc(g.things(), func(thing string) bool { return !g.canReach(thing) }), g.thief.Position(), 99)
}

// verbFor says what using a thing would do.
func (g *game) verbFor(thing string) string {
	switch {
	case thing == shopkeeper:
		return "talk to " + shopkeeper
	case thing == key || thing == ruby:
		return "take the " + thing
	case thing == door && g.grid.Shut(door):
		return "open the door"
	case thing == door:
		return "shut the door"
	case g.isHidden():
		return "climb out"
	}
	return "hide in the urn"
}

func (g *game) use(thing string) {
	switch {
	case thing == shopkeeper:
		g.startTalking()
	case thing == key || thing == ruby:
		g.crowd.Add(gaps[thing], g.place(thing))
		if g.tell("You have the " + thing + "."); thing == ruby {
			g.tell("Clink! You have the ruby.")
			g.makeNoise(thief, clinkHeard, "noise")
		}
	case thing == door && g.grid.Shut(door) && !g.has(key) && g.thief.Position().X < g.place(door).X:
		g.tell("It is locked. Odile has the key.")
	case thing == door:
		if g.setDoor(!g.grid.Shut(door)); !g.grid.Shut(door) {
			g.crowd.Add(doorLeftOpen, g.place(door))
		}
	case !g.isHidden() && g.isHunted() && slices.ContainsFunc(guards, g.isSeenBy):
		g.tell("Not while they can see you!")
	default:
		g.thief.SetGhost(!g.isHidden())
	}
}

// aim says what to do next.
func (g *game) aim() string {
	switch {
	case g.has(ruby):
		return "Get out by the shop's door."
	case g.has(key) || !g.grid.Shut(door):
		return "Steal the ruby from the gallery."
	}
	return "Get the key from the counter."
}
