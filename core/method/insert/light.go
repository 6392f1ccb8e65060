package insert

import (
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

// lightShare is how much of the difference between an object's surroundings and the whole painting
// it takes on at full harmony.
const lightShare = 0.4

// light returns what an object in an area of the working copy adds to its Y, I and Q.
func (s scene) light(area image.Rectangle) (tint [3]int32) {
	here, everywhere := colour.MomentsOf(raster.Crop(s.base.Value(), area)), colour.MomentsOf(s.base.Value())
	for c := 0; c < len(tint) && here.Count > 0; c++ {
		tint[c] = int32(lightShare * s.Settings.Number("harmony") * (here.Mean(c) - everywhere.Mean(c)))
	}
	return tint
}
