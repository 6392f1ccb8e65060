// Package feedback is the objective of a synthesis that is all paint: the goal only steers the search, and only where
// the paint lacks its shapes.
package feedback

import (
	"image"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/synth"
	"impasto/core/method/paint/internal/steer"
)

// Feedback pulls a vote toward the goal by as much as it lacks of the goal's shapes, cell by cell. The pull only
// steers the search, so nothing of the goal reaches the picture.
type Feedback struct {
	// HalfBusy is the contrast at which the goal counts as half busy. See [Contrasts].
	HalfBusy float64
	// Plain is the share of the goal's low band where it is plain, and Busy are the shares where it is busy.
	// Lacking are added where the vote has none of its shapes. Sums may pass 1.
	Plain         float64
	Busy, Lacking steer.Shares
	// Tolerance is the squared error that is no lack, as a share of the goal's contrast, where that is wholly busy.
	Tolerance float64
	// LevelTolerance is how many times the goal's contrast the error of the whole level may be, before plain areas are pulled too.
	// At 0 they never are.
	LevelTolerance float64
	// Bias is the share of the mean error of colour around a cell that is made up for. It leaves the colours there free to vary.
	Bias float64
	// Restore is the share by which the vote's high band is raised.
	Restore float64
	// Content is the lack below which a cell is not searched, unless it lies on a seam of usual patches.
	Content float64
}

const (
	// wholeLack is how far past the tolerance the error is when the vote has none of the goal's shapes.
	wholeLack = 0.6
	// plainGain is how steeply plain areas are pulled once the whole level's error is too large.
	plainGain = 3
	// importantPull is added to every band's share in an important place.
	importantPull = 0.25
	// importantGain is how many times more its contrast counts.
	importantGain = 12
	// biasReach is the blur of a bias, in cells.
	biasReach = 2.5
)

// The channels of a picture of gains.
const (
	sharpGain = 1 + iota
	softGain
	broadGain
)

// details measures a tile's usual cells.
func (f *Feedback) details(s steer.Steering, goal steer.Bands, cells image.Rectangle, level int) raster.Plane[steer.Detail] {
	details, halfBusy := s.Details(goal, cells, level), f.HalfBusy+steer.Faint
	for i := range details.Pix {
		d := &details.Pix[i]
		m := float64(d.Contrast) / (float64(d.Contrast) + halfBusy/(1+float64(importantGain*d.Importance)))
		d.Busy = float64(m * m * (3 - (m + m)))
		d.Busy += float64(d.Importance * steer.ImportantBusyness * d.Importance * (1 - d.Busy))
	}
	return details
}

// Contrasts returns the mean contrast of a picture's cells on each of so many levels.
func Contrasts(p *image.NRGBA, levels int) (means []float64) {
	a := raster.NewArena()
	defer a.Free()
	for p = a.Pad(p, image.Rect(0, 0, raster.RoundUp(p.Rect.Dx(), 1<<levels), raster.RoundUp(p.Rect.Dy(), 1<<levels))); len(means) < levels; p = raster.Halve(p) {
		cells, sum := synth.Usual.CellsOver(p.Rect), 0
		b := steer.BandsOf(a, a.Pad(p, synth.Usual.Cover(cells).Inset(-synth.GoalReach)))
		for _, c := range steer.Contrast(b.Soft, b.Broad, cells) {
			sum += int(c)
		}
		means = append(means, float64(sum)/float64(raster.Area(cells.Size())))
	}
	return means
}

// A shortfall sums a round's errors in the middle band, and the goal's contrast there.
type shortfall struct{ errors, contrast int64 }

// plainPull returns how far plain areas are pulled after a round.
func (f *Feedback) plainPull(last shortfall) float64 {
	if f.LevelTolerance == 0 {
		return 0
	}
	return exact.Clamped(plainGain * (float64(last.errors)/float64(last.contrast+1)/f.LevelTolerance - 1))
}

// target returns an area of a vote as pulled toward the goal, which cells are content, and their shortfall.
func (f *Feedback) target(a *raster.Arena, voted, goal steer.Bands, details *raster.Plane[steer.Detail], plainPull float64, area image.Rectangle) (
	*image.NRGBA, raster.Plane[bool], shortfall,
) {
	// With the goal's low band in it, the vote differs from the softened goal by the middle band's error alone.
	middle := a.Pad(voted.Soft, area)
	raster.MixEvenly(middle, goal.Broad, voted.Broad, 1)
	errors, content, sums := steer.Contrast(goal.Soft, middle, details.Rect), raster.NewPlane[bool](details.Rect), shortfall{}
	values := make([]uint32, len(errors))
	for i, d := range details.Pix {
		sums.errors, sums.contrast = sums.errors+int64(errors[i]), sums.contrast+int64(d.Contrast)
		lack := (float64(errors[i])/float64(d.Contrast+steer.Faint) - float64((f.Tolerance+1-d.Busy)*(1-d.Importance))) / wholeLack
		lack = float64(exact.Clamped(lack) * exact.Clamped(1.5*d.Busy))
		share := func(busy, lacking float64) float64 { return float64(d.Busy*busy) + float64(lack*lacking) }
		plain, important := float64((1-d.Busy)*plainPull), float64(importantPull*d.Importance*d.Importance)
		high := raster.GainOf(share(f.Busy.High, f.Lacking.High) + important)
		mid := max(high, raster.GainOf(share(f.Busy.Middle, f.Lacking.Middle)+plain))
		low := max(high, raster.GainOf(share(f.Busy.Low-f.Plain, f.Lacking.Low)+f.Plain+plain+important))
		values[i] = high<<(8*sharpGain) | (mid-high)<<(8*softGain) | (low-high)<<(8*broadGain)
		content.Pix[i] = lack+plain+d.Importance < f.Content
	}
	gains, out := steer.Spread(a, values, details.Rect, area), a.Pad(voted.Sharp, area)
	raster.Mix(out, goal.Sharp, voted.Sharp, gains, sharpGain)
	raster.Mix(out, goal.Soft, middle, gains, softGain)
	raster.Mix(out, goal.Broad, voted.Broad, gains, broadGain)
	raster.MixEvenly(out, voted.Sharp, voted.Soft, f.Restore)
	if f.Bias > 0 {
		raster.MixEvenly(out, bias(a, voted.Broad, goal.Broad, details.Rect, area), raster.MidGrey(area), f.Bias)
	}
	return out, content, sums
}

// bias returns an area of the goal's difference from a vote, as a difference from mid grey and blurred over many cells.
func bias(a *raster.Arena, voted, goal *image.NRGBA, cells, area image.Rectangle) *image.NRGBA {
	centres := func(p *image.NRGBA) *image.NRGBA {
		out := a.Picture(cells)
		for y := cells.Min.Y; y < cells.Max.Y; y++ {
			row, from := raster.Words(out, y), raster.Words(p, y*steer.Stride)[cells.Min.X*steer.Stride-p.Rect.Min.X:]
			for x := range row {
				row[x] = from[x*steer.Stride]
			}
		}
		return out
	}
	difference := a.Pad(raster.MidGrey(cells), cells)
	raster.MixEvenly(difference, centres(goal), centres(voted), 1)
	return steer.Spread(a, raster.AllWords(raster.Blur(difference, biasReach)), cells, area)
}
