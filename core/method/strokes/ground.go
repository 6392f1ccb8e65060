package strokes

import (
	"image"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/measure/segment"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
)

// A ground is a region as it is painted, in flat colours of the photo.
type ground struct {
	// clearance is each pixel's distance from the region's edge, in thirds of a pixel; outside it is 0.
	clearance raster.Plane[uint16]
	// paint has alpha 0 where the region is bare.
	paint *image.NRGBA
	// trend is the direction for flat areas, counted from the corner of clearance.
	trend orientation.Field
}

func newGround(labels raster.Plane[int32], label int32) ground {
	const plenty = 1 << 12
	// The photo's own edge is none of the region's.
	clearance := raster.NewPlane[uint16](labels.Rect.Inset(-1))
	for y := clearance.Rect.Min.Y; y < clearance.Rect.Max.Y; y++ {
		row := clearance.Row(y)
		for x, other := range labels.Row(max(labels.Rect.Min.Y, min(y, labels.Rect.Max.Y-1))) {
			if other == label {
				row[x+1] = plenty
			}
		}
		row[0], row[len(row)-1] = row[1], row[len(row)-2]
	}
	segment.Chamfer(clearance)
	paint := image.NewNRGBA(image.Rectangle{labels.Rect.Min, labels.Rect.Max.Add(image.Pt(0, 1))}) // The kernel needs a spare row.
	paint.Rect = labels.Rect
	return ground{clearance: clearance.Crop(labels.Rect), paint: paint}
}

// roomAt returns the distance from a place to the region's edge, which is negative outside.
func (g *ground) roomAt(at vec) float64 {
	p := at.Pixel()
	if !p.In(g.clearance.Rect) {
		return -1
	}
	return float64(g.clearance.At(p.X, p.Y))/segment.StraightStep - 0.5
}

// trendOf returns the vector field within the region (§2.2): that of its own lines and its edge,
// carried far into what is flat.
func (g *ground) trendOf(photo *image.NRGBA) orientation.Field {
	const cell, edge = 8, 24 // pixels and levels
	alone := raster.Pad(photo, g.clearance.Rect)
	var inside colour.Moments
	for y := alone.Rect.Min.Y; y < alone.Rect.Max.Y; y += 2 {
		for x, row, clearances := 0, raster.Words(alone, y), g.clearance.Row(y); x < len(row); x += 2 {
			if clearances[x] > 0 {
				inside.Add(row[x])
			}
		}
	}
	outside := meanOf(&inside).minus(rgb{edge, edge, edge}).word()
	for y := alone.Rect.Min.Y; y < alone.Rect.Max.Y; y++ {
		row := raster.Words(alone, y)
		for x, clearance := range g.clearance.Row(y) {
			if clearance == 0 {
				row[x] = outside
			}
		}
	}
	near := orientation.Measure(alone, cell).Smoothed(3)
	return near.Plus(1, near.Smoothed(12)).Field()
}

// dab paints the ground from one joint to the next. The first layer only counts pixels that the
// stroke surely covers, and goes beneath earlier strokes.
func (g *ground) dab(from, to *joint, first bool) {
	const solidShare = 0.85 // of a stroke's width, within its ragged edges
	reach := exact.Lesser(from.half, to.half)
	if first {
		reach = exact.Greater(0.1, float64(solidShare*reach)-1)
	}
	chord, margin := to.at.Minus(from.at), geometry.V(reach, reach)
	along, low, high := chord.Unit(), from.at.Least(to.at).Minus(margin).Pixel(), from.at.Most(to.at).Plus(reach+1, geometry.V(1, 1)).Pixel()
	if area := (image.Rectangle{low, high}).Intersect(g.paint.Rect); !area.Empty() {
		capsule := kernel.Capsule{X: from.at.X, Y: from.at.Y, Cos: along.X, Sin: along.Y, Length: chord.Length(), Radius: reach}
		kernel.FillCapsule(raster.RowsFrom(g.paint, area.Min), area, capsule, from.seen.word(), first)
	}
}
