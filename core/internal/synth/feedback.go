package synth

import (
	"image"

	"impasto/core/internal/pixel/raster"
)

// Feedback pulls a vote toward the goal by as much as it lacks of the goal's shapes, cell by cell. The pull only
// steers the search, so nothing of the goal reaches the picture.
type Feedback struct {
	// HalfBusy is the contrast at which the goal counts as half busy. See [Contrasts].
	HalfBusy float64
	// Plain is the share of the goal's low band where it is plain, and Busy are the shares where it is busy.
	// Lacking are added where the vote has none of its shapes. Sums may pass 1.
	Plain         float64
	Busy, Lacking Shares
	// Tolerance is the squared error that is no lack, as a share of the goal's contrast, where that is wholly busy.
	Tolerance float64
	// Calm is how many times the goal's contrast the error of the whole level may be, before plain areas are pulled too.
	// At 0 they never are.
	Calm float64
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
	// calmGain is how steeply plain areas are pulled once the whole level's error is too large.
	calmGain = 3
	// importantPull is added to every band's share in an important place.
	importantPull = 0.25
	// biasReach is the blur of a bias, in cells.
	biasReach = 2.5
)

// Contrasts returns the mean contrast of a picture's cells on each of so many levels.
func Contrasts(p *image.NRGBA, levels int) (means []float64) {
	a := raster.NewArena()
	defer a.Free()
	for p = a.Pad(p, image.Rect(0, 0, raster.RoundUp(p.Rect.Dx(), 1<<levels), raster.RoundUp(p.Rect.Dy(), 1<<levels))); len(means) < levels; p = raster.Halve(p) {
		cells, sum := usual.cellsOver(p.Rect), 0
		b := bandsOf(a, a.Pad(p, usual.cover(cells).Inset(-bandReach)))
		for _, c := range contrast(b.soft, b.broad, cells) {
			sum += int(c)
		}
		means = append(means, float64(sum)/float64(raster.Area(cells.Size())))
	}
	return means
}

// A shortfall sums a round's errors in the middle band, and the goal's contrast there.
type shortfall struct{ errors, contrast int64 }

// calm returns how far plain areas are pulled after a round.
func (f *Feedback) calm(last shortfall) float64 {
	if f.Calm == 0 {
		return 0
	}
	return clamped(calmGain * (float64(last.errors)/float64(last.contrast+1)/f.Calm - 1))
}

// wanted returns an area of a vote as pulled toward the goal, which cells are content, and their shortfall.
func (f *Feedback) wanted(a *raster.Arena, voted, goal bands, details *raster.Plane[detail], calm float64, area image.Rectangle) (
	*image.NRGBA, raster.Plane[bool], shortfall,
) {
	// With the goal's low band in it, the vote differs from the softened goal by the middle band's error alone.
	middle := a.Pad(voted.soft, area)
	raster.MixEvenly(middle, goal.broad, voted.broad, 1)
	errors, content, sums := contrast(goal.soft, middle, details.Rect), raster.NewPlane[bool](details.Rect), shortfall{}
	values := make([]uint32, len(errors))
	for i, d := range details.Pix {
		sums.errors, sums.contrast = sums.errors+int64(errors[i]), sums.contrast+int64(d.contrast)
		lack := (float64(errors[i])/float64(d.contrast+faint) - float64((f.Tolerance+1-d.busy)*(1-d.importance))) / wholeLack
		lack = float64(clamped(lack) * clamped(1.5*d.busy))
		share := func(busy, lacking float64) float64 { return float64(d.busy*busy) + float64(lack*lacking) }
		plain, important := float64((1-d.busy)*calm), float64(importantPull*d.importance*d.importance)
		high := raster.GainOf(share(f.Busy.High, f.Lacking.High) + important)
		mid := max(high, raster.GainOf(share(f.Busy.Middle, f.Lacking.Middle)+plain))
		low := max(high, raster.GainOf(share(f.Busy.Low-f.Plain, f.Lacking.Low)+f.Plain+plain+important))
		values[i] = high<<(8*sharpGain) | (mid-high)<<(8*softGain) | (low-high)<<(8*broadGain)
		content.Pix[i] = lack+plain+d.importance < f.Content
	}
	gains, out := spread(a, values, details.Rect, area), a.Pad(voted.sharp, area)
	raster.Mix(out, goal.sharp, voted.sharp, gains, sharpGain)
	raster.Mix(out, goal.soft, middle, gains, softGain)
	raster.Mix(out, goal.broad, voted.broad, gains, broadGain)
	raster.MixEvenly(out, voted.sharp, voted.soft, f.Restore)
	if f.Bias > 0 {
		raster.MixEvenly(out, bias(a, voted.broad, goal.broad, details.Rect, area), raster.MidGrey(area), f.Bias)
	}
	return out, content, sums
}

// bias returns an area of the goal's difference from a vote, as a difference from mid grey and blurred over many cells.
func bias(a *raster.Arena, voted, goal *image.NRGBA, cells, area image.Rectangle) *image.NRGBA {
	centres := func(p *image.NRGBA) *image.NRGBA {
		out := a.Picture(cells)
		for y := cells.Min.Y; y < cells.Max.Y; y++ {
			row, from := raster.Words(out, y), raster.Words(p, y*stride)[cells.Min.X*stride-p.Rect.Min.X:]
			for x := range row {
				row[x] = from[x*stride]
			}
		}
		return out
	}
	difference := a.Pad(raster.MidGrey(cells), cells)
	raster.MixEvenly(difference, centres(goal), centres(voted), 1)
	return spread(a, raster.AllWords(raster.Blur(difference, biasReach)), cells, area)
}

// clamped brings a share within 0 and 1. Under WebAssembly min and max of floats are calls.
func clamped(share float64) float64 {
	switch {
	case share < 0:
		return 0
	case share > 1:
		return 1
	}
	return share
}
