package canvas

import (
	"image"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/internal/run/job"
	"impasto/core/internal/run/scheduler"
	"impasto/core/method/paint/internal/analysis"
	"impasto/core/method/paint/internal/look"
	"impasto/core/method/paint/internal/steer"
	"impasto/core/recipe"
)

// curveReach is how far from a curve its direction has faded to half, in short sides of the canvas.
const curveReach = 0.16

// An Analysis is what a look finds that the photo asks of the brushwork.
type Analysis struct {
	// Key names what it depends on, besides the photo.
	Key        string
	Importance steer.Map[uint8]
	Flow       steer.Map[steer.Direction]
}

// steer joins an analysis to what the user asks for.
func (c *Canvas) steer(a Analysis) (err error) {
	j := c.Job
	curves := j.MarksOf(look.Direction)
	key := job.Key("paint steering", j.Settings.Choice("look"), j.Photo().ID, c.Size, a.Key, c.Labels.Key, j.MarksOf(look.PairPhoto), curves)
	c.steering, err = job.Keep(j, key, func() (steer.SharedSteering, error) {
		return scheduler.Share(steer.Steering{
			Importance: a.Importance, Flow: a.Flow, Forced: along(curves, c.Size),
			Labels: steer.Map[uint8]{Plane: c.Labels.Photo, Step: 1}, Mismatch: c.Labels.Mismatch,
		}), nil
	})
	return err
}

// along returns the directions that curves give the places near them.
func along(curves []recipe.Mark, canvas image.Point) (m steer.Map[steer.Direction]) {
	const step = analysis.FlowStep
	if len(curves) == 0 {
		return m
	}
	reach := curveReach * float64(raster.ShortSide(canvas))
	guide := orientation.Guide{Spread: reach / 3}
	for _, curve := range curves {
		guide.Add(stencil.Path(curve, canvas))
	}
	m.Plane, m.Step = raster.NewPlane[steer.Direction](image.Rectangle{Max: canvas.Div(step).Add(image.Pt(1, 1))}), step
	for i := range m.Pix {
		way, distance := guide.At(float64(i%m.Stride*step+step/2), float64(i/m.Stride*step+step/2))
		m.Pix[i] = steer.DirectionOf(way, exact.Pow(0.5, min(16, distance*distance/(reach*reach))))
	}
	return m
}
