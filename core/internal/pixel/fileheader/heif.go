package fileheader

import (
	"cmp"
	"image"
	"math"
	"strings"
)

// An Item is a picture in a HEIF file: a coded one, or one put together from others.
type Item struct {
	// Kind is "hvc1" or "av01" for a coded picture, and "grid", "iovl" or "iden" for a derived one.
	Kind string
	// Size is the size as stored. Crop is the part of it that is shown, and Orientation applies last.
	Size        image.Point
	Crop        image.Rectangle
	Orientation int
	// Video is what the container says of the colours or, where it is silent, what the stream says.
	Video Video
	// Stream is that of the item or of its first part.
	Stream Stream
	// Parts are a grid's tiles, row by row.
	Parts []*Item
	Alpha *Item
	// Premultiplied says that the colours have been multiplied by Alpha.
	Premultiplied bool

	id      int64
	codec   string
	profile span
}

// A Stream is what a coded picture's own header says.
type Stream struct {
	Size  image.Point
	Depth int
	// Chroma is one of the formats below.
	Chroma int
	Video  Video
}

// The chroma formats, as HEVC and libheif number them.
const (
	Grey = iota
	Chroma420
	Chroma422
	Chroma444
)

// otherCodecs names what else a HEIF file may hold.
var otherCodecs = map[string]string{
	"jpeg": "JPEG", "j2k1": "JPEG 2000", "avc1": "H.264", "vvc1": "H.266", "unci": "uncompressed samples", "lhv1": "layered H.265",
}

// readHEIF reads HEIC and AVIF, which share a container. The codec decides between them, not the brand.
func readHEIF(s *source, f *Facts) error {
	m, err := readMeta(s)
	if err != nil {
		return err
	}
	picture, err := m.picture()
	if err != nil {
		return err
	}
	switch picture.codec {
	case "hvc1":
		f.Format = HEIC
	case "av01":
		f.Format = AVIF
	default:
		return Unsupported("a HEIF picture that holds " + cmp.Or(otherCodecs[picture.codec], "an unknown coding"))
	}
	f.Width, f.Height, f.Orientation, f.Video = picture.Crop.Dx(), picture.Crop.Dy(), picture.Orientation, &picture.Video
	f.Corner, f.Stored = picture.Crop.Min, picture.Size
	f.Profile = s.attachment(picture.profile.at, picture.profile.length)
	f.BrowsersDiffer = picture.Crop.Size() != picture.Size
	return nil
}

// picture reads the primary item, with its parts and their alpha.
func (m *meta) picture() (*Item, error) {
	r := itemReader{meta: m, quota: maxItems, parts: map[int64][]int64{}, alphas: map[int64]int64{}, premultiplied: map[int64]bool{}}
	for _, ref := range m.references {
		switch {
		case ref.box.kind == "dimg":
			r.parts[ref.from] = ref.to
		case ref.box.kind == "prem":
			r.premultiplied[ref.from] = true
		case ref.box.kind == "auxl" && m.isAlpha(ref.from):
			for _, owner := range ref.to {
				r.alphas[owner] = ref.from
			}
		}
	}
	item := r.read(m.big(m.primary.at, m.primary.length), 0)
	if r.quota < 0 || item.Kind == "" {
		return nil, cmp.Or(m.err, errDamaged)
	}
	return item, m.err
}

// isAlpha tells transparency from the other auxiliary pictures, such as depth and gain maps.
func (m *meta) isAlpha(item int64) bool {
	box := m.property(item, "auxC")
	urn, _, _ := strings.Cut(m.text(box.at+fullBox, min(max(box.length-fullBox, 0), 64)), "\x00")
	return urn == "urn:mpeg:hevc:2015:auxid:1" || urn == "urn:mpeg:mpegB:cicp:systems:auxiliary:alpha"
}

type itemReader struct {
	*meta
	parts         map[int64][]int64
	alphas        map[int64]int64
	premultiplied map[int64]bool
	// quota is how many more items may be read. It ends a loop of references.
	quota int
	// last is the latest stream's header, and where it stands. A grid's tiles share one.
	last   Stream
	lastAt int64
}

