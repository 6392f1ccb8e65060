package patchwork

import (
	"image"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/recipe"
)

// weights are those of Eq. 6, and those of the costs of unevenness and reuse.
type weights struct{ likeness, overlap, locality, evenness, variety float64 }

// The weights when their settings are 1. A cost of 1 is a squared step of one unit of a mean colour.
const (
	// More of overlapWeight gives longer unbroken strokes and vaguer shapes.
	overlapWeight = 11
	// More of evennessWeight gives calmer plain areas, without the painting's boldest strokes.
	evennessWeight = 0.6
	// localityWeight is the cost of a jump across the whole painting, in variances of its colours.
	// More of it paints each region from one part of the painting.
	localityWeight = 16
	// varietyWeight is the cost of one earlier copy for each pixel of a piece's side, in the same
	// unit. More of it brings in more of the painting, and colours further from the photo's.
	varietyWeight = 0.01
)

// weightsFor scales the costs that are not differences of colour by the painting's size and
// contrast, so that one default serves any painting.
func weightsFor(settings recipe.Values, tones *colour.Moments, painting image.Point) weights {
	variance := 1.0
	for channel := range 3 {
		variance += float64(tones.Deviation(channel) * tones.Deviation(channel))
	}
	return weights{
		likeness: settings.Number("likeness"),
		overlap:  settings.Number("overlap") * overlapWeight,
		locality: settings.Number("locality") * localityWeight * variance / float64(raster.Area(painting)),
		evenness: settings.Number("evenness") * evennessWeight,
		variety:  settings.Number("variety") * varietyWeight * variance,
	}
}
