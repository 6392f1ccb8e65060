package tiff

import (
	"encoding/binary"
	"image"
	"slices"

	"impasto/core/internal/pixel/fileheader"
	"impasto/core/picture/internal/jpeg"
)

// The predictors.
const (
	differences      = 2
	floatDifferences = 3
)

// A plane is a decompressed strip or tile: rows of pixels, each of some samples.
type plane struct {
	data                   []byte
	stride, samples, depth int
	order                  binary.ByteOrder
	predictor              int
}

// readPlane decompresses the first rows of the i-th strip or tile.
func (d *decoder) readPlane(i, rows int) (p *plane, err error) {
	p = &plane{samples: d.samples / d.planes, depth: d.depth, order: d.Order, predictor: d.Number(tagPredictor, 0, 1)}
	p.stride = (d.block.X*p.samples*d.depth + 7) / 8
	unit := image.Pt(d.Number(tagSubsampling, 0, 2), d.Number(tagSubsampling, 1, 2))
	switch {
	case d.compression == packedJPEG:
		data, size, components, err := jpeg.Samples(d.Bytes(tagJPEGTables), d.packed(i), d.block.Add(image.Pt(maxPadding, maxPadding)))
		if err == nil && (components != p.samples || size.X < min(d.block.X, d.size.X) || size.Y < rows) {
			err = errLayout
		}
		return &plane{data: data, stride: size.X * components, samples: components, depth: 8}, err
	case d.photometric != yCbCr || unit == image.Pt(1, 1):
		p.data, err = d.unpack(d.packed(i), rows, p.stride*rows)
	case d.planes > 1 || d.depth != 8 || d.samples != 3 || !unit.In(image.Rect(1, 1, 5, 5)):
		err = fileheader.Unsupported("a subsampled YCbCr TIFF that is not three interleaved 8-bit channels")
	default:
		p.data, err = d.readSubsampled(i, rows, unit)
	}
	return p, err
}

// readSubsampled gives each pixel its own chroma. As stored, a unit's lumas come first, then its Cb and Cr (section 21).
func (d *decoder) readSubsampled(i, rows int, unit image.Point) ([]byte, error) {
	lumas, columns := unit.X*unit.Y, (d.block.X+unit.X-1)/unit.X
	units, err := d.unpack(d.packed(i), rows, (lumas+2)*columns*((rows+unit.Y-1)/unit.Y))
	if err != nil {
		return nil, err
	}
	data := make([]byte, 0, 3*d.block.X*rows)
	for y := range rows {
		for x := range d.block.X {
			u := units[(y/unit.Y*columns+x/unit.X)*(lumas+2):]
			data = append(data, u[y%unit.Y*unit.X+x%unit.X], u[lumas], u[lumas+1])
		}
	}
	return data, nil
}

// row appends the samples of row y, as far as a width, as the bits that they have.
func (p *plane) row(samples []uint64, y, width int) []uint64 {
	row, length := p.data[y*p.stride:][:p.stride], p.depth/8
	for i := p.samples; p.predictor == floatDifferences && i < len(row); i++ {
		row[i] += row[i-p.samples]
	}
	for i := range width * p.samples {
		var v uint64
		switch {
		case p.depth == 8:
			v = uint64(row[i])
		case p.depth%8 != 0:
			for bit := i * p.depth; bit < (i+1)*p.depth; bit++ {
				v = v<<1 | uint64(row[bit/8]>>(7-bit%8)&1)
			}
		case p.predictor == floatDifferences: // All the highest bytes come first.
			for n := range length {
				v = v<<8 | uint64(row[n*len(row)/length+i])
			}
		case p.order == binary.BigEndian:
			for _, b := range row[i*length:][:length] {
				v = v<<8 | uint64(b)
			}
		default:
			for _, b := range slices.Backward(row[i*length:][:length]) {
				v = v<<8 | uint64(b)
			}
		}
		if p.predictor == differences && i >= p.samples {
			v = (v + samples[len(samples)-p.samples]) & (1<<p.depth - 1)
		}
		samples = append(samples, v)
	}
	return samples
}
