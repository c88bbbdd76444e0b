// Command benchmarks runs this folder's benchmarks several times over, and
// prints their medians as the tables of docs/performance.md.
package main

import (
	"flag"
	"fmt"
	"log"
	"os/exec"
)

func main() {
	rounds := flag.Int("rounds", 5, "how many times to run each benchmark; a round takes about 45 s")
	flag.Parse()
	log.SetFlags(0)
	if *rounds < 1 {
		log.Fatal("-rounds must be at least 1")
	}
	all := results{}
	// Whole rounds, not -count, so that a slow minute touches a workload and its floor alike.
	for round := range *rounds {
		log.Printf("round %d of %d", round+1, *rounds)
		output, err := exec.Command("go", "test", "-run", "^$", "-bench", ".", "-benchtime", "500ms",
			"github.com/townsfolk/townsfolk/internal/benchmarks").CombinedOutput()
		if err != nil {
			log.Fatalf("%s%v", output, err)
		}
		all.read(string(output))
	}
	fmt.Print(all.tables())
}
