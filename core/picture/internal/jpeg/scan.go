package jpeg

import (
	"errors"
	"image"
	"io"
	"slices"
)

var errData = errors.New("its coded data is broken")

// A scan carries some bits of some coefficients of some components.
type scan struct {
	members []member
	// first and last are coefficients. Each is sent without its lowest shift bits.
	first, last, shift int
	// refines says that the scan adds one bit to what an earlier one sent.
	refines bool
}

// A member is a component's part in a scan, with the numbers of its tables.
type member struct {
	*component
	dc, ac byte
}

// A coder reads the blocks between two restart markers.
type coder interface {
	// decode reads the next block, which belongs to the scan's i-th member.
	decode(i int, b *block)
	// fault is io.ErrUnexpectedEOF if the data has run out, or errData.
	fault() error
}

// readScan follows B.2.3, and returns what follows the scan's data.
func (d *decoder) readScan(header, rest []byte) ([]byte, error) {
	s, err := d.readScanHeader(header)
	if err != nil {
		return nil, err
	}
	units := d.units
	if len(s.members) == 1 { // Then a unit is one block (A.2.2).
		units = image.Pt(cover(s.members[0].size.X, 8), cover(s.members[0].size.Y, 8))
	}
	var (
		c    coder
		data []byte
	)
	for unit := range units.X * units.Y {
		if unit == 0 || d.restartInterval > 0 && unit%d.restartInterval == 0 {
			if unit > 0 && len(rest) < 2 {
				return nil, io.ErrUnexpectedEOF
			}
			if unit > 0 && int(rest[1]) != firstRestart+(unit/d.restartInterval-1)%8 {
				return nil, errData
			}
			data, rest = unstuff(data[:0], rest[2*min(unit, 1):])
			if d.arithmetic {
				c = d.newArithmetic(s, data, len(rest) > 0)
			} else {
				c = d.newHuffman(s, data)
			}
		}
		s.decodeUnit(c, unit%units.X, unit/units.X)
		if err := c.fault(); err != nil && len(rest) > 0 {
			return nil, errData
		} else if err != nil {
			return nil, err
		}
	}
	return rest, nil
}

func (d *decoder) readScanHeader(header []byte) (*scan, error) {
	if d.scans++; d.scans > maxScans || len(header) < 6 || len(header) != 4+2*int(header[0]) || header[0] > 4 {
		return nil, errSegment
	}
	s, band := &scan{last: 63}, header[len(header)-3:]
	if d.progressive {
		s.first, s.last, s.refines, s.shift = int(band[0]), int(band[1]), band[2]>>4 != 0, int(band[2]&15)
		if s.last > 63 || s.first > s.last || s.first == 0 && s.last > 0 || s.first > 0 && header[0] > 1 {
			return nil, errSegment
		}
	}
	for field := range slices.Chunk(header[1:len(header)-3], 2) {
		i := slices.IndexFunc(d.components, func(c *component) bool {
			return c.id == field[0] && !slices.ContainsFunc(s.members, func(m member) bool { return m.component == c })
		})
		if i < 0 {
			return nil, errSegment
		}
		c := d.components[i]
		if c.steps == nil {
			c.steps = new(d.steps[c.quantiser])
		}
		for k := s.first; k <= s.last && s.shift == 0; k++ {
			c.finished |= 1 << k
		}
		s.members = append(s.members, member{c, field[1] >> 4 & 3, field[1] & 3})
	}
	return s, nil
}

func (s *scan) decodeUnit(c coder, x, y int) {
	if m := s.members[0]; len(s.members) == 1 {
		c.decode(0, &m.blocks[y*m.stride+x])
		return
	}
	for i, m := range s.members {
		for v := range m.sampling.Y {
			for h := range m.sampling.X {
				c.decode(i, &m.blocks[(y*m.sampling.Y+v)*m.stride+x*m.sampling.X+h])
			}
		}
	}
}

// unstuff appends the coded data before the next marker, without the zero that follows each 0xff.
// It also returns the rest, from that marker on.
func unstuff(data, rest []byte) (_, _ []byte) {
	for i := 0; i < len(rest); i++ {
		switch {
		case rest[i] != 0xff:
			data = append(data, rest[i])
		case i+1 == len(rest) || rest[i+1] == 0xff: // padding
		case rest[i+1] == 0:
			data = append(data, 0xff)
			i++
		default:
			return data, rest[i:]
		}
	}
	return data, nil
}
