package energy

import (
	"image"
	"slices"

	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
)

const (
	// jumpSets is how many sets of jumps a run can start at. More repeat less, and fit the cache worse.
	jumpSets = 1024
	// narrowing is the ratio of one jump's radius to the next one's.
	narrowing = 4
	// In a level's first rounds a pixel tries several sets. That spares many later rounds, each
	// with its update and its messages.
	eagerRounds, eagerSets = 6, 4
)

// jumps are PatchMatch's random steps, drawn beforehand. A set has one from each of a series of
// squares, the first as large as the reference and each narrower than the one before.
type jumps struct {
	steps  []match
	perSet int
}

func newJumps(size image.Point, stride, span int) (j jumps) {
	rng := random.New(0)
	for range jumpSets + eagerSets*widestTile {
		for radius := max(size.X, size.Y); radius >= 1; radius /= narrowing {
			across, down := min(radius, size.X-1), min(radius, size.Y-1)
			dx := rng.Below(2*across+1) - across
			dy := rng.Below(2*down+1) - down
			j.steps = append(j.steps, match((dy*stride+4*dx+span)%span))
		}
	}
	j.perSet = len(j.steps) / (jumpSets + eagerSets*widestTile)
	return j
}

// search is one scan of PatchMatch for Eq. 4 over an area, and returns the area's share of Eq. 3.
// The matches include those around it. Every other round goes backward.
func (p *problem) search(output *image.NRGBA, matches raster.Plane[match], area image.Rectangle, round int, rng random.Stream) (sum int) {
	backward := round%2 == 1
	scan := kernel.Scan{Allowed: p.allowed, Matches: matches.Pix, Backward: backward, Tries: p.jumps.perSet}
	if round < eagerRounds {
		scan.Tries *= eagerSets
	}
	y, step := area.Min.Y, 1
	if backward {
		y, step = area.Max.Y-1, -1
	}
	var runs []run
	for ; y >= area.Min.Y && y < area.Max.Y; y += step {
		if runs = p.runs(runs[:0], y, area.Min.X, area.Max.X); backward {
			slices.Reverse(runs)
		}
		for _, r := range runs {
			window := p.window(r.start)
			scan.Patches, scan.Source = raster.RowsFrom(output, r.start.Add(window.Min)), p.patches(window.Min)
			scan.Patch, scan.First, scan.Length = window.Size(), matches.Offset(r.start.X, y), r.length
			scan.Beside, scan.Beyond = 0, 0
			if r.start.Sub(image.Pt(step, 0)).In(matches.Rect) {
				scan.Beside = -step
			}
			if r.start.Sub(image.Pt(0, step)).In(matches.Rect) {
				scan.Beyond = -step * matches.Stride
			}
			scan.Jumps = p.jumps.steps[rng.Below(jumpSets)*p.jumps.perSet:]
			sum += kernel.Match(&scan)
		}
	}
	return sum
}

// A run is pixels along a row that have the same window, and so can go to the kernel together.
type run struct {
	start  image.Point
	length int
}

// runs appends the runs of row y between two columns. Near the picture's sides each is one pixel.
func (p *problem) runs(all []run, y, from, to int) []run {
	radii := p.radii.Row(y)
	inner := radii[:max(0, min(to, len(radii)-p.reach))]
	for x := from; x < to; {
		end := x + 1
		if x >= p.reach && !p.mixed {
			end = max(end, len(inner))
		}
		for x >= p.reach && end < len(inner) && inner[end] == inner[x] {
			end++
		}
		all, x = append(all, run{image.Pt(x, y), end - x}), end
	}
	return all
}
