//go:build js

package main

import (
	"fmt"
	"image"
	"slices"
)

const (
	// roughShortSide keeps a long, thin picture large enough for every method.
	roughShortSide = 64
	// roughSamples is how many samples across make a pixel of a rough copy.
	roughSamples = 3
)

// roughen puts small copies in the place of a job's pictures. A method studies its pictures at
// their own size however small the result, which is too slow for a draft.
func (s *pictureCache) roughen(j *job, side int) {
	j.recipe.Pictures = slices.Clone(j.recipe.Pictures)
	for i, whole := range j.pictures {
		size := whole.Rect.Size()
		scale := max(float64(side)/float64(max(size.X, size.Y)), roughShortSide/float64(min(size.X, size.Y)))
		if scale >= 1 {
			continue
		}
		id := fmt.Sprint(j.recipe.Pictures[i].ID, " at ", side)
		small := s.remove(id)
		if small == nil {
			small = sampled(whole, int(float64(size.X)*scale+0.5), int(float64(size.Y)*scale+0.5))
		}
		s.held = append(s.held, decoded{id, small})
		j.recipe.Pictures[i].ID, j.pictures[i] = id, small
	}
}

// sampled shrinks a picture in a time that doesn't depend on its size.
func sampled(whole *image.NRGBA, width, height int) *image.NRGBA {
	const n = roughSamples
	small, sums := image.NewNRGBA(image.Rect(0, 0, width, height)), make([]int, 4*width)
	for y := range n * height {
		row := whole.Pix[(2*y+1)*whole.Rect.Dy()/(2*n*height)*whole.Stride:]
		for x := range n * width {
			from, to := row[(2*x+1)*whole.Rect.Dx()/(2*n*width)*4:][:4], sums[x/n*4:][:4]
			to[0], to[1], to[2], to[3] = to[0]+int(from[0]), to[1]+int(from[1]), to[2]+int(from[2]), to[3]+int(from[3])
		}
		if y%n == n-1 {
			for i, sum := range sums {
				small.Pix[y/n*small.Stride+i] = uint8(sum / (n * n))
			}
			clear(sums)
		}
	}
	return small
}
