package brush

import (
	"image"
	"math"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/raster"
)

const (
	// one is the whole in a ramp.
	one = 1 << 16
	// sagitta is how far in pixels a straight piece may leave its curve, and sharpestTurn the most radians between two pieces.
	sagitta, sharpestTurn = 0.35, 0.35
	mostPieces            = 32
	// hairsAcross is how many bristles a brush has, if each is then at least hairWidth pixels wide.
	hairsAcross, hairWidth = 14, 1.6
	// hairSteps is how many steps of a table make a bristle.
	hairSteps = 32
	// widestFade is the most pixels over which opaque paint fades.
	widestFade = 4
	// GroundHeight is the alpha of bare canvas in a picture that is drawn on. Paint lies above it.
	GroundHeight = 64
)

// bristles are noises across a brush: one of whole bristles, and one with single hairs too, for where those show.
var bristles = func() (tables [2][kernel.BristleSteps + 3]int8) {
	noise := func(i, steps int) int {
		at := func(n int) int { return int(int8(random.New(0).At(n%(kernel.BristleSteps/steps), steps))) }
		return at(i/steps) + (at(i/steps+1)-at(i/steps))*(i%steps)/steps
	}
	for i := range kernel.BristleSteps {
		coarse := 2*noise(i, hairSteps) + noise(i, 4*hairSteps)
		tables[0][i], tables[1][i] = int8(coarse/3), int8(max(-127, min(127, (coarse+2*noise(i, hairSteps/4))/3)))
	}
	return tables
}()

// A Pen draws strokes on a picture. It leaves the height of the paint in the alpha. Any area equals that part of the whole.
type Pen struct {
	Picture  *image.NRGBA
	Frame    Frame
	Textures Textures

	ribbon kernel.Ribbon
}

// NewPicture returns a picture that has the room after it that a pen needs to be quick.
func NewPicture(area image.Rectangle) *image.NRGBA {
	return &image.NRGBA{Pix: make([]byte, 4*raster.Area(area.Size()), 4*raster.Area(area.Size())+16), Stride: 4 * area.Dx(), Rect: area}
}

// Draw draws a stroke.
func (p *Pen) Draw(s *Stroke) {
	if !p.Frame.Bounds(s).Overlaps(p.Picture.Rect) {
		return
	}
	var path Path
	for i, at := range s.Path {
		path[i] = p.Frame.To(at)
	}
	width, length := float64(s.Width*p.Frame.Zoom()), exact.Greater(1e-3, path.Length())
	pieces, half := piecesOf(&path, length), float64(width/2)+0.35
	texture, scale := p.Textures.shared.Value()[s.Ribbon.Painting].at(math.Abs(s.Ribbon.Width) / width)
	hairs := p.load(s, texture, half)

	var joints [mostPieces + 1]vec
	var ways [mostPieces]vec
	total := 0.0
	for i := 0; i <= pieces; i++ {
		if joints[i] = path.At(float64(i) / float64(pieces)); i > 0 {
			ways[i-1], total = joints[i].Minus(joints[i-1]).Unit(), total+joints[i].Minus(joints[i-1]).Length()
		}
	}
	head, tail := float64(float64(s.Tip.Head)*2*half), float64(float64(s.Tip.Tail)*2*half)
	if ends := head + tail; ends > total+0.7 {
		head, tail = head*(total+0.7)/ends, tail*(total+0.7)/ends
	}
	inTexture := func(i int) vec {
		at := s.Ribbon.At(float64(i) / float64(pieces))
		return geometry.V(float64(at.X*scale.X), float64(at.Y*scale.Y))
	}
	r, done := &p.ribbon, 0.0
	for i := 0; i < pieces; i++ {
		a, b, way := joints[i], joints[i+1], ways[i]
		span := exact.Greater(1e-3, b.Minus(a).Length())
		reach := 1.0
		if pieces > 1 {
			reach += float64(half * sharpestTurn)
		}
		extent := geometry.V(float64(math.Abs(way.Y)*half)+reach, float64(math.Abs(way.X)*half)+reach)
		whole := image.Rectangle{a.Least(b).Minus(extent).Pixel(), a.Most(b).Plus(1, extent).Pixel().Add(image.Pt(1, 1))}
		if area := whole.Intersect(p.Picture.Rect); !area.Empty() {
			ramp := func(from, axis vec, value float64) kernel.Ramp { return rampOf(from, axis, value, area.Min) }
			r.Past, r.Before = kernel.Ramp{}, kernel.Ramp{}
			if i > 0 {
				r.Past = ramp(a, way.Plus(1, ways[i-1]), 0)
			}
			if i+1 < pieces { // It is the next piece's Past, so that each pixel falls to just one of them.
				r.Before = kernel.Ramp{Origin: -1}.Minus(ramp(b, ways[i+1].Plus(1, way), 0))
			}
			r.Across = ramp(a, way.Normal().Times(1/half), 0)
			r.Head, r.Tail = ramp(a, way.Times(-1/head), 1-(done+0.35)/head), ramp(a, way.Times(1/tail), 1-(total+0.35-done)/tail)
			from := inTexture(i)
			along := inTexture(i + 1).Minus(from).Times(1 / span)
			across := along.Unit().Normal().Times(s.Ribbon.Width * scale.X / width)
			r.U = ramp(a, way.Times(along.X).Plus(across.X, way.Normal()), from.X-0.5)
			r.V = ramp(a, way.Times(along.Y).Plus(across.Y, way.Normal()), from.Y-0.5)
			r.Hair = ramp(a, way.Normal().Times(hairs), float64(s.Hash%kernel.BristleSteps))
			dst := raster.RowsFrom(p.Picture, area.Min)
			r.Lay(kernel.Rows{Pix: dst.Pix[:cap(dst.Pix)], Stride: dst.Stride}, area.Size())
		}
		done += span
	}
}

