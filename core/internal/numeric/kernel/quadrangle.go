package kernel

import "image"

// A Ramp is a value that changes evenly over a canvas.
type Ramp struct{ Origin, Right, Down int }

// Minus returns the difference of two ramps.
func (r Ramp) Minus(s Ramp) Ramp {
	return Ramp{r.Origin - s.Origin, r.Right - s.Right, r.Down - s.Down}
}

func (r *Ramp) at(x, y int) int { return r.Origin + x*r.Right + y*r.Down }

// BristleSteps is the period of a brush's bristles.
const BristleSteps = 4096

// A Quadrangle is the part of a textured stroke between two edges across it. Lengths count 1<<16 to a
// pixel of the stroke, places in the texture 256 to one of its own, and shares 256 to the whole.
type Quadrangle struct {
	// Past is the distance beyond the first edge, and Span that plus the distance to the second.
	// Side is the distance from the stroke's middle along the first edge, and Bend how much more it is along the second.
	Past, Span, Side, Bend Ramp
	// U and V are the texture's axes if it is Fixed. Otherwise they run along and across the stroke.
	U, V  Ramp
	Fixed bool

	Length int
	// Half is half the width, Cap the share of a round end that lies behind, and Tint what is added to
	// the colours, at the first edge and at the second.
	Half, Cap [2]int
	Tint      [2][3]int32

	Texture     Rows
	TextureSize image.Point
	// From is where the first edge's middle lies in the texture, and Zoom the step there for a pixel of the stroke.
	// Up to the length Blend, the texture at Before fades out.
	From, Before, Zoom image.Point
	Blend              int
	// Flatten is the share of the texture that gives way to its Mean colour.
	Mean    [3]int32
	Flatten int

	// Bristles is a noise across the brush, read from Grain on in Hairs steps a pixel. Vectors read three more.
	Bristles     *[BristleSteps + 3]int8
	Grain, Hairs int
	// Ridge is the light on the stroke's edge in levels, and Streaks that of a bristle of 256.
	Ridge, Streaks int
	// Ragged is the share of a half width that bristles and texture eat away, and Sharpness the gain from depth to cover.
	Ragged, Sharpness int
}

// packed holds colours as the vectors do: red and blue in one word, and green in another.
type packed struct{ redBlue, green uint32 }

func pack(r, g, b int32) packed { return packed{uint32(uint16(r)) | uint32(b)<<16, uint32(uint16(g))} }

type quadrangleArgs struct {
	q                     *Quadrangle
	redBlue, greenWeight  []uint32
	stride, rows, vectors int
	width, fixed          int
	columns               [vectorPixels]int32
	origins               [6]int // of the ramps, at the start of the row
	mean, tint, change    packed
	// Only the vector code uses these, for what its registers can't hold.
	Depth, Roughness, Shine, Down, FromRedBlue, FromGreen [vectorBytes]byte
}

// Beneath adds a quadrangle, within an area, beneath the paint so far.
func (c *Canvas) Beneath(q *Quadrangle, area image.Rectangle) {
	width, height := area.Dx(), area.Dy()
	if !vectors || area.Min.X|area.Min.Y|(width-1)|(height-1)|(c.size.X-area.Max.X)|(c.size.Y-area.Max.Y) < 0 || !q.suitsLanes(area) {
		c.beneathPortable(q, area)
		return
	}
	x, y, a, b := area.Min.X, area.Min.Y, &q.Tint[0], &q.Tint[1]
	args := &c.args
	args.q, args.redBlue, args.greenWeight = q, c.redBlue[y*c.stride+x:], c.greenWeight[y*c.stride+x:]
	args.rows, args.vectors, args.width, args.fixed = height, (width+3)/4, width, 0
	args.origins[0], args.origins[1], args.origins[2], args.origins[3] = q.Past.at(x, y), q.Span.at(x, y), q.Side.at(x, y), q.Bend.at(x, y)
	if q.Fixed {
		args.fixed, args.origins[4], args.origins[5] = 1, q.U.at(x, y), q.V.at(x, y)
	}
	args.mean, args.tint, args.change = pack(q.Mean[0], q.Mean[1], q.Mean[2]), pack(a[0], a[1], a[2]), pack(b[0]-a[0], b[1]-a[1], b[2]-a[2])
	quadrangle(args)
}

