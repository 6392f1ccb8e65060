package synth

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

const (
	// importantBusyness is how busy even the smooth parts of an important place count as.
	importantBusyness = 0.55
	// importantGain is how many times more its contrast counts, under feedback.
	importantGain = 12
	// faint is the contrast of a smooth gradient's rounding.
	faint = 100
)

// A detail weight says, from 0 to 1, how far the goal's shapes in a cell outweigh what is usual for the
// source, and how important the cell is.
type detail struct {
	busy, importance float64
	contrast         int32
}

// details measures the goal's middle band against the source's. Ripples and noise, which are finer, are no
// reason to give up bold texture.
func (s Steering) details(goal bands, cells image.Rectangle, level Level, src *source) raster.Plane[detail] {
	halfBusy := level.Feedback.HalfBusy + faint
	if !level.fedBack() {
		halfBusy = float64(level.HalfBusy * float64(src.statisticsAt(level.Number).contrast+faint))
	}
	details, importance := raster.NewPlane[detail](cells), s.Importance.under(cells, level.Number)
	for i, c := range contrast(goal.soft, goal.broad, cells) {
		d, m := &details.Pix[i], float64(c)/(float64(c)+halfBusy)
		d.contrast, d.importance = c, float64(importance[i])/255
		floor := d.importance * importantBusyness
		if level.fedBack() {
			m = float64(c) / (float64(c) + halfBusy/(1+float64(importantGain*d.importance)))
			d.busy, floor = float64(m*m*(3-(m+m))), floor*d.importance
		} else {
			d.busy = float64(m * (0.5 + float64(m*(1.5-m)))) // Halfway to a smoothstep, which parts plain from busy.
		}
		d.busy += float64(floor * (1 - d.busy))
	}
	return details
}