func (r *itemReader) read(id int64, depth int) *Item {
	const maxDepth = 4
	item := &Item{id: id, Kind: r.entries[id].kind, Orientation: 1, Premultiplied: r.premultiplied[id]}
	if r.quota -= 1 + len(r.properties[id])/16; r.quota < 0 || depth > maxDepth {
		r.quota = -1
		return item
	}
	for _, part := range r.parts[id] {
		if item.Parts = append(item.Parts, r.read(part, depth+1)); r.quota < 0 {
			return item
		}
	}
	if len(item.Parts) > 0 {
		first := item.Parts[0]
		item.codec, item.Stream, item.Video, item.profile = first.codec, first.Stream, first.Video, first.profile
	} else {
		item.codec, item.Stream = item.Kind, r.stream(item)
		item.Video = item.Stream.Video
	}
	ispe := r.property(id, "ispe")
	if ispe.kind != "" {
		item.Size = image.Pt(int(r.big(ispe.at+fullBox, 4)), int(r.big(ispe.at+fullBox+4, 4)))
	}
	item.Crop.Max = item.Size
	for _, a := range r.properties[id] {
		item.apply(r.source, a.box)
	}
	if alpha, ok := r.alphas[id]; ok {
		item.Alpha = r.read(alpha, depth+1)
	}
	return item
}

func (r *itemReader) stream(item *Item) Stream {
	const headerLength = 4096
	switch hvcC := r.property(item.id, "hvcC"); {
	case item.Kind == "hvc1" && hvcC.at != r.lastAt:
		r.last, r.lastAt = readHEVC(r.bytes(hvcC.at, min(hvcC.length, headerLength))), hvcC.at
	case item.Kind == "av01" && r.lastAt == 0: // Only the first is needed.
		r.last, r.lastAt = Stream{Video: readAV1(r.start(item.id, headerLength))}, -1
	}
	return r.last
}

// What a further quarter turn anticlockwise, or a mirror, makes of each EXIF orientation.
var (
	afterTurn   = [9]int{0, 8, 5, 6, 7, 4, 1, 2, 3}
	afterMirror = [2][9]int{
		{0, 4, 3, 2, 1, 8, 7, 6, 5}, // top to bottom
		{0, 2, 1, 4, 3, 6, 5, 8, 7}, // left to right
	}
)

func (item *Item) apply(s *source, box span) {
	switch box.kind {
	case "clap":
		item.crop(s, box)
	case "irot":
		for range s.big(box.at, 1) & 3 {
			item.Orientation = afterTurn[item.Orientation]
		}
	case "imir":
		item.Orientation = afterMirror[s.big(box.at, 1)&1][item.Orientation]
	case "colr":
		switch s.text(box.at, 4) {
		case "prof", "rICC":
			item.profile = span{at: box.at + 4, length: box.length - 4}
		case "nclx":
			for i, code := range []*int{&item.Video.Primaries, &item.Video.Transfer, &item.Video.Matrix} {
				if stated := int(s.big(box.at+4+2*int64(i), 2)); stated != unspecified {
					*code = stated
				}
			}
			item.Video.FullRange = s.big(box.at+10, 1)>>7 == 1
		}
	}
}

// crop applies a clean aperture: a size, and how far its centre is from the picture's, in the picture as
// turned so far. One that leaves the picture is ignored.
func (item *Item) crop(s *source, box span) {
	fraction := func(i int64) float64 { return float64(int32(s.big(box.at+8*i, 4))) / float64(s.big(box.at+8*i+4, 4)) }
	width, height, right, down := math.Round(fraction(0)), math.Round(fraction(1)), fraction(2), fraction(3)
	o := item.Orientation
	if o == 2 || o == 3 || o == 6 || o == 7 {
		right = -right
	}
	if o == 3 || o == 4 || o == 7 || o == 8 {
		down = -down
	}
	if o >= 5 {
		width, height, right, down = height, width, down, right
	}
	spareX, spareY := float64(item.Crop.Dx())-width, float64(item.Crop.Dy())-height
	left, top := math.Floor(right+float64(spareX/2)), math.Floor(down+float64(spareY/2))
	if width >= 1 && height >= 1 && left >= 0 && left <= spareX && top >= 0 && top <= spareY { // false for NaN
		item.Crop = image.Rect(int(left), int(top), int(left+width), int(top+height)).Add(item.Crop.Min)
	}
}
