// Command reference rewrites the manual's tables of calls and fields from the tables that the runtime uses.
package main

import (
	"log"
	"os"
	"path/filepath"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: reference DOCS_FOLDER")
	}
	pages, _ := filepath.Glob(filepath.Join(os.Args[1], "*.md")) // the pattern is well formed
	for _, path := range pages {
		if err := refreshFile(path); err != nil {
			log.Fatalf("%s: %v", path, err)
		}
	}
}

func refreshFile(path string) error {
	page, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	fresh, _, err := refresh(string(page))
	if err != nil || fresh == string(page) {
		return err
	}
	return os.WriteFile(path, []byte(fresh), 0o644)
}
