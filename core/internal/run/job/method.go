package job

import (
	"context"
	"image"

	"impasto/core/internal/video/opticalflow"
	"impasto/core/recipe"
)

// A Method is a way to paint.
type Method struct {
	recipe.Spec
	// Paint runs the job's passes and delivers the result.
	Paint func(ctx context.Context, j *Job) error
	// Size, unless nil, returns the result's own size, or why there is none, given that of the picture painted on.
	Size func(settings recipe.Values, canvas recipe.Picture, size image.Point) (image.Point, error)
	// Opaque says that the result does not take the transparency of the picture painted on.
	Opaque bool
	// Enlarge delivers a result past the method's limit, from one painted at the limit. If it is nil,
	// that is only resized.
	Enlarge func(ctx context.Context, j *Job, small *image.NRGBA) error
	// Shot returns what takes Paint's place for one shot of a clip. It is called for some of the shot's frames, in
	// order, with the frame as the photo, and may keep what it likes. If Shot is nil, those frames are painted alone.
	Shot func() Repaint
	// Cover, unless it or its result is nil, says in the red of a picture of the job's size how far the paint of
	// Shot covers each frame, as a gain.
	Cover func(j *Job) (*image.NRGBA, error)
}

// A Repaint paints a frame so that it continues the paint that was carried to it.
type Repaint func(ctx context.Context, j *Job, c Carried) error

// Carried is what the motion of a clip has brought to a frame.
type Carried struct {
	// Paint has the job's size, and is nil at the start of a shot. It is opaque where it stays, so that the
	// result is not looked at there, and clear where fresh paint is wanted.
	Paint *image.NRGBA
	// Back leads to the frame that was painted last. It is nil where Paint is.
	Back *opticalflow.Flow
	// ToKey, unless nil, leads to the frame of the key that is the job's painting.
	ToKey *opticalflow.Flow
}
