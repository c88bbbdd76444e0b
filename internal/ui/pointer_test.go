package ui

import "testing"

func TestANotchIsTheSameInABrowserAndATouchpadMovesLess(t *testing.T) {
	if desktop, browser, touchpad := notches(1, "linux"), notches(100, "js"), notches(4, "js"); desktop != 1 || browser != 1 || touchpad != 0.04 {
		t.Errorf("got %v, %v and %v notches", desktop, browser, touchpad)
	}
}
