// Package senses lets NPCs see and hear. [Senses] tells each NPC in a [nav.Crowd] what comes into its view and leaves it.
//
//	eyes := senses.New(world, crowd, senses.Cone{Range: 90, Angle: 80})
//	eyes.Update()                                     // in each frame
//	eyes.Noise(at, senses.Sound{Radius: 100}, "bang") // when there is one
//
// Plans then respond to sees(name), to lost_sight(name, x, y), and to bang(x, y).
// A [Cone] and a [Sound] also work alone, for a game that keeps its own positions.
package senses
