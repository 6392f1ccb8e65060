package colourmap

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/raster"
	"impasto/core/internal/tile"
)

// A Map turns a photo into the painting's colours and relief.
type Map struct {
	// Tables has one for each label.
	Tables []Table
	Lift   Lift
}

// Apply returns the mapped copy of a part of the photo as scaled to a size. With empty labels, all is label 0.
func (m Map) Apply(photo *image.NRGBA, labels raster.Plane[uint8], size image.Point) *image.NRGBA {
	part := raster.Pad(photo, photo.Rect)
	for y := part.Rect.Min.Y; y < part.Rect.Max.Y; y++ {
		row := raster.Words(part, y)
		if labels.Rect.Empty() {
			m.Tables[0].recolour(row)
			continue
		}
		for label, x, end := labels.Row(y), 0, 0; x < len(row); x = end {
			for end < len(row) && label[end] == label[x] {
				end++
			}
			m.Tables[label[x]].recolour(row[x:end])
		}
	}
	m.Lift.apply(part, photo, size)
	m.Lift.Gamut.Clip(part)
	return part
}

// Fit returns a table for each label, which moves the photo's samples of that label a share of the way to
// the painting's. A label that is less than wholly firm takes some of its colours from all of the painting.
func Fit(ctx context.Context, pool *tile.Pool, from, to [][]Colour, firmness []float64, amount float64) ([]Table, error) {
	const fewestSamples = 16
	tables := make([]Table, len(firmness))
	return tables, fitOp.Run(ctx, pool, len(tables), func(label int) fitTask {
		if len(from[label]) < fewestSamples || len(to[label]) < fewestSamples {
			return fitTask{from[0], to[0], amount}
		}
		own := int(firmness[label] * float64(len(to[label])))
		return fitTask{from[label], slices.Concat(to[label][:own], to[0][:min(len(to[0]), len(to[label])-own)]), amount}
	}, func(label int, fitted Table) { tables[label] = fitted })
}

type fitTask struct {
	from, to []Colour
	amount   float64
}

var fitOp = tile.Define("colour.fit", func(t fitTask) Table { return Transport(t.from, t.to, t.amount) })
