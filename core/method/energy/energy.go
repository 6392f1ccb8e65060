// Package energy transfers a painting's texture by minimising one energy over the whole picture,
// after Yuta Tsunematsu, Norihiko Kawai, Tomokazu Sato and Naokazu Yokoya, "Texture Transfer Based
// on Energy Minimization for Painterly Rendering" (2016). The paper's target is the photo, and its
// reference the painting.
package energy

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/progress"
)

// Method is the energy method.
var Method = job.Method{Spec: spec, Paint: paint, Enlarge: enlarge}

const (
	// tolerance is the share of the energy that a round must take off for another to follow (§4).
	tolerance = 0.003
	// The least and the greatest side of a tile. Every round sends each to a worker and back, so
	// there are few.
	leastTile, widestTile = 100, 256
	// showEvery is how many rounds pass from one picture of the progress to the next.
	showEvery = 8
)

// paint is Algorithm 1.
func paint(ctx context.Context, j *job.Job) error {
	levels, err := pyramid(ctx, j)
	if err != nil {
		return err
	}
	for k := len(levels) - 1; k >= 0; k-- {
		coarsest := k == len(levels)-1
		if coarsest {
			levels[k].scatter()
		} else {
			levels[k].inherit(levels[k+1])
		}
		if err := levels[k].solve(ctx, coarsest); err != nil {
			return err
		}
	}
	return levels[0].deliver(ctx)
}

// A level is one size of the pyramid. Its output is not kept: that follows from the matches by
// Eq. 7, so a task works out its own part of it.
type level struct {
	job     *job.Job
	k       int
	problem scheduler.Shared[*problem]
	matches raster.Plane[match]
}

// solve alternates update and search until a round lowers the energy by less than tolerance. The
// coarsest level starts from the photo, not from an update.
func (l *level) solve(ctx context.Context, fromPhoto bool) error {
	for round, previous := 0, 0.0; ; round++ {
		energy, err := l.round(ctx, round, fromPhoto && round == 0)
		if err != nil {
			return err
		}
		l.report(round, energy)
		if round > 0 && energy >= previous*(1-tolerance) {
			return nil
		}
		previous = energy
	}
}

// round runs a roundTask on every tile and returns Eq. 1 for the whole level.
func (l *level) round(ctx context.Context, round int, fromPhoto bool) (energy float64, err error) {
	j, p := l.job, l.problem.Value()
	task := roundTask{
		part: part{problem: l.problem}, rng: j.Random.At(l.k, round), fromPhoto: fromPhoto, round: round,
		show: j.Watcher.Frame != nil && round%showEvery == 1,
	}
	tiles, next, sum := l.tiles(), raster.NewPlane[match](l.matches.Rect), 0
	err = roundOp.Run(ctx, j.Pool, len(tiles), func(i int) roundTask {
		task.area, task.matches = tiles[i], l.matches.Crop(tiles[i].Inset(-2*p.reach))
		return task
	}, func(_ int, r roundResult) {
		next.Paste(r.matches)
		sum += r.energy
		if r.output != nil {
			j.Show(l.matches.Rect.Size(), r.output)
		}
	})
	l.matches = next
	return float64(sum) / alphaUnit, err
}

func (l *level) tiles() []image.Rectangle {
	area := l.matches.Rect
	return scheduler.Grid(area, max(leastTile, min((max(area.Dx(), area.Dy())+1)/2, widestTile)), 0)
}

func (l *level) report(round int, energy float64) {
	if l.job.Watcher.Sample != nil {
		l.job.Watcher.Sample(progress.Sample{Level: l.k, Round: round + 1, Energy: energy})
	}
	// A level has three times the pixels of all before it. How many rounds it takes is not known.
	const halfway = 5
	share := float64(round+1) / float64(round+1+halfway)
	l.job.Report((1 + float64(3*share)) / float64(int(4)<<(2*l.k)))
}

// deliver runs the last update.
func (l *level) deliver(ctx context.Context) error {
	tiles := l.tiles()
	return updateOp.Run(ctx, l.job.Pool, len(tiles), func(i int) part {
		return part{l.problem, tiles[i], l.matches.Crop(tiles[i].Inset(-l.problem.Value().reach))}
	}, func(_ int, output *image.NRGBA) { l.job.Deliver(output) })
}
