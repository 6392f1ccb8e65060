// Package heif decodes HEIC and AVIF files.
//
// The build of libheif at hand hands over only the primary picture's colour planes, and can't put a grey
// grid together. So it decodes all but the ordinary photo one coded item at a time.
package heif

import (
	"errors"
	"image"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/canvas"
	"impasto/core/picture/internal/codec"
)

var errLayout = errors.New("its parts don't have the sizes that its header gives")

// DecodeHEIC returns a HEIC file's picture. It amends the facts that it has dealt with.
func DecodeHEIC(file []byte, facts *fileheader.Facts) (image.Image, error) {
	h, err := fileheader.ReadHEIF(file)
	if err != nil {
		return nil, err
	}
	lib, err := codec.Start(codec.HEIF)
	if err != nil {
		return nil, err
	}
	defer lib.Close()
	d, item := &libheif{Library: lib, heif: h, in: lib.Allocate(len(file))}, h.Picture
	alpha, err := d.alphaOf(item)
	switch {
	case err != nil:
		return nil, err
	case alpha == nil && isOrdinary(item) || item.Kind != "grid" && len(item.Parts) > 0:
		return d.decodeWhole(item, facts)
	}
	out := canvas.New(item.Size, item.Stream.Depth > 8)
	err = d.eachTile(item, func(tile *planes, place image.Rectangle) { tile.paste(out, place, item) })
	if alpha != nil {
		alpha.applyTo(out, item)
	}
	return out.Image(item.Premultiplied), err
}

// isOrdinary reports whether libheif gives the picture rightly in one call, as 8-bit YCbCr. Stored work
// depends on its rounding there.
func isOrdinary(item *fileheader.Item) bool {
	coded, video, stream := item, item.Video, item.Stream
	if len(item.Parts) > 0 {
		coded = item.Parts[0]
	}
	return stream.Chroma != fileheader.Grey && !video.HDR() && (stream.Depth == 8 || stream.Chroma != fileheader.Chroma444) && stream.Size == coded.Size &&
		video.Matrix != fileheader.MatrixIdentity && video.Matrix != fileheader.MatrixYCgCo &&
		video.Matrix == coded.Video.Matrix && video.FullRange == coded.Video.FullRange
}

// decodeWhole has libheif join the tiles, crop, turn and mirror.
func (d *libheif) decodeWhole(item *fileheader.Item, facts *fileheader.Facts) (image.Image, error) {
	size := item.Crop.Size()
	if facts.Turned() {
		size = image.Pt(size.Y, size.X)
	}
	facts.Orientation, facts.Corner, facts.Stored, facts.Width, facts.Height = 1, image.Point{}, size, size.X, size.Y
	if item.Kind == "grid" || item.Kind == "iovl" { // It joins them in RGB, and goes back by JPEG's matrix.
		facts.Video.Matrix, facts.Video.FullRange = fileheader.MatrixBT601, true
	}
	p, err := d.decode(item, false, size)
	if err != nil {
		return nil, err
	}
	return p.image(), nil
}

// eachTile decodes a grid's tiles, or a coded item as its own one tile. A tile may reach past its place.
func (d *libheif) eachTile(item *fileheader.Item, use func(tile *planes, place image.Rectangle)) error {
	const largestPadding = 1024
	tiles, step := item.Parts, item.Size
	if len(tiles) == 0 {
		tiles = []*fileheader.Item{item}
	} else if step = tiles[0].Size; item.Kind != "grid" {
		return fileheader.Unsupported("a HEIC whose transparency is put together from layers")
	}
	if step.X < 1 || step.Y < 1 {
		return errLayout
	}
	columns, rows := (item.Size.X+step.X-1)/step.X, (item.Size.Y+step.Y-1)/step.Y
	if len(tiles) != columns*rows {
		return errLayout
	}
	for i, tile := range tiles {
		corner := image.Pt(i%columns*step.X, i/columns*step.Y)
		place := image.Rectangle{corner, corner.Add(step)}.Intersect(image.Rectangle{Max: item.Size})
		if tile == nil || !tile.Stream.Size.Sub(place.Size()).In(image.Rect(0, 0, largestPadding, largestPadding)) {
			return errLayout
		}
		decoded, err := d.decode(tile, true, tile.Stream.Size)
		if err != nil {
			return err
		}
		use(decoded, place)
	}
	return nil
}
