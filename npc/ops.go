package npc

import "github.com/townsfolk/townsfolk/npc/internal/journal"

// op is a kind of call from a plan into the world. They are grouped by the least
// mode that may make them. Saved journals hold these numbers: add only at a group's end.
type op journal.Call

const (
	opNow op = iota
	opRandom
	opBelieves
	opAll
	opGet
	opLevel
	opPrint
	opUtility
	opAppraise
	opDo // a query only reads; Me.act checks any other action itself
	opHolder
	// Add a call that reads above this line.
)

const (
	opBelieve op = 64 + iota
	opForget
	opSet
	opFeel
	opPost
	opDrop
	opRelease
	opSay
	opTell
	opUntell
	opBroadcast
	opRequest
	opDwellOn
	opClaim
	opUnclaim
	// Add a call that changes something above this line.
)

const (
	opAchieve op = 128 + iota
	opTry
	opWait
	opWaitFor
	opDelegate
	opAsk
	opAskAll
	opInsist
	// Add a call that blocks above this line.
)

func (o op) mode() mode {
	switch {
	case o >= opAchieve:
		return acting
	case o >= opBelieve:
		return cleaning
	}
	return reading
}
