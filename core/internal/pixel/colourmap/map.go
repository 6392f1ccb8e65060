package colourmap

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

// A Map turns a photo into the painting's colours and relief.
type Map struct {
	// Tables has one for each label.
	Tables []Table
	Lift   Lift
}

// Apply returns the mapped copy of a part of the photo as scaled to a size. With empty labels, all is label 0.
func (m Map) Apply(photo *image.NRGBA, labels raster.Plane[uint8], size image.Point) *image.NRGBA {
	part := Recolour(m.Tables, photo, labels)
	m.Lift.apply(part, photo, size)
	m.Lift.Gamut.Clip(part)
	return part
}

// Recolour returns a copy of a picture in which each pixel has gone through its label's table.
func Recolour(tables []Table, picture *image.NRGBA, labels raster.Plane[uint8]) *image.NRGBA {
	part := raster.Pad(picture, picture.Rect)
	for y := part.Rect.Min.Y; y < part.Rect.Max.Y; y++ {
		row := raster.Words(part, y)
		if labels.Rect.Empty() {
			tables[0].recolour(row)
			continue
		}
		for label, x, end := labels.Row(y), 0, 0; x < len(row); x = end {
			for end < len(row) && label[end] == label[x] {
				end++
			}
			tables[label[x]].recolour(row[x:end])
		}
	}
	return part
}

// Fit returns a table for each label, which moves the photo's samples of that label a share of the way to
// the painting's. A label that is less than wholly firm takes some of its colours from all of the painting.
func Fit(ctx context.Context, pool *scheduler.Pool, from, to [][]Colour, firmness []float64, amount float64) ([]Table, error) {
	return fit(ctx, pool, from, to, firmness, fitTask{amount: amount})
}

// FitNear is [Fit] by way of [Near]. The shapes are those of the whole photo.
func FitNear(ctx context.Context, pool *scheduler.Pool, from [][]Colour, shapes []Colour, to [][]Colour, firmness []float64) ([]Table, error) {
	return fit(ctx, pool, from, to, firmness, fitTask{shapes: shapes})
}

func fit(ctx context.Context, pool *scheduler.Pool, from, to [][]Colour, firmness []float64, whole fitTask) ([]Table, error) {
	const fewestSamples = 16
	tables := make([]Table, len(firmness))
	return tables, fitOp.Run(ctx, pool, len(tables), func(label int) fitTask {
		t := whole
		if t.from, t.to = from[0], to[0]; label == 0 || len(from[label]) < fewestSamples || len(to[label]) < fewestSamples {
			return t
		}
		own := int(firmness[label] * float64(len(to[label])))
		t.from, t.to = from[label], slices.Concat(to[label][:own], to[0][:min(len(to[0]), len(to[label])-own)])
		if t.shapes != nil {
			t.shapes = t.from
		}
		return t
	}, func(label int, fitted Table) { tables[label] = fitted })
}

type fitTask struct {
	from, to, shapes []Colour
	amount           float64
}

var fitOp = scheduler.Define("colour.fit", func(t fitTask) Table {
	if len(t.shapes) > 0 {
		return Near(t.from, t.shapes, t.to)
	}
	return Transport(t.from, t.to, t.amount)
})
