package fileheader

// The code points of ITU-T H.273 that matter here.
const (
	unspecified = 2

	TransferLinear = 8
	TransferPQ     = 16
	TransferHLG    = 18

	MatrixIdentity = 0
	MatrixBT601    = 6
	MatrixYCgCo    = 8
)

// Video says how samples stand for colours, in the code points of ITU-T H.273.
type Video struct {
	Primaries, Transfer, Matrix int
	FullRange                   bool
}

// unstated is what HEVC and AV1 assume of a stream that says nothing.
var unstated = Video{Primaries: unspecified, Transfer: unspecified, Matrix: unspecified}

// HDR reports whether the samples reach beyond white. It is false for nil.
func (v *Video) HDR() bool {
	return v != nil && (v.Transfer == TransferPQ || v.Transfer == TransferHLG)
}

// Weights returns the shares of red and blue in luma. They are JPEG's for nil and for an unknown matrix.
func (v *Video) Weights() (red, blue float64) {
	if v != nil {
		switch v.Matrix {
		case 1: // BT.709
			return 0.2126, 0.0722
		case 7: // SMPTE 240
			return 0.212, 0.087
		case 9, 10: // BT.2020
			return 0.2627, 0.0593
		}
	}
	return 0.299, 0.114
}

// bits reads a stream's header, the high bit first. Past the end it gives zeros.
type bits struct {
	data []byte
	at   int
}

func (b *bits) ended() bool { return b.at > 8*len(b.data) }

func (b *bits) read(n int) (value int) {
	for ; n > 0; n, b.at = n-1, b.at+1 {
		if value <<= 1; b.at/8 < len(b.data) {
			value |= int(b.data[b.at/8] >> (7 - b.at%8) & 1)
		}
	}
	return value
}

func (b *bits) flag() bool { return b.read(1) == 1 }

// skipIf skips n bits if the next flag is set.
func (b *bits) skipIf(n int) {
	if b.flag() {
		b.at += n
	}
}

// golomb reads an Exp-Golomb number.
func (b *bits) golomb() int {
	zeros := 0
	for zeros < 31 && !b.flag() {
		zeros++
	}
	return 1<<zeros - 1 + b.read(zeros)
}

func (b *bits) skipGolombs(n int) {
	for ; n > 0 && !b.ended(); n-- {
		b.golomb()
	}
}

// codePoints reads the three bytes with which both codecs describe their colours.
func (b *bits) codePoints(v *Video) {
	v.Primaries, v.Transfer, v.Matrix = b.read(8), b.read(8), b.read(8)
}
