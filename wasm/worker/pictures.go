//go:build js

package main

import (
	"image"
	"runtime"
	"slices"

	"impasto/core/picture"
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
	held     []decoded // least recently used first
	decoders semaphore
}

type decoded struct {
	id     string
	pixels *image.NRGBA
}

func newPictureCache() pictureCache { return pictureCache{decoders: make(semaphore, decodersAtOnce)} }

// open puts the call's one file in the cache, ready to be painted.
func (s *pictureCache) open(c *host.Call, _ protocol.Still) (protocol.Opened, error) {
	pixels, header, err := s.decode(c, 0)
	if err != nil {
		return protocol.Opened{}, err
	}
	file := c.Files[0]
	s.remove(file.ID)
	s.held = append(s.held, decoded{file.ID, pixels})
	if notice := header.Notice(file.Name); notice != "" {
		c.Notice(notice + ".")
	}
	return protocol.Opened{HasRecipe: header.HasRecipe}, nil
}

// load returns the pixels of a call's first n files.
func (s *pictureCache) load(c *host.Call, n int) (all []*image.NRGBA, err error) {
	all = make([]*image.NRGBA, n)
	for i := range all {
		if all[i] = s.remove(c.Files[i].ID); all[i] == nil {
			if all[i], _, err = s.decode(c, i); err != nil {
				return nil, err
			}
		}
		s.held = append(s.held, decoded{c.Files[i].ID, all[i]})
	}
	s.trim(len(all))
	return all, nil
}

func (s *pictureCache) remove(id string) (pixels *image.NRGBA) {
	if i := slices.IndexFunc(s.held, func(d decoded) bool { return d.id == id }); i >= 0 {
		pixels = s.held[i].pixels
		s.held = slices.Delete(s.held, i, i+1)
	}
	return pixels
}

// trim keeps the latest few pictures, and as many others as fit the budget.
func (s *pictureCache) trim(latest int) {
	total := 0
	for i := len(s.held) - 1 - latest; i >= 0; i-- {
		if total += len(s.held[i].pixels.Pix); total > cacheBudget {
			s.held = slices.Delete(s.held, 0, i+1)
			return
		}
	}
}

// decode checks a call's i-th file and has the browser read it.
func (s *pictureCache) decode(c *host.Call, i int) (*image.NRGBA, picture.Header, error) {
	name := c.Files[i].Name
	header, reader, err := picture.InspectForPage(name, c.Reader(i))
	if err == nil {
		err = s.decoders.acquire(c)
	}
	if err != nil {
		return nil, header, err
	}
	defer s.decoders.release()

	kept := within(image.Pt(header.Kept()), c.MaxPixels)
	if 4*kept.X*kept.Y > largePicture {
		s.trim(decodersAtOnce)
		runtime.GC() // The last large photo's memory then serves this one.
	}
	pixels := image.NewNRGBA(image.Rectangle{Max: kept})
	return pixels, header, c.Decode(i, pixels, image.Pt(header.Width, header.Height), reader)
}
