package paint

import (
	"context"
	"image"

	"impasto/core/internal/abstraction"
	"impasto/core/internal/measure/analysis"
	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/internal/synth"
	"impasto/core/recipe"
)

// curveReach is how far from a curve its direction has faded to half, in short sides of the canvas.
const curveReach = 0.16

// analysed is what a look makes of the photo.
type analysed struct {
	// key names what it depends on, besides the photo.
	key        string
	importance synth.Map[uint8]
	flow       synth.Map[synth.Direction]
	// Each look fills in one of these.
	analysis.Photo
	abstraction abstraction.Abstraction
}

// analysePhoto measures the photo, and joins what it asks of the strokes to what the user does.
func (p *painter) analysePhoto(ctx context.Context) (err error) {
	j := p.job
	if p.photo, err = p.resizedInput(ctx, j.Photo(), p.canvas); err != nil {
		return err
	}
	if p.analysed, err = p.look.analyse(p, ctx); err != nil {
		return err
	}
	key := job.Key("paint steering", j.Photo().ID, p.canvas, p.analysed.key)
	curves := j.MarksOf(directionTool)
	p.steering, err = job.Keep(j, job.Key(key, p.labels.Key, j.MarksOf(pairPhotoTool), curves), func() (scheduler.Shared[synth.Steering], error) {
		return scheduler.Share(synth.Steering{
			Importance: p.analysed.importance, Flow: p.analysed.flow, Forced: along(curves, p.canvas),
			Labels: synth.Map[uint8]{Plane: p.labels.Photo, Step: 1}, Mismatch: p.labels.Mismatch,
		}), nil
	})
	return err
}

// along returns the directions that curves give the places near them.
func along(curves []recipe.Mark, canvas image.Point) (m synth.Map[synth.Direction]) {
	const step = analysis.FlowStep
	if len(curves) == 0 {
		return m
	}
	reach := curveReach * float64(raster.ShortSide(canvas))
	guide := orientation.Guide{Spread: reach / 3}
	for _, curve := range curves {
		guide.Add(stencil.Path(curve, canvas))
	}
	m.Plane, m.Step = raster.NewPlane[synth.Direction](image.Rectangle{Max: canvas.Div(step).Add(image.Pt(1, 1))}), step
	for i := range m.Pix {
		way, distance := guide.At(float64(i%m.Stride*step+step/2), float64(i/m.Stride*step+step/2))
		m.Pix[i] = synth.DirectionOf(way, exact.Pow(0.5, min(16, distance*distance/(reach*reach))))
	}
	return m
}
