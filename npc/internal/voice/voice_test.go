package voice

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

type crowd struct {
	lines  []string
	own    []Memory
	all    Memory
	random *rand.Rand
}

func newCrowd(people, lines int, seed uint64) *crowd {
	c := &crowd{own: make([]Memory, people), random: rand.New(rand.NewPCG(seed, 0))}
	for i := range lines {
		c.lines = append(c.lines, strconv.Itoa(i))
	}
	return c
}

func (c *crowd) speak(who int) string {
	line := Pick(slices.Clone(c.lines), func(l string) string { return l }, &c.own[who], &c.all, c.random.Float64())
	c.own[who].Note(line)
	c.all.Note(line)
	return line
}

func repeats(said []string, line string, within int) bool {
	return slices.Contains(said[max(len(said)-within, 0):], line)
}

func TestOneSpeakerGoesRoundAllTheLines(t *testing.T) {
	for lines := 1; lines <= 9; lines++ {
		c := newCrowd(1, lines, uint64(lines))
		var said []string
		for range 5 * lines {
			line := c.speak(0)
			if repeats(said, line, lines-1) {
				t.Fatalf("of %d lines, %s follows %v", lines, line, said)
			}
			said = append(said, line)
		}
	}
}

func TestInACrowdEachSaysEverythingOnceAndThenNothingRecent(t *testing.T) {
	for seed := range uint64(60) {
		people, lines := 2+int(seed%7), 2+int(seed%9)
		c, said := newCrowd(people, lines, seed), make([][]string, people)
		for range 400 {
			who := c.random.IntN(people)
			line, within := c.speak(who), lines/2
			if len(said[who]) < lines {
				within = lines
			}
			if repeats(said[who], line, within) {
				t.Fatalf("seed %d: of %d lines, %s follows %v", seed, lines, line, said[who])
			}
			said[who] = append(said[who], line)
		}
	}
}

func TestACrowdThatHasSaidEverythingStillDoesNotEcho(t *testing.T) {
	const people, lines = 20, 8
	c := newCrowd(people, lines, 1)
	for i := range people * lines {
		c.speak(i % people)
	}
	var said []string
	for range 2000 {
		line := c.speak(c.random.IntN(people))
		if repeats(said, line, lines/2-1) {
			t.Fatalf("%s follows %v", line, said[len(said)-3:])
		}
		said = append(said, line)
	}
}
