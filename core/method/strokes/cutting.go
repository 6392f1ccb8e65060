package strokes

import (
	"image"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/pixel/stencil"
	"impasto/core/recipe"
)

// The least and the greatest size of a picked swatch. A smaller pick is mirrored to fill it.
const (
	leastPick   = 4
	longestPick = 200
	tallestPick = 80
)

// A cutting says where a swatch lies in a painting: a ribbon along a spine. Straightened, that is
// the sample turned by its β (Fig. 3).
type cutting struct {
	picture int
	spine   path // at equal steps
	height  float64
	// line says that the swatch shows one line along its middle.
	line bool
}

func straight(centre, along vec, length, height float64) cutting {
	return cutting{spine: path{centre.Plus(-length/2, along), centre.Plus(length/2, along)}, height: height}
}

// pick returns the cutting of a lasso round a texture, or of a brush along an outline.
func (p *painting) pick(mark recipe.Mark) cutting {
	size := p.small.Rect.Size()
	line := pathOf(stencil.Path(mark, size))
	var c cutting
	if mark.Tool == textureTool {
		c = inscribe(line, p.direction(stencil.Bounds(mark, size, 0)))
	} else {
		height := max(leastPick, min(tallestPick, 2*mark.Size*float64(min(size.X, size.Y))))
		if c = straight(line[0], vec{X: 1}, height, height); line.length() > height {
			c.spine = line.spaced(max(leastPick, height/2))
			c.spine = c.spine[:min(len(c.spine), 2*longestPick/max(leastPick, int(height/2)))]
		}
		c.line = true
	}
	// What is picked outside the painting is taken from its edge.
	for i, at := range c.spine {
		c.spine[i] = geometry.V(max(0, min(float64(size.X), at.X)), max(0, min(float64(size.Y), at.Y)))
	}
	c.picture = mark.Picture
	return c
}

// direction returns the way that most brushwork in an area runs.
func (p *painting) direction(area image.Rectangle) vec {
	field := p.field.Get(func() orientation.Field { return orientation.Measure(p.small, paintingCell).Field() })
	cells := field.Cells.Crop(image.Rectangle{area.Min.Div(paintingCell), area.Max.Div(paintingCell)})
	var sum orientation.Vector
	for y := cells.Rect.Min.Y; y < cells.Rect.Max.Y; y++ {
		for _, v := range cells.Row(y) {
			sum = sum.Plus(1, v)
		}
	}
	return sum.Unit()
}

// inscribe returns the largest rectangle in a polygon that lies along a direction.
func inscribe(corners path, along vec) cutting {
	turned, area := recipe.Mark{}, image.Rectangle{}
	for _, corner := range corners {
		turned.Points = append(turned.Points, recipe.Point(corner.In(along)))
		area = area.Union(corner.In(along).Around(1))
	}
	inside := stencil.New(image.Pt(1, 1), area) // On a picture of one pixel, fractions are pixels.
	inside.Lasso(turned)
	best, runs := area.Min.Add(area.Max).Div(2), make([]int, area.Dx())
	largest := image.Rectangle{best, best}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := range runs {
			if runs[x] = min(tallestPick, runs[x]+1); !inside.Covers(area.Min.X+x, y) {
				runs[x] = 0
			}
			for left, height := x, runs[x]; left >= max(0, x-longestPick) && height*longestPick > largest.Dx()*largest.Dy(); left-- {
				if height = min(height, runs[left]); (x+1-left)*height > largest.Dx()*largest.Dy() {
					largest = image.Rect(area.Min.X+left, y+1-height, area.Min.X+x+1, y+1)
				}
			}
		}
	}
	middle := largest.Min.Add(largest.Max)
	centre := along.Times(float64(middle.X)/2).Plus(float64(middle.Y)/2, along.Normal())
	return straight(centre, along, float64(max(leastPick, largest.Dx()-2)), float64(max(leastPick, largest.Dy()-2)))
}

// bounds returns the part of the painting that a cutting reads.
func (c cutting) bounds() (bounds image.Rectangle) {
	for _, at := range c.spine {
		bounds = bounds.Union(at.Around(float64(c.height/2) + 3))
	}
	return bounds
}

// size returns the swatch's size.
func (c cutting) size() image.Point {
	size := image.Pt(max(swatchLength, int(c.spine.length())), int(c.height))
	if !c.line {
		size.Y = max(swatchHeight, size.Y)
	}
	return size
}

// straighten returns the swatch at a size, from a part of the painting at a scale.
func (c cutting) straighten(part *image.NRGBA, scale vec, size image.Point) *image.NRGBA {
	out, whole := image.NewNRGBA(image.Rectangle{Max: size}), c.size()
	length, segments := max(1e-3, c.spine.length()), float64(len(c.spine)-1)
	across := make([]float64, size.Y)
	for y := range across {
		across[y] = fold((float64(y)+0.5)*float64(whole.Y)/float64(size.Y), c.height) - float64(c.height/2)
	}
	pixels, corner := raster.AllWords(out), geometry.CentreOf(part.Rect.Min)
	for x := range size.X {
		walked := fold((float64(x)+0.5)*float64(whole.X)/float64(size.X), length) * segments / length
		i := min(int(walked), len(c.spine)-2)
		f, first := walked-float64(i), c.spine.tangent(i)
		at, normal := c.spine[i].Plus(f, c.spine[i+1].Minus(c.spine[i])), first.Plus(f, c.spine.tangent(i+1).Minus(first)).Unit().Normal()
		for y, side := range across {
			p := at.Plus(side, normal)
			p = geometry.V(float64(p.X*scale.X), float64(p.Y*scale.Y)).Minus(corner).Times(raster.Subpixels)
			pixels[y*size.X+x] = raster.Sample(part, int(p.X), int(p.Y))
		}
	}
	return out
}

// fold mirrors a positive number back and forth between 0 and a limit.
func fold(v, limit float64) float64 {
	turns := int(v / limit)
	if v -= float64(float64(turns) * limit); turns%2 == 1 {
		return limit - v
	}
	return v
}
