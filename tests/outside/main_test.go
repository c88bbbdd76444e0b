// Package outside tests the ways in which the product leaves a checkout: as a
// module, and in a browser. It is a module of its own, so that the libraries
// it needs for that stand in no user's module graph.
package outside

import (
	"testing"

	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

func TestMain(m *testing.M) { e2e.Main(m) }
