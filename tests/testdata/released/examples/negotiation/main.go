// Command negotiation lets you plead with a town warden, turn by turn, for leave to play late.
package main

import (
	"bufio"
	"embed"
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/townsfolk/townsfolk/npc"
	"github.com/townsfolk/townsfolk/scripting"
)

//go:embed *.lua
var plans embed.FS

type offer struct{ name, words string }

func main() {
	log.SetFlags(0)
	culture := flag.String("culture", "harbour", "harbour or hill")
	devotion := flag.Float64("devotion", 0, "to the Still Hour, from 0 to 1")
	anxiety := flag.Float64("neuroticism", 0, "from -1 to 1")
	if flag.Parse(); *culture != "harbour" && *culture != "hill" || !(*devotion >= 0 && *devotion <= 1) || !(*anxiety >= -1 && *anxiety <= 1) {
		flag.Usage()
		os.Exit(2)
	}
	if err := play(map[string]float64{*culture: 1, "devotion": *devotion, "neuroticism": *anxiety}); err != nil {
		log.Fatal(err)
	}
}

func play(traits map[string]float64) error {
	lib, err := scripting.Load(plans, nil)
	if err != nil {
		return err
	}
	world, err := npc.NewWorld(lib, nil)
	if err != nil {
		return err
	}
	warden, err := world.Spawn(npc.Character{Name: "Warden", Propensities: traits})
	if err != nil {
		return err
	}
	world.Listen(func(e npc.Event) { fmt.Printf("%s: “%s”\n", e.Name, e.Text) }, npc.Said)
	world.Listen(func(e npc.Event) { fmt.Println(e.Text) }, npc.Printed)

	offers := []offer{
		{"small_talk", "talk about the weather"}, {"joke", "tell a joke"}, {"gift", "give a bottle of plum brandy"},
		{"lineage", "greet the warden by lineage"}, {"share_takings", "promise the town half the takings"},
		{"muffle_drums", "promise to muffle the drums"}, {"hush_at_midnight", "promise a hush at midnight"},
	}
	for input := bufio.NewScanner(os.Stdin); len(offers) > 0; {
		i := ask(input, offers)
		if i < 0 {
			break
		}
		warden.Post("hear", npc.Text(offers[i].name))
		world.Update(time.Second)
		offers = slices.Delete(offers, i, i+1)
	}
	world.Listen(func(e npc.Event) { fmt.Println(e.Explain()) }, npc.PlanChosen)
	warden.Post("decide")
	world.Update(time.Second)
	return nil
}

// ask returns the offer that the player picks, or -1 to ask for the answer.
func ask(input *bufio.Scanner, offers []offer) int {
	fmt.Println()
	for i, o := range offers {
		fmt.Printf("%d  %s\n", i+1, o.words)
	}
	for fmt.Print("0  ask for leave\n> "); input.Scan(); fmt.Printf("Type a number from 0 to %d.\n> ", len(offers)) {
		if n, err := strconv.Atoi(strings.TrimSpace(input.Text())); err == nil && n >= 0 && n <= len(offers) {
			return n - 1
		}
	}
	return -1
}
