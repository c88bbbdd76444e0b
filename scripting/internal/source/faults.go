package source

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/townsfolk/townsfolk/internal/safefile"
	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting/internal/compile"
)

// fileError words a failure to read without the system call's name.
func fileError(name string, err error) *npc.Error {
	return &npc.Error{Position: npc.Position{File: name}, Message: strings.TrimSuffix(safefile.Cause(err).Error(), ".")}
}

// Join gives faults as one error, in the order of files and lines, with at most 100 spelt out.
func Join(faults []*npc.Error) error {
	slices.SortStableFunc(faults, func(a, b *npc.Error) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line))
	})
	const most = 100
	joined := make([]error, 0, most+1)
	for _, fault := range faults[:min(len(faults), most)] {
		joined = append(joined, fault)
	}
	if len(faults) > most {
		joined = append(joined, &npc.Error{Message: fmt.Sprintf("and %d more faults", len(faults)-most)})
	}
	return errors.Join(joined...)
}

// PositionOf returns where a site is.
func PositionOf(site compile.Site) npc.Position {
	return npc.Position{File: site.File, Line: site.Line}
}
