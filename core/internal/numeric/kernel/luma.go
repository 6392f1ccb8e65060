package kernel

import "image"

type lumaArgs struct {
	dst, src []byte
	vectors  int
	// dead and gain serve relight.
	dead, gain [4]uint32
	one, other [vectorBytes]byte // swizzles
}

// The weights of a luma, in 256ths.
const lumaRed, lumaGreen, lumaBlue = 77, 150, 29

// Luma sets each byte of dst to the brightness of that pixel of src.
func Luma(dst, src []byte) {
	src, done := src[:4*len(dst)], vectorColumns(image.Pt(len(dst), 1))
	if done > 0 {
		luma(&lumaArgs{dst: dst, src: src, vectors: done / vectorPixels, one: [vectorBytes]byte{1, 5, 9, 13}})
	}
	lumaPortable(dst[done:], src[4*done:])
}

func lumaPortable(dst, src []byte) {
	for i := range dst {
		dst[i] = byte((lumaRed*int(src[4*i]) + lumaGreen*int(src[4*i+1]) + lumaBlue*int(src[4*i+2])) >> 8)
	}
}

// Relight brightens or darkens each pixel by a gain, in units of [UnitGain], times the difference of its
// luma from its alpha, as far as that exceeds a dead zone. The pixels come out opaque.
func Relight(pixels, luma []byte, dead, gain uint8) {
	pixels, done := pixels[:4*len(luma)], vectorColumns(image.Pt(len(luma), 1))
	if done > 0 {
		d, g := 0x01010101*uint32(dead), 0x00040004*uint32(gain)
		relight(&lumaArgs{
			pixels, luma, done / vectorPixels, [4]uint32{d, d, d, d}, [4]uint32{g, g, g, g},
			[...]byte{0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3}, [...]byte{3, 3, 3, 3, 7, 7, 7, 7, 11, 11, 11, 11, 15, 15, 15, 15},
		})
	}
	relightPortable(pixels[4*done:], luma[done:], dead, gain)
}

func relightPortable(pixels, luma []byte, dead, gain uint8) {
	for i, now := range luma {
		p := pixels[4*i:][:4]
		change := int(now) - int(p[3])
		change = scaleQ15((change-max(-int(dead), min(int(dead), change)))<<7, int(gain)<<2)
		p[0], p[1], p[2], p[3] = saturate(int(p[0])+change), saturate(int(p[1])+change), saturate(int(p[2])+change), 255
	}
}
