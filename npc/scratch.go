package npc

import (
	"github.com/townsfolk/townsfolk/internal/wire"
	"github.com/townsfolk/townsfolk/npc/internal/mail"
	"github.com/townsfolk/townsfolk/npc/internal/pick"
	"github.com/townsfolk/townsfolk/npc/internal/reuse"
)

// scratch is memory that a world reuses, so that a steady tick allocates nothing.
type scratch struct {
	notes      mail.Notes[Value]
	intentions reuse.Pool[intention]
	activities reuse.Pool[activity]
	contexts   reuse.Pool[Me]

	answer      wire.Writer
	options     []option
	overriders  []int // for each plan that is an option and overrides others, one of its options
	byGame      bool  // it has picked among the options
	gone        []bool
	search      search
	grounds     reads // what the targets in hand were worked out from
	tested      reads // what conditions have read, since whoever wants to know cleared it
	picks       picks
	shifts      shifts
	beyond      []bool
	focus       *plan // that the options must outrank, if any
	contest     pick.Contest
	ratings     []pick.Rating
	appraiser   appraiser
	due, rivals []*intention
	targets     []Value
	levels      []float64
	suits       []float64
	gathered    []float64
}
