package abstraction

import (
	"image"
	"math"
	"slices"

	"impasto/core/internal/measure/orientation"
	"impasto/core/internal/numeric/random"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
)

const (
	// surroundWidth is the blur that a shape's tone is compared with, in cells.
	surroundWidth = 2.4
	// relief is the contrast that shapes get, in levels, if that takes a gain of no more than mostGain.
	relief, mostGain = 30, 2.2
	// evenness is how far weak shapes catch up with strong ones. More loses the photo's emphasis.
	evenness = 0.1
	// The surround's tones get a spread of massSpread levels around middle, and a gain of at most massGain.
	// More of that stretches a sky's gradient over all the painting's colours.
	middle, massSpread, massGain = 132.0, 42, 0.85
	// outlineDepth is how much of the tone an outline takes away.
	outlineDepth = 0.27
	// plainWeight is how much a plain place counts in the samples of shapes.
	plainWeight = 0.1
)

// A Balance holds what is measured of a photo as a whole.
type Balance struct {
	// mean and spread are those of the surround, and energy is the mean of the shapes' squared contrast.
	mean, spread, energy float64
	// vignette is how many levels darker than the middle the lens has made the corners.
	vignette float64
	// contour is the gradient of the weakest main contour, in levels a pixel.
	contour float64
}

// shapes has what is measured of each cell.
type shapes struct {
	// surround has the blurred tone in its red, and in its green twice the contrast of the shapes nearby.
	surround *image.NRGBA
	// contour is the gradient that keeps one direction.
	contour raster.Plane[float32]
}

func measure(tones *raster.Plane[uint8], lines orientation.Tensors, field *raster.Plane[orientation.Vector]) shapes {
	s := shapes{image.NewNRGBA(field.Rect), raster.NewPlane[float32](field.Rect)}
	sums, squares := make([]int32, len(field.Pix)), make([]int32, len(field.Pix))
	for y := range tones.Rect.Dy() {
		row, first := tones.Row(y), y/cell*field.Stride
		for x := range field.Stride {
			four := (*[cell]uint8)(row[cell*x:])
			a, b, c, d := int32(four[0]), int32(four[1]), int32(four[2]), int32(four[3])
			sums[first+x] += a + b + c + d
			squares[first+x] += a*a + b*b + c*c + d*d
		}
	}
	for i, sum := range sums {
		s.surround.Pix[4*i] = uint8((sum + cell*cell/2) / (cell * cell))
		s.contour.Pix[i] = float32(math.Sqrt(lines.Energy(i%field.Stride, i/field.Stride)*field.Pix[i].Coherence()) / 2)
	}
	s.surround = raster.Blur(s.surround, surroundWidth)
	for i, sum := range sums {
		around := int32(s.surround.Pix[4*i])
		s.surround.Pix[4*i+1] = uint8(min(255, int(2*math.Sqrt(float64(squares[i]-2*around*sum+cell*cell*around*around)/(cell*cell)))))
	}
	return s
}

func (s *shapes) balance() (b Balance) {
	b.vignette = s.vignette()
	var sum, squares, energy, n float64
	for i, pixel := range raster.AllWords(s.surround) {
		tone, contrast := float64(pixel&255)+float64(b.vignette*s.outward(i)), float64(pixel>>8&255)
		sum, squares, energy, n = sum+tone, squares+float64(tone*tone), energy+float64(contrast*contrast), n+1
	}
	b.mean, b.energy = sum/n, 1+energy/(4*n)
	b.spread = 1 + math.Sqrt(max(0, squares/n-float64(b.mean*b.mean)))
	var contours []float32
	for i := 0; i < len(s.contour.Pix); i += 7 {
		contours = append(contours, s.contour.Pix[i])
	}
	slices.Sort(contours)
	b.contour = max(faintestContour, float64(contours[int(contourRank*float64(len(contours)))]))
	return b
}

