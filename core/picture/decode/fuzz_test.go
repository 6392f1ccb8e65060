package decode

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	"path/filepath"
	"slices"
	"testing"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/internal/testkit/fuzztest"
	"impasto/core/picture"
)

func samplesOf(f *testing.F, extensions ...string) (files [][]byte) {
	for _, extension := range extensions {
		paths, _ := filepath.Glob("testdata/*/*." + extension)
		for _, path := range paths {
			files = append(files, read(f, path))
		}
	}
	return files
}

// decodesOrRefuses leaves out large pictures, whose memory is the limits' concern.
func decodesOrRefuses(t *testing.T, file []byte) {
	const mostPixels = 1 << 18
	facts, err := fileheader.Read(bytes.NewReader(file), int64(len(file)))
	if err != nil || float64(facts.Stored.X)*float64(facts.Stored.Y) > mostPixels {
		return
	}
	m, header, err := Picture("a", file)
	if errors.Is(err, errFault) || err == nil && m.Rect.Size() != image.Pt(header.Width, header.Height) {
		t.Errorf("a file with the header %v gives %v", header, err)
	}
}

func FuzzJPEG(f *testing.F) { fuzztest.Run(f, samplesOf(f, "jpg"), 150, decodesOrRefuses) }
func FuzzBMP(f *testing.F)  { fuzztest.Run(f, samplesOf(f, "bmp"), 150, decodesOrRefuses) }
func FuzzTIFF(f *testing.F) { fuzztest.Run(f, samplesOf(f, "tif"), 60, decodesOrRefuses) }
func FuzzHEIC(f *testing.F) { fuzztest.Run(f, samplesOf(f, "heic"), 5, decodesOrRefuses) }

func FuzzContainers(f *testing.F) {
	fuzztest.Run(f, append(samplesOf(f, "heic", "avif", "webp"), read(f, "testdata/lines.png")), 150, func(t *testing.T, file []byte) {
		h, _, err := picture.InspectForPage("a", bytes.NewReader(file))
		if err != nil {
			return
		}
		if h.Width < 1 || h.Height < 1 || h.Width*h.Height > picture.MaxPixels {
			t.Errorf("took %v", h)
		}
		fileheader.FirstWebPFrame(file)
		if heif, err := fileheader.ReadHEIF(file); err == nil && len(heif.Isolate(heif.Picture, true)) != len(file) {
			t.Error("isolating an item moves the data")
		}
	})
}

// linearProfile is an ICC profile of a display with sRGB's primaries and no gamma.
func linearProfile() []byte {
	words := func(values ...uint32) (out []byte) {
		for _, v := range values {
			out = binary.BigEndian.AppendUint32(out, v)
		}
		return out
	}
	xyz := func(x, y, z uint32) []byte { return append([]byte("XYZ "), words(0, x, y, z)...) }
	curve := append([]byte("curv"), words(0, 2, 0xffff)...)
	names := []string{"wtpt", "rXYZ", "gXYZ", "bXYZ", "rTRC", "gTRC", "bTRC"}
	table, data := words(uint32(len(names))), []byte{}
	for i, tag := range [][]byte{xyz(63190, 65536, 54061), xyz(28578, 14581, 912), xyz(25241, 46981, 6362), xyz(9376, 3972, 46799), curve, curve, curve} {
		table = slices.Concat(table, []byte(names[i]), words(uint32(132+12*len(names)+len(data)), uint32(len(tag))))
		data = append(data, tag...)
	}
	header := make([]byte, 128)
	copy(header, slices.Concat(words(uint32(128+len(table)+len(data)), 0, 2<<24), []byte("mntrRGB XYZ "), make([]byte, 12), []byte("acsp")))
	copy(header[68:], words(63190, 65536, 54061))
	return slices.Concat(header, table, data)
}

// withProfile returns a BMP of mid grey.
func withProfile(profile []byte) []byte {
	file := bitmap(124, 24, 0, "", string(bytes.Repeat([]byte{128}, 24)))
	copy(file[14+56:], "DEBM")
	binary.LittleEndian.PutUint64(file[14+112:], uint64(len(profile))<<32|uint64(len(file)-14))
	return append(file, profile...)
}

func TestBitmapIsReadThroughItsProfile(t *testing.T) {
	if got := decoded(t, withProfile(linearProfile())).Pix[0]; got != 188 { // half the light, in sRGB
		t.Errorf("got %d", got)
	}
}

func FuzzProfile(f *testing.F) {
	fuzztest.Run(f, [][]byte{linearProfile()}, 150, func(t *testing.T, profile []byte) {
		if _, _, err := Picture("a", withProfile(profile)); err != nil {
			t.Error("a broken profile must count as none:", err)
		}
	})
}
