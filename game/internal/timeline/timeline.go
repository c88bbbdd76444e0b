// Package timeline lets a town go back to any earlier moment. It keeps some
// saves and every move; the moments in between are run again.
package timeline

import (
	"bytes"
	"slices"

	"github.com/townsfolk/townsfolk/internal/replay"
	"github.com/townsfolk/townsfolk/worldsim"
)

// The bounds on what is kept. The first save and the latest always are.
const (
	mostSaves = 100
	mostBytes = 64 << 20
)

// Timeline is the past of one town.
type Timeline struct {
	town   *worldsim.Town
	saves  []save
	moves  []replay.Move
	script []replay.Move // to be made as if by the player, until they make one of their own
	end    worldsim.Time // the latest moment lived
	next   int           // the first move that the town has not been given
}

// save holds the town as a tick left it, before any move for the next.
type save struct {
	at   worldsim.Time
	data []byte
}

// New begins a timeline at the town's present.
func New(town *worldsim.Town, script ...replay.Move) (*Timeline, error) {
	t := &Timeline{town: town, script: script, end: town.Now()}
	return t, t.save()
}

// Span returns the earliest and the latest moment.
func (t *Timeline) Span() (start, end worldsim.Time) { return t.saves[0].at, t.end }

// Moves returns what the player has done, in order.
func (t *Timeline) Moves() []replay.Move { return t.moves }

// Make makes a move before the next tick, which forgets any later moments.
func (t *Timeline) Make(m replay.Move) {
	t.script = nil
	t.branch()
	t.record(m)
}

func (t *Timeline) record(m replay.Move) {
	m.At = t.town.Now() + 1
	m.Make(t.town)
	t.moves = append(t.moves, m)
	t.next = len(t.moves)
}

// IsScripted reports whether the script has a move for the next tick.
func (t *Timeline) IsScripted() bool { return len(t.due()) > 0 }

func (t *Timeline) due() []replay.Move { return replay.Due(t.script, t.town.Now(), t.saves[0].at) }

// Tick lives one more second, which forgets any later moments.
func (t *Timeline) Tick() error {
	t.branch()
	for _, m := range t.due() {
		t.record(m)
	}
	t.town.Tick()
	t.end = t.town.Now()
	// A big town takes longer to save, so it is saved less often.
	if interval := 5 * worldsim.Minute * worldsim.Time(1+len(t.town.Residents())/500); t.end-t.saves[len(t.saves)-1].at >= interval {
		return t.save()
	}
	return nil
}

func (t *Timeline) branch() {
	if now := t.town.Now(); t.end > now || t.next < len(t.moves) {
		t.end, t.moves = now, t.moves[:t.next]
		t.saves = slices.DeleteFunc(t.saves, func(s save) bool { return s.at > now })
	}
}

func (t *Timeline) save() error {
	var data bytes.Buffer
	if err := t.town.Save(&data); err != nil {
		return err
	}
	t.saves = append(t.saves, save{t.town.Now(), data.Bytes()})
	for len(t.saves) > 2 && (len(t.saves) > mostSaves || t.Size() > mostBytes) {
		t.thin()
	}
	return nil
}

// Copy returns the timeline up to the town's present, for when a save of that moment is loaded.
func (t *Timeline) Copy() *Timeline {
	other := *t
	other.saves, other.moves = slices.Clone(t.saves), slices.Clone(t.moves)
	other.branch()
	return &other
}

// Size is the bytes of the saves that are kept.
func (t *Timeline) Size() int {
	size := 0
	for _, s := range t.saves {
		size += len(s.data)
	}
	return size
}

// thin drops the save that leaves the smallest gap, counting old gaps for somewhat less.
func (t *Timeline) thin() {
	span := float64(t.end - t.saves[0].at)
	loss := func(i int) float64 {
		return float64(t.saves[i+1].at-t.saves[i-1].at) / (span/8 + float64(t.end-t.saves[i].at))
	}
	least := 1
	for i := 2; i < len(t.saves)-1; i++ {
		if loss(i) < loss(least) {
			least = i
		}
	}
	t.saves = slices.Delete(t.saves, least, least+1)
}

// Before returns the latest save from no later than a moment.
func (t *Timeline) Before(moment worldsim.Time) []byte { return t.saves[t.saveBefore(moment)].data }

func (t *Timeline) saveBefore(moment worldsim.Time) int {
	i := len(t.saves) - 1
	for i > 0 && t.saves[i].at > moment {
		i--
	}
	return i
}

// Seek takes the town towards a moment, for as long as more says to, and
// reports whether it is there. The later moments stay until the next Tick or Make.
func (t *Timeline) Seek(moment worldsim.Time, more func() bool) (arrived bool, err error) {
	moment = min(max(moment, t.saves[0].at), t.end)
	if s := t.saves[t.saveBefore(moment)]; t.town.Now() > moment || t.town.Now() < s.at {
		if _, err := t.town.Load(bytes.NewReader(s.data)); err != nil {
			return false, err
		}
		t.next = 0
		for t.next < len(t.moves) && t.moves[t.next].At <= s.at {
			t.next++
		}
	}
	for t.town.Now() < moment && more() {
		for ; t.next < len(t.moves) && t.moves[t.next].At == t.town.Now()+1; t.next++ {
			t.moves[t.next].Make(t.town)
		}
		t.town.Tick()
	}
	return t.town.Now() == moment, nil
}
