package fileheader

import (
	"bytes"
	"iter"
)

// PNGSignature starts every PNG file.
const PNGSignature = "\x89PNG\r\n\x1a\n"

// RecipeLabel starts the iTXt chunk that holds a recipe: the keyword, then
// the fields that say "not compressed, in no language".
const RecipeLabel = "impasto\x00" + "\x00\x00" + "\x00\x00"

// A span is a named stretch of a file: a PNG or RIFF chunk's body, or a box's.
type span struct {
	kind       string
	at, length int64
}

func (c span) end() int64 { return c.at + c.length }

func pngChunks(s *source) iter.Seq[span] {
	return func(yield func(span) bool) {
		for at := int64(len(PNGSignature)); ; {
			chunk := span{s.text(at+4, 4), at + 8, s.big(at, 4)}
			if s.err != nil || !yield(chunk) || chunk.kind == "IEND" {
				return
			}
			at = chunk.end() + 4 // the checksum
		}
	}
}

func readPNG(s *source, f *Facts) error {
	f.whole = func() bool {
		for chunk := range pngChunks(s) {
			if chunk.kind == "IEND" {
				return chunk.end()+4 <= s.size
			}
		}
		return false
	}
	for chunk := range pngChunks(s) {
		switch chunk.kind {
		case "IHDR":
			f.Width, f.Height = int(s.big(chunk.at, 4)), int(s.big(chunk.at+4, 4))
		case "eXIf":
			f.Orientation = exifOrientation(s, chunk.at, chunk.length)
		case "iCCP": // a name, a zero byte, the compression method, the profile
			if _, rest, _ := bytes.Cut(s.attachment(chunk.at, chunk.length), []byte{0}); len(rest) > 1 {
				f.Profile = rest[1:]
			}
		case "iTXt":
			if label := int64(len(RecipeLabel)); s.has(chunk.at, RecipeLabel) && f.Recipe == nil {
				f.Recipe = s.attachment(chunk.at+label, chunk.length-label)
			}
		case "cICP":
			f.Video = &Video{Primaries: int(s.big(chunk.at, 1)), Transfer: int(s.big(chunk.at+1, 1)), FullRange: true}
		case "IDAT":
			f.BrowsersDiffer = f.Orientation > 1 || f.Video != nil && f.Profile == nil
			return nil
		}
	}
	return errDamaged
}
