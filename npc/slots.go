package npc

import "github.com/townsfolk/townsfolk/npc/internal/beliefs"

// A slot counts its NPCs twice. Its own generation goes back with a load, so that a replay has the same digest.
// That of a handle never does, so that nobody new takes the ID of one whom a load has undone.
type slot struct {
	agent      *agent
	generation uint32
}

// ByID returns the NPC that [NPC.ID] named, or the zero NPC if it is gone.
func (w *World) ByID(id uint64) NPC {
	if a := w.inSlot(uint32(id)); a != nil && a.handle.ID() == id {
		return a.handle
	}
	return NPC{}
}

// address is how other NPCs' tickets and offers know this one.
func (a *agent) address() uint64 {
	return uint64(a.world.slots[a.handle.slot].generation)<<32 | uint64(a.handle.slot)
}

func (w *World) living(address uint64) *agent {
	if a := w.inSlot(uint32(address)); a != nil && a.address() == address {
		return a
	}
	return nil
}

func (w *World) inSlot(index uint32) *agent {
	if uint(index) < uint(len(w.slots)) {
		if a := w.slots[index].agent; a != nil && !a.removed {
			return a
		}
	}
	return nil
}

func (w *World) claimSlot(a *agent) NPC {
	index := uint32(len(w.slots))
	if last := len(w.freeSlots) - 1; last >= 0 {
		index, w.freeSlots = w.freeSlots[last], w.freeSlots[:last]
	} else {
		w.slots = append(w.slots, slot{generation: 1})
	}
	w.slots[index].agent = a
	w.noteIssued(int(index), 0)
	w.issued[index]++
	return NPC{w, index, w.issued[index], beliefs.Hash(a.name)}
}

func (w *World) freeSlot(index uint32) {
	w.slots[index] = slot{generation: w.slots[index].generation + 1}
	w.freeSlots = append(w.freeSlots, index)
}

func (w *World) noteIssued(index int, generation uint32) {
	for len(w.issued) <= index {
		w.issued = append(w.issued, 0)
	}
	w.issued[index] = max(w.issued[index], generation)
}
