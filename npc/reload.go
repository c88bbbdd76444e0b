package npc

import (
	"maps"
	"slices"
)

// Reload replaces the library between ticks. Plans that are running finish on
// the old code, and every later choice is among the new plans. NPCs keep all
// they feel, and all they believe that the new declarations allow; nobody is
// spawned. On an error the world is as it was.
func (w *World) Reload(source Source) error {
	if w.depth > 0 {
		return errMidTick
	}
	printed := w.printed
	c, actions, err := w.open(source, w.catalog)
	if err != nil {
		w.printed = printed
		return err
	}
	keepMissing(actions, w.actions) // plans still running may call them
	for _, chooser := range w.choosers {
		chooser.measure, chooser.aggregate = c.measures[chooser.Measure], c.aggregates[chooser.Aggregate]
	}
	for _, a := range w.roster {
		a.levels.Adapt(w.catalog.fades, c.fades, w.now)
	}
	w.catalog, w.actions, w.errors, w.laps = c, actions, errorLog{}, laps{}
	for _, a := range w.roster {
		a.meetLibrary()
		a.wakeToReviewOffers()
	}
	return nil
}

func errNoLibrary() error { return &Error{Message: "npc: there is no library"} }

// open reads a library. It keeps the propensities of an earlier one, if any, in their places.
func (w *World) open(source Source, earlier *catalog) (*catalog, map[string]*action, error) {
	if source == nil {
		return nil, nil, errNoLibrary()
	}
	canBlock := map[string]bool{}
	for name, a := range w.options.Actions {
		canBlock[name] = a.mayBlock()
	}
	lib, err := source.Open(Host{
		Seed: w.seed, Actions: canBlock, Limits: w.limits,
		Print: func(text string) { w.printed = append(w.printed, text) },
	})
	if err != nil {
		return nil, nil, err
	}
	if lib == nil {
		return nil, nil, errNoLibrary()
	}
	c, err := newCatalog(lib, &w.limits)
	if err != nil {
		return nil, nil, err
	}
	if earlier != nil {
		c.inherit(earlier)
		if err := c.linkAspects(); err != nil {
			return nil, nil, err
		}
	}
	c.index(lib)
	actions, err := bindActions(lib.Actions, &w.options)
	return c, actions, err
}

// inherit renumbers the propensities so that the IDs in running plans and in NPCs stay right.
func (c *catalog) inherit(earlier *catalog) {
	declared := c.propensities
	c.propensities, c.propensityID = slices.Clone(earlier.propensities), maps.Clone(earlier.propensityID)
	for _, p := range declared {
		if id, known := c.propensityID[p.Name]; known {
			c.propensities[id] = p
		} else {
			c.propensityID[p.Name], c.propensities = len(c.propensities), append(c.propensities, p)
		}
	}
	c.focuses = earlier.focuses
	keepMissing(c.lines, earlier.lines)
	keepMissing(c.networks, earlier.networks)
	keepMissing(c.measures, earlier.measures)
	keepMissing(c.aggregates, earlier.aggregates)
}

func keepMissing[K comparable, V any](into, from map[K]V) {
	for key, value := range from {
		if _, present := into[key]; !present {
			into[key] = value
		}
	}
}
