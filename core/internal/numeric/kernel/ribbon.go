package kernel

import "image"

// RibbonUnit is the whole in a ribbon's depths: the middle of a stroke is that deep, and its outline has none.
const RibbonUnit = 1 << 12

// A Ribbon is a straight piece of a textured stroke, to be laid over a picture. Its ramps count from the
// first pixel of the area that is drawn.
type Ribbon struct {
	// A pixel belongs to the piece where neither Past nor Before is negative.
	Past, Before Ramp
	// Across is ±1<<16 at the stroke's sides. Head and Tail rise from 0 to 1<<16 through its round ends.
	Across, Head, Tail Ramp
	// U and V are the place in the texture, and Hair that in the bristles, with 16 bits of fraction.
	U, V, Hair Ramp

	Texture     Rows
	TextureSize image.Point
	// Bristles is a noise across the brush. Vectors read three more.
	Bristles *[BristleSteps + 3]int8

	// The outline moves inward by Inset, by Ragged for each step of a bristle, and by Tooth for each level
	// that the texture's alpha lies under 128.
	Inset, Ragged, Tooth int
	// The paint covers by Sharpness for each 256 of depth, up to Opacity, which is less than [Whole].
	Sharpness, Opacity int
	// RimSteepness, in 16ths, is how fast the rim fades with depth.
	RimSteepness int
	// A channel is the texture's times Gain in 1<<13ths, plus Tint, plus a bristle times Streak in the units
	// of [Whole], plus up to an eighth of Rim.
	Gain, Tint, Streak, Rim [4]int16
	// Transparent paint multiplies what lies beneath.
	Transparent bool
}

// channelPairs holds four channels as the vectors do: red and blue in one word, and green and alpha in another.
type channelPairs struct{ even, odd uint32 }

func pairsOf(c *[4]int16) channelPairs {
	return channelPairs{uint32(uint16(c[0])) | uint32(c[2])<<16, uint32(uint16(c[1])) | uint32(c[3])<<16}
}

type ribbonArgs struct {
	r                       *Ribbon
	dst                     Rows
	rows, vectors           int
	width, transparent      int
	lastU, lastV            int
	columns                 [vectorPixels]int32
	origins                 [8]int // of the ramps, at the start of the row
	gain, tint, streak, rim channelPairs
}

// Lay draws the ribbon on a block of a picture. The texture has at least two pixels each way. Without room for
// three more pixels after the block's last row the call is slow.
func (r *Ribbon) Lay(dst Rows, size image.Point) {
	if size.X <= 0 || size.Y <= 0 {
		return
	}
	if !vectors || !dst.holds(0, image.Pt((size.X+3)&^3, size.Y)) || !r.Texture.holds(0, r.TextureSize) ||
		min(r.TextureSize.X, r.TextureSize.Y) < 2 || max(r.TextureSize.X, r.TextureSize.Y) >= 1<<15 || len(r.Texture.Pix) >= 1<<31 {
		r.layPortable(dst, size)
		return
	}
	args := ribbonArgs{
		r, dst, size.Y, (size.X + 3) / 4, size.X, 0, (r.TextureSize.X-1)<<16 - 1, (r.TextureSize.Y-1)<<16 - 1, [...]int32{0, 1, 2, 3},
		[...]int{r.Past.Origin, r.Before.Origin, r.Across.Origin, r.Head.Origin, r.Tail.Origin, r.U.Origin, r.V.Origin, r.Hair.Origin},
		pairsOf(&r.Gain), pairsOf(&r.Tint), pairsOf(&r.Streak), pairsOf(&r.Rim),
	}
	if r.Transparent {
		args.transparent = 1
	}
	ribbon(&args)
}

func (r *Ribbon) layPortable(dst Rows, size image.Point) {
	between := func(a, b, share int) int { return a + scaleQ15(b-a, share) }
	for i := range size.X * size.Y {
		x, y := i%size.X, i/size.X
		at := func(ramp *Ramp) int { return int(int32(ramp.at(x, y))) } // As a lane has it.
		across, into := max(-RibbonUnit, min(RibbonUnit, at(&r.Across)>>4)), min(RibbonUnit, max(0, at(&r.Head), at(&r.Tail))>>4)
		depth := RibbonUnit - (across*across+into*into)>>12
		if at(&r.Past) < 0 || at(&r.Before) < 0 || depth <= 0 {
			continue
		}
		u, v := max(0, min(at(&r.U), (r.TextureSize.X-1)<<16-1)), max(0, min(at(&r.V), (r.TextureSize.Y-1)<<16-1))
		top := r.Texture.Pix[v>>16*r.Texture.Stride+u>>16*4:]
		bottom, right, down := top[r.Texture.Stride:], u&0xFFFF>>1, v&0xFFFF>>1
		var texel [4]int
		for c := range texel {
			texel[c] = between(between(int(top[c]), int(top[4+c]), right), between(int(bottom[c]), int(bottom[4+c]), right), down)
		}
		bristle := int(r.Bristles[at(&r.Hair)>>16&(BristleSteps-1)])
		depth -= max(0, r.Inset+bristle*r.Ragged+(128-texel[3])*r.Tooth)
		cover := max(0, min(r.Opacity, max(0, depth)*r.Sharpness>>8))
		rim := max(0, RibbonUnit-max(0, depth)*r.RimSteepness>>4)
		out := dst.Pix[y*dst.Stride+4*x:]
		for c := range texel {
			paint := int(saturate(scaleQ15(texel[c]<<2, int(r.Gain[c])) + int(r.Tint[c]) + scaleQ15(bristle, int(r.Streak[c])) + scaleQ15(rim, int(r.Rim[c]))))
			if r.Transparent {
				paint = (paint*int(out[c]) + 255) >> 8
			}
			out[c] = byte(between(int(out[c]), paint, cover))
		}
	}
}
