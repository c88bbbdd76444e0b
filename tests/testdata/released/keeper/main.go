// Command keeper is a game written against the first release. With "write" it
// fills saves/; with "worlds" or "towns" it opens them and prints what it finds.
package main

import (
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	switch os.Args[1] {
	case "write":
		writeWorlds()
		writeTowns()
	case "worlds":
		readWorlds()
	case "towns":
		readTowns()
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
