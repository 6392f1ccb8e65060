// Package digest names a picture's exact pixels, for the tests that hold stored work to them.
package digest

import (
	"crypto/sha256"
	"fmt"
	"image"
)

// Of returns the picture's size and the start of the SHA-256 of its RGBA bytes, as in
// "64x48 0123456789abcdef". "convert FILE -depth 8 rgba:- | sha256sum" gives the same hash.
func Of(m *image.NRGBA) string {
	hash := sha256.New()
	for y := range m.Rect.Dy() {
		hash.Write(m.Pix[y*m.Stride:][:4*m.Rect.Dx()])
	}
	return fmt.Sprintf("%dx%d %x", m.Rect.Dx(), m.Rect.Dy(), hash.Sum(nil)[:8])
}
