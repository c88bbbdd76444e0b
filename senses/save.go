package senses

import (
	"io"
	"maps"
	"slices"

	"github.com/townsfolk/townsfolk/internal/envelope"
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc"
)

const saveVersion = 1

// Save writes what each NPC has been told that it senses, so that a load tells nobody twice.
func (s *Senses) Save(to io.Writer) error {
	out := wire.NewEncoder()
	code(out, s.watchers)
	return envelope.Write(to, envelope.Senses, saveVersion, out.Bytes())
}

// Load goes with those of the world and the crowd, and reads no further than its own data. On an error nothing changes.
func (s *Senses) Load(from io.Reader) error {
	payload, _, err := envelope.Read(from, envelope.Senses, saveVersion)
	if err != nil {
		return err
	}
	in, watchers := wire.NewDecoder(payload), map[string]*watcher{}
	if code(in, watchers); !in.Finished() {
		return npc.ErrDamagedSave
	}
	s.watchers, s.byPlace, s.sounds = watchers, nil, nil
	return nil
}

func code(c *wire.Codec, watchers map[string]*watcher) {
	names := slices.Sorted(maps.Keys(watchers))
	wire.Slice(c, &names, func(name *string) {
		if c.Text(name); c.Reading() {
			watchers[*name] = &watcher{}
		}
		w := watchers[*name]
		wire.Slice(c, &w.hears, c.Text)
		wire.Slice(c, &w.sees, func(seen *sighting) {
			c.Text(&seen.name)
			c.Float(&seen.at.X)
			c.Float(&seen.at.Y)
		})
	})
}
