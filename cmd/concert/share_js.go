package main

import (
	"syscall/js"

	"github.com/townsfolk/townsfolk/internal/cli"
	"github.com/townsfolk/townsfolk/internal/replay"
)

// share also puts the link in the address bar, since the window's text cannot be copied.
func share(_ cli.Console, flags []string) (shown string) {
	location := js.Global().Get("location")
	link := location.Get("origin").String() + location.Get("pathname").String() + replay.Query(flags)
	defer func() {
		if recover() != nil { // a page in a sandbox may not change its address
			shown = link
		}
	}()
	js.Global().Get("history").Call("replaceState", nil, "", link)
	return "The link is now in the address bar: " + link
}
