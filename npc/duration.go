package npc

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// longestDuration leaves the clock, which can count 292 years, room to run.
const longestDuration = 100 * 365 * 24 * time.Hour

// Duration reads v as scripts write a length of time: seconds, or text such as "1h30m".
func (v Value) Duration() (time.Duration, error) {
	switch v.Kind() {
	case KindNumber:
		return fromSeconds(v.Number())
	case KindText:
		return parseDuration(v.Text())
	}
	return 0, fmt.Errorf(`a duration is seconds or a string like "1h30m", not %.40s`, v)
}

func fromSeconds(seconds float64) (time.Duration, error) {
	switch {
	case math.IsNaN(seconds):
		return 0, errors.New("the duration is NaN (not a number), as from 0/0")
	case seconds < 0:
		return 0, fmt.Errorf("the duration is negative (%g seconds)", seconds)
	case seconds > longestDuration.Seconds():
		return 0, errors.New("the duration is longer than the limit of 100 years")
	}
	return time.Duration(math.Round(seconds * float64(time.Second))), nil
}

// parseDuration reads amounts of d, h, m, s and ms, or a bare number of seconds.
func parseDuration(text string) (time.Duration, error) {
	const longestText = 64
	seconds, rest := 0.0, strings.TrimSpace(text)
	for first := true; first || rest != ""; first = false {
		afterNumber := strings.TrimLeft(rest, "0123456789.")
		amount, err := strconv.ParseFloat(rest[:len(rest)-len(afterNumber)], 64)
		afterNumber = strings.TrimLeft(afterNumber, " ")
		rest = strings.TrimLeft(afterNumber, "dhms")
		unit := unitSeconds(afterNumber[:len(afterNumber)-len(rest)])
		if first && afterNumber == "" {
			unit = 1
		}
		if err != nil || unit == 0 || len(text) > longestText {
			return 0, fmt.Errorf(`%.64q is not a duration; write seconds, or amounts of d, h, m, s and ms as in "1h30m"`, text)
		}
		seconds += amount * unit
		rest = strings.TrimLeft(rest, " ")
	}
	return fromSeconds(seconds)
}

func unitSeconds(unit string) float64 {
	switch unit {
	case "d":
		return 86400
	case "h":
		return 3600
	case "m":
		return 60
	case "s":
		return 1
	case "ms":
		return 0.001
	}
	return 0
}