// suitsLanes reports whether no step overflows a lane or a float32's digits, and the texture has two pixels each way.
func (q *Quadrangle) suitsLanes(area image.Rectangle) bool {
	abs := func(v int) int { return max(v, -v) }
	most := func(r *Ramp) int {
		return abs(r.at(area.Min.X, area.Min.Y)) + abs(r.Right)*area.Dx() + abs(r.Down)*area.Dy()
	}
	over := (most(&q.Past)|most(&q.Side))>>30 | most(&q.Span)>>24 | (most(&q.Bend)|q.Length|q.Blend|(q.Half[0]-1)|(q.Half[1]-1))>>23
	if q.Fixed {
		over |= (most(&q.U) | most(&q.V)) >> 30
	}
	a, b := &q.Tint[0], &q.Tint[1]
	const tint = 1 << 12
	over |= int((a[0]+tint)|(a[1]+tint)|(a[2]+tint)|(b[0]+tint)|(b[1]+tint)|(b[2]+tint)) >> 13
	over |= (q.Zoom.X|q.Zoom.Y|q.Sharpness|abs(q.Streaks))>>14 | abs(q.Ridge)>>7
	return over == 0 && q.Bristles != nil && min(q.TextureSize.X, q.TextureSize.Y) >= 2 && len(q.Texture.Pix) < 1<<22*4 && q.Texture.holds(0, q.TextureSize)
}

func (c *Canvas) beneathPortable(q *Quadrangle, area image.Rectangle) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			i, past, span := y*c.stride+x, q.Past.at(x, y), q.Span.at(x, y)
			above := int(c.greenWeight[i] >> 16)
			if above == covered || past < 0 || past >= span {
				continue
			}
			f := past << 8 / span
			v, half := q.Side.at(x, y)+q.Bend.at(x, y)*f>>8, q.Half[0]+(q.Half[1]-q.Half[0])*f>>8
			if uint(v+half) > uint(2*half) {
				continue
			}
			// Across the stroke, and into a cap, in 256ths of the half width.
			across, into := (v+half)<<8/half-256, q.Cap[0]+(q.Cap[1]-q.Cap[0])*f>>8
			depth := 256 - (across*across+into*into)>>8
			if depth < 0 {
				continue
			}
			bristle := int(q.Bristles[(q.Grain+v*q.Hairs>>16)&(BristleSteps-1)])
			paint := q.texel(x, y, q.Length*f>>8, v)
			// Where the texture is bright the stroke's edge stands out.
			roughness := 192 + bristle*(128+3*into)>>8 - 2*max(-64, min(64, 4*(int(paint>>32&255)-int(q.Mean[1]))))
			depth -= max(0, q.Ragged*roughness>>8)
			weight := uint32(1 + (covered-1-above)*max(0, min(256, depth*q.Sharpness>>8))>>8)
			shine := (q.Ridge*across*across*across>>16 + q.Streaks*bristle) >> 8
			level := func(k int, paint uint64) uint32 {
				return uint32(saturate(int(paint&255) + int(q.Tint[0][k]) + (f*int(q.Tint[1][k]-q.Tint[0][k])+128)>>8 + shine))
			}
			c.redBlue[i] += weight * (level(0, paint) | level(2, paint>>16)<<16)
			c.greenWeight[i] += weight * (level(1, paint>>32) | 1<<16)
		}
	}
}

// texel returns the texture for a pixel that lies some way along and across the stroke. Its red, blue
// and green have 16 bits each.
func (q *Quadrangle) texel(x, y, along, across int) uint64 {
	u, v := along, across
	if q.Fixed {
		u, v = q.U.at(x, y), q.V.at(x, y)
	}
	u, v = u*q.Zoom.X>>16, v*q.Zoom.Y>>16
	paint := q.sample(q.From.X+u, q.From.Y+v)
	if along < q.Blend {
		paint = toward(q.sample(q.Before.X+u, q.Before.Y+v), paint, along<<8/q.Blend)
	}
	return toward(paint, uint64(q.Mean[0])|uint64(q.Mean[2])<<16|uint64(q.Mean[1])<<32, q.Flatten)
}

const lowBytes = 0x00FF00FF00FF00FF

func toward(a, b uint64, share int) uint64 {
	return (a*uint64(256-share) + b*uint64(share) + 0x0080008000800080) >> 8 & lowBytes
}

// sample blends the four nearest pixels of the texture. Beyond it its edge repeats.
func (q *Quadrangle) sample(x, y int) uint64 {
	x, y = max(0, min(x, (q.TextureSize.X-1)<<8)), max(0, min(y, (q.TextureSize.Y-1)<<8))
	pixels, width := Words(q.Texture.Pix), q.Texture.Stride/4
	at := func(i int) uint64 { return (uint64(pixels[i]) | uint64(pixels[i])<<24) & lowBytes }
	left, right, top, bottom := x>>8, (x+255)>>8, y>>8*width, (y+255)>>8*width
	return toward(toward(at(top+left), at(top+right), x&255), toward(at(bottom+left), at(bottom+right), x&255), y&255)
}
