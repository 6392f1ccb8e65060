package faithful

import (
	"image"

	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/pixel/colour"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

const (
	// skinReach is how far, in pixels of a sketch, skin and features are looked for around a place.
	skinReach = 3.5
	// The mask starts where skinFrom of the neighbourhood is skin, and is full at skinBy.
	skinFrom, skinBy = 0.35, 0.6
	// It also needs dark marks, such as eyes and lips, of this mean depth in levels.
	marksFrom, marksBy = 1.0, 2.5
	// mostSkin is the greatest share of a photo that is taken for faces.
	mostSkin = 0.05
	// In a photo whose channels differ by no more than greyChroma, any tone above darkestSkin may be skin.
	greyChroma   = 24
	darkestSkin  = 60
	mostGreySkin = 0.4
)

var skinOp = scheduler.Define("faithful.skin", skinMask)

// skinMask returns, for each pixel of a photo's sketch, how likely it is to lie in a face, up to 255.
// People see a stray stroke on a cheek that they would welcome on a wall. The test is crude: the hue
// of skin of any shade, with small dark marks in it. What passes by mistake is only painted finer.
func skinMask(sketch *image.NRGBA) raster.Plane[uint8] {
	isSkin, share := skinLike, mostSkin
	if colourless(sketch) {
		isSkin, share = func(pixel uint32) bool { return colour.Tone(pixel) > darkestSkin }, mostGreySkin
	}
	clues := image.NewNRGBA(sketch.Rect)
	both, soft := raster.AllWords(clues), raster.AllWords(raster.Blur(sketch, 1.5))
	for i, pixel := range raster.AllWords(sketch) {
		if isSkin(pixel) {
			both[i] = 255
		}
		if isSkin(soft[i]) {
			both[i] |= uint32(max(0, min(255, 8*(colour.Tone(soft[i])-colour.Tone(pixel)-2)))) << 8
		}
	}
	mask := raster.NewPlane[uint8](sketch.Rect)
	for i, near := range raster.AllWords(raster.Blur(clues, skinReach)) {
		if skin := float64(near&255) / 255; skin > skinFrom {
			mask.Pix[i] = uint8(255 * exact.Ramp(skin, skinFrom, skinBy) * exact.Ramp(float64(float64(near>>8&255)/8), marksFrom, marksBy))
		}
	}
	// Where much passes it is fur, wood or sand, and painting it all finely would leave a photo.
	total := 1
	for _, c := range mask.Pix {
		total += int(c)
	}
	most := int(255 * share * float64(len(mask.Pix)))
	for i := 0; i < len(mask.Pix) && total > most; i++ {
		mask.Pix[i] = uint8(int(mask.Pix[i]) * most / total)
	}
	return mask
}

// colourless reports whether nearly all of a sketch is grey, or as good as grey.
func colourless(sketch *image.NRGBA) bool {
	pixels, coloured := raster.AllWords(sketch), 0
	for _, pixel := range pixels {
		if r, g, b := colour.Channels(pixel); max(r, g, b)-min(r, g, b) > greyChroma {
			coloured++
		}
	}
	return 100*coloured < len(pixels)
}

// skinLike tests for a hue from 6 to 36 degrees and a saturation from 0.15 to 0.62.
func skinLike(pixel uint32) bool {
	r8, g8, b8 := colour.Channels(pixel)
	r, g, b := int(r8), int(g8), int(b8)
	return r > 50 && 10*(g-b) > r-b && 10*(g-b) < 6*(r-b) && 100*(r-b) > 15*r && 100*(r-b) < 62*r
}
