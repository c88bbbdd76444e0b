package maps

// The limits are stated in docs/maps.md.
const (
	maxBytes    = 32 << 20 // of a map with its tilesets and templates
	maxNodes    = 2 << 20  // elements in those files
	maxNesting  = 100
	maxSide     = 4096     // tiles across or down
	maxCells    = 16 << 20 // tiles in all layers together
	maxTileSize = 4096     // pixels
	maxObjects  = 100_000
	maxPixels   = 64 << 20 // in all images together, and in a picture
	maxNumber   = 1e9      // any coordinate
)
