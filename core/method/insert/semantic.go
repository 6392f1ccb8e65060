package insert

import (
	"fmt"
	"image"
	"math"
	"slices"

	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
)

// The weights W, in sixteenths. A lower similarWeight draws more paint from the like region.
const (
	plainWeight   = 16
	similarWeight = 11
)

// noRegion stands for the lack of a label.
const noRegion = -1

// label returns the region that an object must be painted from.
func (s scene) label(o object) int32 {
	mark, ok := o.last(labelTool)
	if !ok {
		return noRegion
	}
	at := stencil.Pixel(mark.Points[0], s.regions.Rect.Size())
	return s.regions.At(at.X, at.Y)
}

// A supply is the paint that a subject may use: W for each cell, and the levels of those not barred.
type supply struct {
	weights raster.Plane[uint8]
	levels  histogram
	// colours are those of the cells not barred, in YIQ and without their brushwork.
	colours []uint32
}

// semantics weighs the painting. A label bars all other regions; without one the region
// most like the object, if that is given, is preferred. Transparent parts are always barred.
func (s scene) semantics(label int32, object *image.NRGBA) (supply, error) {
	similar := int32(noRegion)
	if label == noRegion && object != nil && s.Settings.Switch("similar") {
		similar = s.mostLike(object)
	}
	weights := raster.NewPlane[uint8](s.features.Value().textures.Rect)
	var (
		levels  histogram
		colours []uint32
	)
	small := s.regions.Rect.Size()
	regionAt := func(x, y int) int32 { return s.regions.At(x*small.X/s.size.X, y*small.Y/s.size.Y) }
	usable := func(x, y int) bool {
		return image.Pt(x, y).In(s.yiq.Rect) && s.yiq.Pix[y*s.yiq.Stride+4*x+3] >= 250 && (label == noRegion || regionAt(x, y) == label)
	}
	for i := range weights.Pix {
		// Paint is taken from up to a node's distance around a match.
		x, y := i%weights.Stride*cell-stride, i/weights.Stride*cell-stride
		const far = cell + 2*stride
		if !usable(x, y) || !usable(x+far, y) || !usable(x, y+far) || !usable(x+far, y+far) || !usable(x+far/2, y+far/2) {
			continue
		}
		levels.add(raster.Words(s.yiq, y)[x])
		colours = append(colours, raster.Words(s.base.Value(), y+far/2)[x+far/2])
		if weights.Pix[i] = plainWeight; regionAt(x+far/2, y+far/2) == similar {
			weights.Pix[i] = similarWeight
		}
	}
	switch {
	case slices.Max(weights.Pix) > 0:
		return supply{weights, levels, colours}, nil
	case label != noRegion:
		return supply{}, fmt.Errorf("the region chosen in %s is too thin or transparent to paint from; choose another", s.Painting().Title())
	}
	return supply{}, fmt.Errorf("%s is transparent nearly all over, so there is no paint to take", s.Painting().Title())
}

// mostLike returns the region whose colours' means and deviations are nearest to the object's.
func (a *artwork) mostLike(object *image.NRGBA) (best int32) {
	object = raster.Resize(object, atMost(object.Rect.Size(), 4096))
	var own colour.Moments
	for i, pixel := range raster.AllWords(colour.LabPicture(object)) {
		if object.Pix[4*i+3] >= solid {
			own.Add(pixel)
		}
	}
	regions := make([]colour.Moments, a.regions.Count)
	for i, pixel := range raster.AllWords(a.lab) {
		regions[a.regions.Pix[i]].Add(pixel)
	}
	least := math.Inf(1)
	for i := range regions {
		if distance := own.Distance2(&regions[i]); distance < least {
			best, least = int32(i), distance
		}
	}
	return best
}