// outward returns the square of the i-th cell's distance from the middle, which is 1 in a corner.
func (s *shapes) outward(i int) float64 {
	size := s.surround.Rect.Max
	x, y := 2*(i%size.X)+1-size.X, 2*(i/size.X)+1-size.Y
	return float64(x*x+y*y) / float64(size.X*size.X+size.Y*size.Y)
}

// vignette returns the outward darkening that most sets of four mirrored places agree on (after Zheng et al., 2008).
func (s *shapes) vignette() float64 {
	// The share that may disagree makes the estimate low, which excess makes up for.
	const reach, agreed, excess = 3, 0.4, 1.3
	size, found := s.surround.Rect.Max, []float64{0}
	tones := raster.AllWords(s.surround)
	for y := 0; y < size.Y/2-reach; y += 2 {
		for x := 0; x < size.X/2-reach; x += 2 {
			fall := 0
			for _, at := range [...][2]int{{x, y}, {size.X - 1 - x, y}, {x, size.Y - 1 - y}, {size.X - 1 - x, size.Y - 1 - y}} {
				inX, inY := at[0]+reach*max(-1, min(1, size.X/2-at[0])), at[1]+reach*max(-1, min(1, size.Y/2-at[1]))
				fall += int(tones[inY*size.X+inX]&255) - int(tones[at[1]*size.X+at[0]]&255)
			}
			found = append(found, float64(fall)/(4*(s.outward(y*size.X+x)-s.outward((y+reach)*size.X+x+reach))))
		}
	}
	slices.Sort(found)
	return max(0, found[int(agreed*float64(len(found)))]) * excess
}

// relieve gives a picture its new tones, and its outlines as alpha.
func (s *shapes) relieve(picture *image.NRGBA, tones *raster.Plane[uint8], ink raster.Plane[uint8], b Balance) {
	// Each pixel of the plan has the old surround, the gain in 64ths and the new surround.
	plan, mass := raster.Blur(s.surround, 2), min(massGain, massSpread/b.spread)
	for i, cells := 0, raster.AllWords(plan); i < len(cells); i++ {
		tone, contrast := s.surround.Pix[4*i], float64(cells[i]>>8&255)/2
		gain := min(mostGain, relief/math.Sqrt(float64((1-evenness)*b.energy)+float64(evenness*contrast*contrast)))
		around := middle + float64(mass*(float64(tone)+float64(b.vignette*s.outward(i))-b.mean))
		cells[i] = uint32(tone) | raster.GainOf(gain)<<8 | uint32(max(0, min(255, int(around))))<<16
	}
	plans, depth, pixels := raster.AllWords(raster.Resize(plan, picture.Rect.Max)), int(math.Round(256*outlineDepth)), raster.AllWords(picture)
	for i, tone := range tones.Pix {
		p, pixel, outline := plans[i], pixels[i], int(ink.Pix[i])
		wanted := max(0, min(255, int(p>>16&255)+(int(tone)-int(p&255))*int(p>>8&255)>>6))
		change := wanted - wanted*outline*depth>>16 - int(tone)
		pixels[i] = clipped(int(pixel&255)+change) | clipped(int(pixel>>8&255)+change)<<8 | clipped(int(pixel>>16&255)+change)<<16 | uint32(outline)<<24
	}
}

func clipped(level int) uint32 { return uint32(max(0, min(255, level))) }

// sample draws colours, each place the more often the more contrast its shapes have.
func (s *shapes) sample(picture *image.NRGBA, b Balance) (colours []colourmap.Colour) {
	const tries = 3000
	rng := random.New(0)
	for range tries {
		x, y := rng.Below(picture.Rect.Dx()), rng.Below(picture.Rect.Dy())
		contrast := float64(s.surround.NRGBAAt(x/cell, y/cell).G) / 2
		if energy := float64(contrast * contrast); rng.Fraction() < plainWeight+energy/(energy+float64(0.15*b.energy)) {
			c := picture.NRGBAAt(x, y)
			colours = append(colours, colourmap.Colour{float64(c.R), float64(c.G), float64(c.B)})
		}
	}
	return colours
}
