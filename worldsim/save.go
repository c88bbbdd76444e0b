package worldsim

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/worldsim/internal/layout"
)

const saveVersion = 2

// Save writes the town with its minds and the illnesses to come. The map and the plans are not in it.
func (t *Town) Save(to io.Writer) error {
	var minds bytes.Buffer
	if err := t.minds.Save(&minds); err != nil {
		return err
	}
	c, mindData := wire.NewEncoder(), minds.Bytes()
	h := header{saveVersion, t.layout.Fingerprint, len(t.residents), t.layout.Copies, t.baseMap.Width, t.baseMap.Height}
	h.code(c)
	t.codeAll(c, saveVersion)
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

// Load turns the town into a saved one, and says how its plans and its map differ. The map may have
// been edited a little: beds and workplaces are found again, and whoever is in a wall is moved out.
// Listeners stay; a *Resident from before does not. On an error the town is as it was.
func (t *Town) Load(from io.Reader) ([]npc.Change, error) {
	payload, version, err := envelope.Read(from, envelope.Town, saveVersion)
	if err != nil {
		return nil, err
	}
	c := wire.NewDecoder(payload)
	loaded, changes, err := t.readTown(c, version)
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
	inMinds, err := t.minds.Load(strings.NewReader(mindData))
	if err != nil {
		return nil, err
	}
	t.townState = loaded.townState
	t.reuniteMinds()
	t.emit(Event{Kind: Loaded})
	return append(changes, inMinds...), nil
}

// header says what a town was laid out on. Format 1 has only the fingerprint and the residents.
type header struct {
	version                          uint32
	fingerprint                      string
	residents, copies, width, height int
}

func (h *header) code(c *wire.Codec) {
	const leastPerResident = 100 // bytes; it keeps a false count from growing a huge map
	c.Text(&h.fingerprint)
	wire.Below(c, &h.residents, MaxResidents+1)
	c.Require(h.residents >= 1 && h.residents <= c.In().Len()/leastPerResident)
	if h.version >= 2 {
		wire.Below(c, &h.copies, h.residents/layout.LeastCapacity+2)
		wire.Signed(c, &h.width)
		wire.Signed(c, &h.height)
		c.Require(h.copies >= 1)
	}
}

func (t *Town) readTown(c *wire.Codec, version uint32) (*Town, []npc.Change, error) {
	h := header{version: version}
	if h.code(c); c.Broken() {
		return nil, nil, npc.ErrDamagedSave
	}
	anotherMap := errors.New("the save was made on another map than " + t.baseMap.File)
	if h.copies > 1 && (h.width != t.baseMap.Width || h.height != t.baseMap.Height) {
		return nil, nil, anotherMap // every copy but the first would have moved
	}
	l := t.layout
	if l == nil || l.Residents != h.residents || l.Copies != h.copies {
		var err error
		if l, err = layout.Repeated(t.baseMap, h.residents, h.copies); err != nil {
			return nil, nil, err
		}
	}
	loaded := &Town{}
	loaded.lay(l)
	for i := range h.residents {
		loaded.residents = append(loaded.residents, &Resident{index: i})
	}
	addresses := loaded.codeAll(c, version)
	switch {
	case c.Broken():
		return nil, nil, npc.ErrDamagedSave
	case l.Fingerprint == h.fingerprint:
		c.Require(loaded.house(addresses))
		return loaded, nil, nil
	case !loaded.rehouse(addresses):
		return nil, nil, anotherMap
	}
	return loaded, []npc.Change{{What: loaded.standClear()}}, nil
}

// reuniteMinds gives each body its mind. Only a forged save has one without the other.
func (t *Town) reuniteMinds() {
	for _, mind := range t.minds.NPCs() {
		mind.SetEntity(nil)
	}
	for _, r := range t.residents {
		r.mind, _ = t.minds.Find(r.name)
		r.mind.SetEntity(r)
	}
	for _, mind := range t.minds.NPCs() {
		if residentOf(mind) == nil {
			mind.Remove()
		}
	}
}

// codeAll returns the addresses that it has read, which are yet to be found on the map.
func (t *Town) codeAll(c *wire.Codec, version uint32) []addresses {
	all := make([]addresses, len(t.residents))
	c.Uint(&t.seed)
	wire.Signed(c, &t.start)
	for i, r := range t.residents {
		codeIdentity(c, r)
		all[i] = addressesOf(r)
		all[i].code(c, version)
	}
	t.codeState(c, version)
	c.Require(t.start >= 0 && t.now >= t.start && t.now < 1<<40)
	wire.Slice(c, &t.illnesses, func(illness *Illness) {
		c.Text(&illness.Who)
		wire.Signed(c, &illness.At)
		c.Bool(&illness.Critical)
		c.Bool(&illness.Daily)
		c.Require(illness.At > t.now)
	})
	if version >= 2 {
		t.codeOrigin(c)
		t.codeChronicle(c)
	} else {
		t.drawn = len(t.residents)
	}
	return all
}

func (t *Town) codeOrigin(c *wire.Codec) {
	wire.Below(c, &t.drawn, len(t.residents)+1)
	c.Text((*string)(&t.temperament))
}

func codeIdentity(c *wire.Codec, r *Resident) {
	c.Text(&r.name)
	c.Text(&r.role)
	wire.Below(c, &r.pronoun, 3)
	c.Uint(&r.looks)
	c.Require(r.name != "" && r.role != "")
}
