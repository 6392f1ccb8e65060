//go:build js

package main

import (
	"image"
	"runtime"

	"golang.org/x/sync/semaphore"

	"impasto/core/picture"
	"impasto/internal/lru"
	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

const (
	// cacheBudget is how many bytes of pictures stay decoded beside those that a call uses.
	cacheBudget = 8 << 20
	// largePicture is the bytes from which a picture is worth a collection before it is decoded.
	largePicture = 16 << 20
	// decodersAtOnce lets a photo and a painting decode side by side, and no more: each holds a
	// second copy of its pixels meanwhile.
	decodersAtOnce = 2
)

// A pictureCache keeps decoded pictures by ID.
type pictureCache struct {
	held     lru.List[string, *image.NRGBA]
	decoders *semaphore.Weighted
}

func newPictureCache() pictureCache {
	return pictureCache{decoders: semaphore.NewWeighted(decodersAtOnce)}
}

// open puts the call's one file in the cache, ready to be painted.
func (s *pictureCache) open(c *host.Call, _ protocol.Still) (protocol.Opened, error) {
	pixels, header, err := s.decode(c, 0)
	if err != nil {
		return protocol.Opened{}, err
	}
	file := c.Files[0]
	s.held.Put(file.ID, pixels, len(pixels.Pix))
	if notice := header.Notice(file.Name); notice != "" {
		c.Notice(notice + ".")
	}
	return protocol.Opened{HasRecipe: header.HasRecipe}, nil
}

// load returns the pixels of a call's first n files.
func (s *pictureCache) load(c *host.Call, n int) (all []*image.NRGBA, err error) {
	all = make([]*image.NRGBA, n)
	for i := range all {
		if all[i], err = s.picture(c, i); err != nil {
			return nil, err
		}
	}
	s.held.Trim(n, cacheBudget)
	return all, nil
}

// picture returns the pixels of a call's i-th file, and pushes no other picture out.
func (s *pictureCache) picture(c *host.Call, i int) (*image.NRGBA, error) {
	if pixels, ok := s.held.Get(c.Files[i].ID); ok {
		return pixels, nil
	}
	pixels, _, err := s.decode(c, i)
	if err == nil {
		s.held.Put(c.Files[i].ID, pixels, len(pixels.Pix))
	}
	return pixels, err
}

// decode checks a call's i-th file and has the browser read it.
func (s *pictureCache) decode(c *host.Call, i int) (*image.NRGBA, picture.Header, error) {
	name := c.Files[i].Name
	header, reader, err := picture.InspectForPage(name, c.Reader(i))
	if err == nil {
		err = s.decoders.Acquire(c, 1)
	}
	if err != nil {
		return nil, header, err
	}
	defer s.decoders.Release(1)

	kept := within(image.Pt(header.Kept()), c.MaxPixels)
	if 4*kept.X*kept.Y > largePicture {
		s.held.Trim(decodersAtOnce, cacheBudget)
		runtime.GC() // The last large photo's memory then serves this one.
	}
	pixels := image.NewNRGBA(image.Rectangle{Max: kept})
	return pixels, header, c.Decode(i, pixels, image.Pt(header.Width, header.Height), reader)
}
