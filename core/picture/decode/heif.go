//go:build !js

package decode

import (
	"bytes"
	"image"

	"github.com/gen2brain/avif"
	"github.com/gen2brain/heic"
)

// Both libraries compile their WebAssembly when the first such file comes.

func decodeHEIC(file []byte) (image.Image, error) { return heic.Decode(bytes.NewReader(file)) }
func decodeAVIF(file []byte) (image.Image, error) { return avif.Decode(bytes.NewReader(file)) }
