//go:build !js

package ui

// CatchQuickTaps does nothing. Only a browser reports touches apart from Ebiten.
func CatchQuickTaps() {}
