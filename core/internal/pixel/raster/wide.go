package raster

// A Wide is a pixel with 16 bits for each channel, so that one sum or product serves all four.
type Wide uint64

const lowBytes = 0x00FF00FF00FF00FF

// Spread widens one of [Words].
func Spread(pixel uint32) Wide { return (Wide(pixel) | Wide(pixel)<<24) & lowBytes }

// Word is the inverse of [Spread].
func (w Wide) Word() uint32 { return uint32(w | w>>24) }

// Over256 divides each channel by 256, with rounding.
func (w Wide) Over256() Wide { return (w + 0x0080008000800080) >> 8 & lowBytes }

// Toward returns the pixel some 256ths of the way to another.
func (w Wide) Toward(to Wide, part int) Wide { return (w*Wide(256-part) + to*Wide(part)).Over256() }

// Over divides each channel by a positive count, with rounding.
func (w Wide) Over(count uint32) Wide {
	inverse := Wide(1 << 16 / count)
	const lanes, half, whole = 0x0000FFFF0000FFFF, 0x0000C0000000C000, 0x000000FF000000FF
	return (w&lanes*inverse+half)>>16&whole | (w>>16&lanes*inverse+half)&(whole<<16)
}