// piecesOf returns how many straight pieces stand for a path.
func piecesOf(path *Path, length float64) int {
	turn, last := 0.0, path[1].Minus(path[0]).Unit()
	for i := 2; i < Joints; i++ {
		way := path[i].Minus(path[i-1]).Unit()
		turn, last = turn+way.Minus(last).Length(), way
	}
	return 1 + min(mostPieces-1, int(exact.Greater(math.Sqrt(turn*length/(8*sagitta)), exact.Lesser(length/2, 1.5*turn/sharpestTurn))))
}

// rampOf returns the ramp that has a value at one place and rises along an axis, as it counts from a pixel. It is
// rounded at that place, and so is the same whatever the pixel.
func rampOf(from, axis vec, value float64, first image.Point) kernel.Ramp {
	anchor := from.Pixel()
	right, down := int(one*axis.X), int(one*axis.Y)
	origin := int(one * (value + geometry.CentreOf(anchor).Minus(from).Dot(axis)))
	return kernel.Ramp{Origin: origin + (first.X-anchor.X)*right + (first.Y-anchor.Y)*down, Right: right, Down: down}
}

// load sets what all the pieces of a stroke share, and returns the steps of its bristles to a pixel.
func (p *Pen) load(s *Stroke, texture *image.NRGBA, half float64) (hairs float64) {
	r, tip := &p.ribbon, &s.Tip
	r.Texture, r.TextureSize, r.Transparent = raster.Rows(texture), texture.Rect.Size(), tip.Transparent
	hair := 2 * half / hairsAcross
	if r.Bristles = &bristles[0]; hair > 4*hairWidth/2 {
		r.Bristles = &bristles[1]
	}
	shown := exact.Ramp(half, 1, 4) // A thin stroke has no room for bristles.
	ragged, luma := float64(float64(tip.Ragged)*shown*kernel.RibbonUnit), s.Ribbon.Mean.Luma()
	r.Ragged, r.Tooth = int(ragged/100), int(ragged/60)
	r.Inset = int(ragged/2) + int(luma-128)*r.Tooth
	// Depth rises by two units over a half width, and paint takes at least a pixel to cover.
	fade := exact.Lesser(0.8, exact.Greater(2*float64(tip.Softness), 1.8/half))
	if !tip.Transparent { // In a print a wider fade would look like blur.
		fade = exact.Lesser(fade, 2*widestFade/half)
	}
	r.Sharpness, r.Opacity = int(256*kernel.Whole/(fade*kernel.RibbonUnit)), kernel.Whole-1
	r.RimSteepness = 24

	gain, tint := int16(s.Contrast*(1<<13)), s.Colour.Minus(s.Ribbon.Mean.Times(s.Contrast))
	streak := int16(float64(tip.Streaks) * shown * kernel.Whole / 64)
	rim := func(level int32) int16 { return int16(-8 * tip.Rim * float32(max(0, min(90, 255-level)))) }
	r.Gain, r.Tint = [4]int16{gain, gain, gain}, [4]int16{int16(tint.R), int16(tint.G), int16(tint.B), 255}
	r.Streak, r.Rim = [4]int16{streak, streak, streak}, [4]int16{rim(s.Colour.R), rim(s.Colour.G), rim(s.Colour.B)}
	if !tip.Transparent {
		thick := float64(tip.Thickness)
		follows := exact.Lesser(1, thick/64) // How far the height follows the ribbon's brightness.
		r.Gain[3], r.Tint[3] = int16(follows*(1<<13)), int16(GroundHeight+thick-float64(follows*float64(luma)))
		r.Streak[3], r.Rim[3] = int16(thick*shown*kernel.Whole/400), int16(-2*thick)
	}
	return hairSteps / exact.Greater(hairWidth, hair)
}
