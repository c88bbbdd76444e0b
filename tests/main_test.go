package tests

import (
	"testing"

	"github.com/townsfolk/townsfolk/tests/internal/e2e"
)

func TestMain(m *testing.M) { e2e.Main(m) }
