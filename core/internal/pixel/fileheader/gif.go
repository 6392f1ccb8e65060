package fileheader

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
