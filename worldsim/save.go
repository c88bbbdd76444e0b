package worldsim

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

const saveVersion = 1

// Save writes the town with its minds and the illnesses to come. The map and the plans are not in it.
func (t *Town) Save(to io.Writer) error {
	var minds bytes.Buffer
	if err := t.minds.Save(&minds); err != nil {
		return err
	}
	c, count, mindData := wire.NewEncoder(), len(t.residents), minds.Bytes()
	codeHeader(c, &t.layout.Fingerprint, &count)
	t.codeAll(c)
	c.Data(&mindData)
	return envelope.Write(to, envelope.Town, saveVersion, c.Bytes())
}

// Load makes a town from a save. Of options, which may be nil, only Map and Plans count.
func Load(from io.Reader, options *Options) (*Town, []npc.Change, error) {
	o, err := options.withDefaults()
	if err != nil {
		return nil, nil, err
	}
	t, err := newEmptyTown(o)
	if err != nil {
		return nil, nil, err
	}
	changes, err := t.Load(from)
	if err != nil {
		return nil, nil, err
	}
	return t, changes, nil
}

// Load turns the town into a saved one, and says which plans could not continue.
// Listeners stay; a *Resident from before does not. On an error the town is as it was.
func (t *Town) Load(from io.Reader) ([]npc.Change, error) {
	payload, _, err := envelope.Read(from, envelope.Town, saveVersion)
	if err != nil {
		return nil, err
	}
	c := wire.NewDecoder(payload)
	loaded, err := t.readTown(c, len(payload))
	if err != nil {
		return nil, err
	}
	var mindData string
	if c.Text(&mindData); !c.Finished() {
		return nil, npc.ErrDamagedSave
	}
	for _, n := range t.narrators {
		n.teller.Close()
		defer t.beginStory(n)
	}
	changes, err := t.minds.Load(strings.NewReader(mindData))
	if err != nil {
		return nil, err
	}
	t.townState = loaded.townState
	t.reuniteMinds()
	t.emit(Event{Kind: Loaded})
	return changes, nil
}

func (t *Town) readTown(c *wire.Codec, size int) (*Town, error) {
	const leastPerResident = 100 // bytes; it keeps a false count from growing a huge map
	var fingerprint string
	var count int
	if codeHeader(c, &fingerprint, &count); c.Broken() || count < 1 || count > size/leastPerResident {
		return nil, npc.ErrDamagedSave
	}
	l := t.layout
	if l == nil || l.Residents != count {
		var err error
		if l, err = layout.New(t.baseMap, count); err != nil {
			return nil, err
		}
	}
	if l.Fingerprint != fingerprint {
		return nil, errors.New("the save was made on another map than " + t.baseMap.File)
	}
	loaded := &Town{}
	loaded.lay(l)
	for i := range count {
		loaded.residents = append(loaded.residents, &Resident{index: i})
	}
	loaded.codeAll(c)
	return loaded, nil
}

// reuniteMinds gives each body its mind. Only a forged save has one without the other.
func (t *Town) reuniteMinds() {
	for _, mind := range t.minds.NPCs() {
		mind.SetEntity(nil)
	}
	for _, r := range t.residents {
		r.mind, _ = t.minds.Find(r.name)
		r.mind.SetEntity(r)
		t.crowd.add(r)
	}
	for _, mind := range t.minds.NPCs() {
		if residentOf(mind) == nil {
			mind.Remove()
		}
	}
}

func codeHeader(c *wire.Codec, fingerprint *string, residents *int) {
	c.Text(fingerprint)
	wire.Below(c, residents, MaxResidents+1)
}

func (t *Town) codeAll(c *wire.Codec) {
	c.Uint(&t.seed)
	wire.Signed(c, &t.start)
	for _, r := range t.residents {
		t.codeIdentity(c, r)
	}
	t.codeState(c)
	c.Require(t.start >= 0 && t.now >= t.start && t.now < 1<<40)
	wire.Slice(c, &t.illnesses, func(illness *Illness) {
		c.Text(&illness.Who)
		wire.Signed(c, &illness.At)
		c.Bool(&illness.Critical)
		c.Bool(&illness.Daily)
		c.Require(illness.At > t.now)
	})
}

func (t *Town) codeIdentity(c *wire.Codec, r *Resident) {
	c.Text(&r.name)
	c.Text(&r.role)
	wire.Below(c, &r.pronoun, 3)
	c.Uint(&r.looks)
	codeChoice(c, &r.home, t.layout.Places, func(p *layout.Place) int { return p.Index })
	codeChoice(c, &r.workplace, t.layout.Places, func(p *layout.Place) int { return p.Index })
	codeChoice(c, &r.bed, t.layout.Spots, func(s *layout.Spot) int { return s.Index })
	codeChoice(c, &r.post, t.layout.Spots, func(s *layout.Spot) int { return s.Index })
	c.Require(r.name != "" && r.role != "" && !slices.Contains([]*layout.Place{r.home, r.workplace}, nil))
}

// codeChoice codes one of a list by its place from 1, or nil as 0.
func codeChoice[T any](c *wire.Codec, chosen **T, all []*T, indexOf func(*T) int) {
	number := 0
	if *chosen != nil {
		number = indexOf(*chosen) + 1
	}
	if wire.Below(c, &number, len(all)+1); number > 0 {
		*chosen = all[number-1]
	}
}
