package maps

// Repeat returns a map made of copies of m, so many across and down.
func (m *Map) Repeat(across, down int) (*Map, error) {
	grown := *m
	grown.Width, grown.Height, grown.Layers = m.Width*across, m.Height*down, nil
	tileLayers, objects := 1, 0
	for _, l := range m.Layers {
		tileLayers, objects = tileLayers+min(len(l.Tiles), 1), objects+len(l.Objects)
	}
	if max(grown.Width, grown.Height) > maxSide || grown.Width*grown.Height*tileLayers > maxCells || objects*across*down > maxObjects {
		return nil, errorAt(m.File, 0, "the map would pass its limits if it were repeated to hold so many residents")
	}
	for _, l := range m.Layers {
		copied := *l
		copied.Tiles, copied.Objects = nil, nil
		for y := 0; l.Tiles != nil && y < grown.Height; y++ {
			for range across {
				copied.Tiles = append(copied.Tiles, l.Tiles[y%m.Height*m.Width:][:m.Width]...)
			}
		}
		for i := range across * down {
			for _, o := range l.Objects {
				o.move(float64(i%across*m.Width*m.TileWidth), float64(i/across*m.Height*m.TileHeight))
				copied.Objects = append(copied.Objects, o)
			}
		}
		grown.Layers = append(grown.Layers, &copied)
	}
	return &grown, nil
}
