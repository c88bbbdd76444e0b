package npc

// Limits keep one faulty plan from stalling the game. A plan that passes one
// fails with an [Error]. A field of zero or less takes its default.
type Limits struct {
	// Instructions a plan may run between blocking calls, with the subgoals it
	// has finished in that time. Default 1,000,000.
	Instructions int
	// SubgoalDepth is the number of plans on one intention. Default 200.
	SubgoalDepth int
	// Intentions per NPC, counting goals not yet started. Requests from other
	// NPCs can fill half. Default 1,000.
	Intentions int
	// Beliefs an NPC's own plans may add, and as many again from each teller.
	// It bounds an NPC's relationships too, and its claims. Default 2,000.
	Beliefs int
	// Mail is the number of messages an NPC may send in a tick, and of belief and
	// level events its plans may raise. Default 2,000.
	Mail int
	// FactSize is the size of a fact or goal: its text, plus 8 bytes for each
	// argument. Default 4,096.
	FactSize int
	// JournalSize is how many bytes of answers a running plan remembers so that it can be rebuilt.
	// Those that repeat take none, up to four calls for each byte. Past it the plan runs on without a journal, and
	// a warning says so. Default 65,536.
	JournalSize int
}

func (l Limits) withDefaults() Limits {
	fill := func(field *int, fallback int) {
		if *field <= 0 {
			*field = fallback
		}
	}
	fill(&l.Instructions, 1_000_000)
	fill(&l.SubgoalDepth, 200)
	fill(&l.Intentions, 1_000)
	fill(&l.Beliefs, 2_000)
	fill(&l.Mail, 2_000)
	fill(&l.FactSize, 4_096)
	fill(&l.JournalSize, 65_536)
	return l
}

// What the core's own work counts for against Limits.Instructions.
const (
	callCost      = 8
	selectionCost = 32
	speechCost    = 50 // bounds what an endless loop can say
)
