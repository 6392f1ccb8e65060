//go:build js && !paintonly

package main

import (
	"image"
	"slices"

	"impasto/core"
	"impasto/core/progress"
	"impasto/core/recipe"
	"impasto/internal/pico"
	"impasto/wasm/internal/host"
	"impasto/wasm/internal/protocol"
)

// A feeder gives a clip that is being painted the frames that it has asked the page for.
type feeder struct {
	wanted int
	frames chan core.Frame
}

// A filmer is the part of the conductor that paints clips.
type filmer struct {
	*conductor
	feeders map[int]*feeder // by session
}

func (k *conductor) serveClips() {
	f := filmer{k, map[int]*feeder{}}
	host.Handle(protocol.Film, f.film)
	host.Handle(protocol.Feed, f.feed)
}

// film paints a clip. It has a studio of its own, so that edits go on meanwhile.
func (k filmer) film(c *host.Call, f protocol.Filming) (none protocol.None, err error) {
	pictures, err := k.pictures.load(c, len(f.Recipe.Pictures)-1)
	if err != nil {
		return none, err
	}
	photo := slices.IndexFunc(f.Recipe.Pictures, func(p recipe.Picture) bool { return p.Role == recipe.Photo })
	pictures = slices.Insert(pictures, max(0, photo), nil)
	studio, from := &newStudio(k.workers).studio, &feeder{frames: make(chan core.Frame, 1)}
	studio.Watcher, k.feeders[f.Session] = progress.Watcher{Notice: c.Notice}, from
	defer delete(k.feeders, f.Session)

	if len(c.Files) == len(pictures) {
		if studio.FindFaces, err = detector(c, len(c.Files)-1); err != nil {
			return none, err
		}
	}
	render := studio.RenderClip
	if f.Live {
		render = studio.RenderLive
	}
	for painted, err := range render(c, f.Recipe, func(yield func(core.Frame, error) bool) { from.read(c, yield) }, pictures...) {
		if err != nil {
			return none, err
		}
		c.AttachRows(protocol.Filmed.With(protocol.Stamp{Size: protocol.Size(painted.Picture.Rect.Size()), Time: painted.Time}), painted.Picture)
	}
	return none, nil
}

// detector finds faces with the cascade in a call's i-th file.
func detector(c *host.Call, i int) (func(*image.NRGBA) []recipe.Mark, error) {
	file := make([]byte, c.Files[i].Size)
	if _, err := c.Reader(i).ReadAt(file, 0); err != nil {
		return nil, err
	}
	cascade, err := pico.Parse(file)
	return func(frame *image.NRGBA) []recipe.Mark { return cascade.Find(pico.Grey(frame)) }, err
}

func (f *feeder) read(c *host.Call, yield func(core.Frame, error) bool) {
	for count := 0; ; count++ {
		f.wanted = count
		c.Report(protocol.Want.With(count))
		select {
		case frame := <-f.frames:
			if frame.Picture.Rect.Empty() || !yield(frame, nil) {
				return
			}
		case <-c.Done():
			yield(core.Frame{}, c.Err())
			return
		}
	}
}

// feed passes a frame on, unless it was meant for a conductor that has since been replaced.
func (k filmer) feed(c *host.Call, f protocol.Feeding) (none protocol.None, err error) {
	to := k.feeders[f.Session]
	if to == nil || to.wanted != f.Count {
		return none, nil
	}
	frame := core.Frame{Picture: image.NewNRGBA(image.Rectangle{Max: image.Point(f.Frame.Size)}), Time: f.Frame.Time}
	if len(frame.Picture.Pix) > 0 {
		_, err = c.Reader(0).ReadAt(frame.Picture.Pix, 0)
	}
	if err == nil {
		to.wanted = -1
		to.frames <- frame
	}
	return none, err
}
