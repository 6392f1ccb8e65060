package main

import (
	"fmt"
	"image"
	"math"
	"math/rand"
	"slices"
)

const (
	// glance is the long side at which shapes are compared.
	glance = 512
	// samples is how many patches or colours stand for a picture, and directions how many ways they are projected.
	samples, directions = 6000, 48
	patchSide           = 7
	octaves             = 3
	// leastSide leaves room for a patch in the last octave.
	leastSide = (patchSide + 1) << (octaves - 1)
)

// A score has the four figures of one result.
type score struct{ content, texture, palette, leak float64 }

func (s score) String() string {
	return fmt.Sprintf("content %.3f texture %.3f palette %.1f leak %.2f", s.content, s.texture, s.palette, s.leak)
}

func measure(photo, painting, result *image.NRGBA) (score, error) {
	shapes, brushwork, own := lumaOf(photo), lumaOf(painting), lumaOf(result)
	// The painting counts at its own size or at the result's area, whichever is nearer in texture.
	scale := math.Sqrt(float64(own.w*own.h) / float64(brushwork.w*brushwork.h))
	side := min(brushwork.w, brushwork.h)
	if min(side, int(float64(side)*scale), own.w, own.h) < leastSide || glance*min(shapes.w, shapes.h) < max(shapes.w, shapes.h) {
		return score{}, fmt.Errorf("a picture is too small or too thin to score: it needs %d pixels a side", leastSide)
	}
	a, b := atAGlance(shapes, own)
	return score{
		content: correlation(midBand(a), midBand(b)),
		texture: min(texture(brushwork, own, 1), texture(brushwork, own, scale)),
		palette: sliced(colours(painting), colours(result)),
		leak:    correlation(fineBand(a), fineBand(b)),
	}, nil
}

func atAGlance(photo, result plane) (a, b plane) {
	scale := glance / float64(max(photo.w, photo.h))
	w, h := int(float64(photo.w)*scale), int(float64(photo.h)*scale)
	return photo.resize(w, h), result.resize(w, h)
}

func midBand(p plane) plane  { return p.blur(1.5).minus(p.blur(10)) }
func fineBand(p plane) plane { return p.minus(p.blur(1)) }

// correlation takes bands, whose mean is zero.
func correlation(a, b plane) float64 {
	var ab, aa, bb float64
	for i, x := range a.v {
		y := b.v[i]
		ab, aa, bb = ab+x*y, aa+x*x, bb+y*y
	}
	return ab / math.Sqrt(aa*bb+1e-9)
}

// texture is the sliced Wasserstein distance between band-pass patches, relative to the painting's own contrast.
func texture(painting, result plane, scale float64) (sum float64) {
	a, b := painting.resize(int(float64(painting.w)*scale), int(float64(painting.h)*scale)), result
	for range octaves {
		bandA, bandB := a.minus(a.blur(1.5)), b.minus(b.blur(1.5))
		sum += sliced(patches(bandA), patches(bandB)) / (bandA.rms() + 1e-9)
		a, b = a.resize(a.w/2, a.h/2), b.resize(b.w/2, b.h/2)
	}
	return sum / octaves
}

func patches(p plane) (out [][]float64) {
	r := rand.New(rand.NewSource(3))
	for range samples {
		x, y := r.Intn(p.w-patchSide), r.Intn(p.h-patchSide)
		var patch []float64
		for row := range patchSide {
			patch = append(patch, p.v[(y+row)*p.w+x:][:patchSide]...)
		}
		out = append(out, patch)
	}
	return out
}

func colours(p *image.NRGBA) (out [][]float64) {
	r := rand.New(rand.NewSource(1))
	for range samples {
		c := colourAt(p, r.Intn(p.Rect.Dx()*p.Rect.Dy()))
		out = append(out, c[:])
	}
	return out
}

// sliced averages the 1-D Wasserstein distance of two equal-size point sets over random directions.
func sliced(a, b [][]float64) (sum float64) {
	r := rand.New(rand.NewSource(2))
	for range directions {
		dir, norm := make([]float64, len(a[0])), 0.0
		for i := range dir {
			dir[i] = r.NormFloat64()
			norm += dir[i] * dir[i]
		}
		project := func(points [][]float64) []float64 {
			out := make([]float64, len(points))
			for i, p := range points {
				for k := range p {
					out[i] += p[k] * dir[k]
				}
			}
			slices.Sort(out)
			return out
		}
		x, y := project(a), project(b)
		for i := range x {
			sum += math.Abs(x[i]-y[i]) / math.Sqrt(norm)
		}
	}
	return sum / float64(directions*len(a))
}
