// Package segment divides a picture into regions, traces their borders, measures distances from
// them, and cuts out objects.
//
// It reads pictures in the form of colour.LabPicture, with bounds that start at the origin, and is
// meant for small copies.
package segment

import (
	"image"
	"math"

	"impasto/core/internal/pixel/raster"
)

// A Map gives each pixel the number of its region, from 0 to Count-1.
type Map struct {
	raster.Plane[int32]
	Count int
}

// superpixelCount is about how many superpixels a picture is first cut into. More of them keep
// thinner shapes and take longer to merge.
const superpixelCount = 1400

// Regions divides a picture into at most count connected regions: superpixels, merged by colour
// and by the strength of the edges between them.
func Regions(lab *image.NRGBA, count int) Map {
	pixels := lab.Rect.Dx() * lab.Rect.Dy()
	pieces := superpixels(lab, max(2, int(math.Sqrt(float64(pixels/max(superpixelCount, 3*count))))))
	g := newGraph(lab, pieces)
	return pieces.Renumbered(g.merge(count))
}

// Renumbered returns the map in which regions with the same new number are one. Those numbers are
// below Count, and gaps between them are closed.
func (m Map) Renumbered(numbers []int32) Map {
	out, closed := Map{Plane: raster.NewPlane[int32](m.Rect)}, make([]int32, m.Count)
	for i, region := range m.Pix {
		n := &closed[numbers[region]]
		if *n == 0 {
			out.Count++
			*n = int32(out.Count)
		}
		out.Pix[i] = *n - 1
	}
	return out
}

// Pieces makes a region of each connected set of equal values in a plane that is no crop.
func Pieces[T comparable](values raster.Plane[T]) Map {
	m, width := Map{Plane: raster.NewPlane[int32](values.Rect)}, values.Stride
	var sets sets
	for i, value := range values.Pix {
		left, up := i%width > 0 && values.Pix[i-1] == value, i >= width && values.Pix[i-width] == value
		switch {
		case left:
			if m.Pix[i] = m.Pix[i-1]; up && m.Pix[i-width] != m.Pix[i] {
				sets.join(m.Pix[i], m.Pix[i-width])
			}
		case up:
			m.Pix[i] = m.Pix[i-width]
		default:
			m.Pix[i] = int32(len(sets))
			sets = append(sets, m.Pix[i])
		}
	}
	m.Count = len(sets)
	return m.Renumbered(sets.roots())
}

// Joined returns the map with the given regions made one.
func (m Map) Joined(regions []int32) Map {
	all := newSets(m.Count)
	for _, region := range regions {
		all.join(regions[0], region)
	}
	return m.Renumbered(all.roots())
}

// Doubled returns the map for a picture of twice the size, or a pixel less.
func (m Map) Doubled(size image.Point) Map {
	out := Map{raster.NewPlane[int32](image.Rectangle{Max: size}), m.Count}
	for y := range size.Y {
		row, half := out.Row(y), m.Row(y/2)
		for x := range row {
			row[x] = half[x/2]
		}
	}
	return out
}

// Areas returns how many pixels each region has.
func (m Map) Areas() []int {
	areas := make([]int, m.Count)
	for _, region := range m.Pix {
		areas[region]++
	}
	return areas
}

// sets is a union-find forest: each element's parent.
type sets []int32

func newSets(n int) sets {
	s := make(sets, n)
	for i := range s {
		s[i] = int32(i)
	}
	return s
}

func (s sets) root(i int32) int32 {
	for s[i] != i {
		s[i] = s[s[i]]
		i = s[i]
	}
	return i
}

// join makes the root of a's set the root of b's.
func (s sets) join(a, b int32) { s[s.root(b)] = s.root(a) }

func (s sets) roots() []int32 {
	for i := range s {
		s[i] = s.root(int32(i))
	}
	return s
}
