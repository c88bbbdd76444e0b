// Package nav finds the way. A [Grid] knows walls, doors and shortest routes, and a [Crowd] is bodies
// that walk on it and keep apart.
//
//	grid, err := nav.FromMap(level, nil)
//	crowd := nav.NewCrowd(grid)
//	world, err := npc.NewWorld(lib, &npc.Options{Actions: crowd.Actions(crowd.Mover(40))})
//	crowd.Add(guard.Name(), motion.Point{X: 24, Y: 24})
//
//	world.Update(dt) // in each frame
//	crowd.Update(dt)
//
// A body is a square, for walls. A grid and its crowd belong to one goroutine at a time; separate ones are independent.
// docs/kit.md is the guide, and docs/maps.md has the limits.
package nav
