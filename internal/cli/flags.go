package cli

import (
	"errors"
	"flag"
	"fmt"
	"time"

	"github.com/townsfolk/townsfolk/npc"
)

// Duration declares a flag that takes a length of time above zero.
func Duration(flags *flag.FlagSet, name string, fallback time.Duration, usage string) *time.Duration {
	value := fallback
	flags.Func(name, fmt.Sprintf("%s: a `duration` (default %v)", usage, fallback), func(text string) (err error) {
		if value, err = npc.Text(text).Duration(); err != nil || value <= 0 {
			return errors.New("write a length of time such as 90s, 10m or 1h30m")
		}
		return nil
	})
	return &value
}
