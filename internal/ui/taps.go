//go:build !js

package ui

// latestTap tells of none. Only a browser reports touches apart from Ebiten.
func latestTap() tap { return tap{} }
