package worldsim

import (
	"fmt"
	"strconv"
	"strings"
)

// Time counts game seconds, so that the first day begins at 1*Day.
type Time int64

// Lengths of game time.
const (
	Minute Time = 60
	Hour        = 60 * Minute
	Day         = 24 * Hour
)

// Day returns the number of the day, from 1.
func (t Time) Day() int { return int(t / Day) }

// OfDay returns the time since midnight.
func (t Time) OfDay() Time { return t % Day }

// Hours returns the time since midnight in hours: 19.25 at 19:15.
func (t Time) Hours() float64 { return float64(t.OfDay()) / float64(Hour) }

// String gives the time of day as "20:31".
func (t Time) String() string { return fmt.Sprintf("%02d:%02d", t.OfDay()/Hour, t%Hour/Minute) }

// Next returns the first moment from t on at which the clock shows ofDay.
func (t Time) Next(ofDay Time) Time { return t + (ofDay-t.OfDay()+Day)%Day }

// ParseClock reads a time of day such as "19:15".
func ParseClock(text string) (Time, error) {
	hourText, minuteText, _ := strings.Cut(text, ":")
	hour, hourErr := strconv.ParseUint(hourText, 10, 8)
	minute, minuteErr := strconv.ParseUint(minuteText, 10, 8)
	if hourErr != nil || minuteErr != nil || hour > 23 || minute > 59 || len(hourText) > 2 || len(minuteText) != 2 {
		return 0, fmt.Errorf("%.20q is not a time; write HH:MM, from 00:00 to 23:59", text)
	}
	return Time(hour)*Hour + Time(minute)*Minute, nil
}
