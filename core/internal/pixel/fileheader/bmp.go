package fileheader

// How a BMP's pixels are stored. OS/2's own numbers are moved past those of Windows.
const (
	BMPPlain = iota
	BMPRuns8
	BMPRuns4
	BMPFields
	BMPHoldsJPEG
	BMPHoldsPNG
	BMPAlphaFields
	BMPHuffman = 1<<32 + 3
	BMPRuns24  = 1<<32 + 4
)

// A Bitmap is a BMP file's header, in any of its versions.
type Bitmap struct {
	Width, Height, Depth, Compression int
	TopDown                           bool
	// Masks picks red, green, blue and alpha from a pixel of 16 bits or more.
	Masks [4]uint32
	// Palette, of entries of EntryLength bytes, and Pixels are offsets in the file.
	Palette, EntryLength, Pixels int
}

// bmpHeader is where the header starts, after the signature and the offset of the pixels.
const bmpHeader = 14

// ReadBitmap reads a file that [Read] has called BMP.
func ReadBitmap(file []byte) Bitmap { return readBitmap(inMemory(file)) }

func readBitmap(s *source) Bitmap {
	const coreLength, infoLength, os2Length = 12, 40, 64
	length := s.little(bmpHeader, 4)
	field := func(at, n int64) int { // OS/2 leaves out any fields at the end that are zero.
		if at+n > length {
			return 0
		}
		return int(s.little(bmpHeader+at, n))
	}
	b := Bitmap{Palette: int(bmpHeader + length), EntryLength: 4, Pixels: int(s.little(10, 4))}
	if length == coreLength {
		b.Width, b.Height, b.Depth, b.EntryLength = field(4, 2), field(6, 2), field(10, 2), 3
	} else {
		b.Width, b.Height, b.Depth, b.Compression = int(int32(field(4, 4))), int(int32(field(8, 4))), field(14, 2), field(16, 4)
	}
	b.TopDown, b.Height = b.Height < 0, max(b.Height, -b.Height)
	if b.Compression == BMPFields && b.Depth == 1 || b.Compression == BMPHoldsJPEG && b.Depth == 24 && length <= os2Length && length != infoLength {
		b.Compression += 1 << 32
	}
	switch b.Masks = [4]uint32{0xff0000, 0xff00, 0xff}; {
	case b.Compression == BMPFields || b.Compression == BMPAlphaFields:
		for i := range int64(4) { // They follow a short header, and lie at the same place in a long one.
			if i < 3 || b.Compression == BMPAlphaFields || length >= infoLength+16 {
				b.Masks[i] = uint32(s.little(bmpHeader+infoLength+4*i, 4))
			}
		}
	case b.Depth == 16:
		b.Masks = [4]uint32{0x7c00, 0x3e0, 0x1f}
	case b.Depth == 32 && length > os2Length:
		b.Masks[3] = 0xff000000
	}
	return b
}

// RowLength is the length of an uncompressed row, with its padding.
func (b Bitmap) RowLength() int { return (b.Width*b.Depth + 31) / 32 * 4 }

func readBMP(s *source, f *Facts) error {
	const version5, colourSpace, profile, packedLength = 124, bmpHeader + 56, bmpHeader + 112, bmpHeader + 20
	b := readBitmap(s)
	f.Width, f.Height = b.Width, b.Height
	if s.little(bmpHeader, 4) >= version5 && s.has(colourSpace, "DEBM") {
		f.Profile = s.attachment(bmpHeader+s.little(profile, 4), s.little(profile+4, 4))
	}
	f.BrowsersDiffer = b.Compression != BMPPlain || b.Depth == 16 || b.Depth > 24 || f.Profile != nil
	f.whole = func() bool {
		if b.Compression == BMPPlain || b.Compression == BMPFields || b.Compression == BMPAlphaFields {
			return int64(b.Pixels+b.RowLength()*b.Height) <= s.size
		}
		return int64(b.Pixels)+s.little(packedLength, 4) <= s.size
	}
	return nil
}
