// Command generate writes the art into the checkout whose root it is given.
package main

import (
	"log"
	"os"
	"path/filepath"

	"github.com/townsfolk/townsfolk/sprites/internal/art"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: generate ROOT")
	}
	files, err := art.Files()
	if err != nil {
		log.Fatal(err)
	}
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(os.Args[1], name), data, 0o644); err != nil {
			log.Fatal(err)
		}
	}
}
