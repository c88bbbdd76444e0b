package npc

import (
	"cmp"

	"github.com/townsfolk/townsfolk/npc/internal/journal"
)

// op is a kind of call from a plan into the world. They are grouped by the least
// mode that may make them. Saved journals hold these numbers: add only at a group's end.
type op journal.Op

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
	opSource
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
	opSpeak
	opNarrate
	opReward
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

func (o op) speaks() bool { return o == opSay || o == opPrint || o == opSpeak || o == opNarrate }

var opNames = map[op]string{
	opNow: "now", opRandom: "random", opBelieves: "believes", opAll: "all", opGet: "get", opLevel: "level", opPrint: "print",
	opUtility: "utility", opAppraise: "appraise", opDo: "an action", opHolder: "holder", opSource: "source",
	opBelieve: "believe", opForget: "forget", opSet: "set", opFeel: "feel", opPost: "post", opDrop: "drop", opRelease: "release", opSay: "say",
	opTell: "tell", opUntell: "untell", opBroadcast: "broadcast", opRequest: "request", opDwellOn: "dwell_on", opClaim: "claim", opUnclaim: "unclaim",
	opSpeak: "speak", opNarrate: "narrate", opReward: "reward",
	opAchieve: "achieve", opTry: "try", opWait: "wait", opWaitFor: "wait_for", opDelegate: "delegate", opAsk: "ask", opAskAll: "ask_all", opInsist: "insist",
}

// String is for reports, so a call may do without a name.
func (o op) String() string { return cmp.Or(opNames[o], "a call") }
