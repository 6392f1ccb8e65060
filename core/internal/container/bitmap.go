package container

func readGIF(s *source, f *Facts) error {
	f.Width, f.Height = int(s.little(6, 2)), int(s.little(8, 2))
	f.whole = func() bool { return hasFirstFrame(s) }
	return nil
}

// hasFirstFrame walks a GIF's blocks to the end of its first frame, the only one used.
func hasFirstFrame(s *source) bool {
	const extension = 0x21
	paletteLength := func(flags int64) int64 { return flags >> 7 * (6 << (flags & 7)) }
	skipBlocks := func(at int64) int64 {
		for n := s.big(at, 1); n > 0; n = s.big(at, 1) {
			at += 1 + n
		}
		return at + 1
	}
	at := 13 + paletteLength(s.big(10, 1))
	for s.big(at, 1) == extension {
		at = skipBlocks(at + 2)
	}
	skipBlocks(at + 11 + paletteLength(s.big(at+9, 1)))
	return s.err == nil
}

func readBMP(s *source, f *Facts) error {
	const os2Header = 12
	if s.little(14, 4) == os2Header {
		f.Width, f.Height = int(s.little(18, 2)), int(s.little(20, 2))
		return nil
	}
	// A negative height means that the rows run from the top.
	height := int(int32(s.little(22, 4)))
	f.Width, f.Height = int(int32(s.little(18, 4))), max(height, -height)
	start, depth, compression := s.little(10, 4), s.little(28, 2), s.little(30, 4)
	if runLength := compression == 1 || compression == 2; !runLength {
		f.whole = func() bool { return start+(int64(f.Width)*depth+31)/32*4*int64(f.Height) <= s.size }
	}
	return nil
}
