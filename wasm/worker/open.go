//go:build js

package main

import (
	"context"
	"io"

	"impasto/core"
	"impasto/core/picture"
	"impasto/core/picture/encode"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
	"impasto/internal/abstract"
)

// opened says what a file or a link turned out to hold: a picture, a recipe, or both.
type opened struct {
	Size   *size          `json:"size,omitempty"`
	Recipe *recipe.Recipe `json:"recipe,omitempty"`
}

// open reads the call's one file. A picture goes on the shelf, ready to be painted.
func (k *conductor) open(ctx context.Context, c *call) (opened, error) {
	file := c.Files[0]
	if stored.IsWork(c.reader(0)) {
		return c.unpack(stored.Open(file.Name, c.reader(0)))
	}
	pixels, header, err := k.shelf.decode(ctx, c, 0)
	if err != nil {
		return opened{}, err
	}
	k.shelf.remove(file.ID)
	k.shelf.held = append(k.shelf.held, decoded{file.ID, pixels})
	if notice := header.Notice(file.Name); notice != "" {
		c.notice(notice + ".")
	}
	var answer opened
	if header.Format == "PNG" {
		if text := picture.RecipeOf(head(c.reader(0))); text != nil {
			r, err := stored.ParseRecipe(file.Name, text)
			answer, _ = c.unpack(stored.Work{Recipe: r}, err) // With a bad recipe it is still a picture.
		}
	}
	answer.Size = &size{pixels.Rect.Dx(), pixels.Rect.Dy()}
	return answer, nil
}

// unpack checks a work and sends the page the files that it carries.
func (c *call) unpack(work stored.Work, err error) (opened, error) {
	if err != nil {
		return opened{}, err
	}
	spec, err := core.Describe(work.Recipe.Method)
	if err == nil {
		err = spec.Validate(work.Recipe)
	}
	if err != nil {
		return opened{}, err
	}
	for i, content := range work.Files {
		if content != nil {
			c.reportRows("enclosure", i, content, len(content), 0, 1)
		}
	}
	return opened{Recipe: &work.Recipe}, nil
}

// work returns the call's recipe with its files. An empty file stands for one that is left out.
func (c *call) work() (stored.Work, error) {
	work := stored.Work{Recipe: c.Recipe, Files: make([][]byte, len(c.Files))}
	for i, file := range c.Files {
		if file.Size == 0 {
			continue
		}
		work.Files[i] = make([]byte, file.Size)
		if _, err := c.reader(i).ReadAt(work.Files[i], 0); err != nil {
			return work, err
		}
	}
	return work, nil
}

type link struct {
	Fragment string `json:"fragment"`
	// Safe is the length of address that chat apps pass on whole.
	Safe int `json:"safe"`
}

func writeLink(c *call) (link, error) {
	work, err := c.work()
	if err != nil {
		return link{}, err
	}
	fragment, err := work.Link()
	return link{fragment, stored.ChatLinkLength}, err
}

func writeProject(c *call) error {
	work, err := c.work()
	if err != nil {
		return err
	}
	return c.writeFile(work.WriteProject)
}

func drawAbstract(c *call) error {
	return c.writeFile(func(w io.Writer) error { return encode.PNG(w, abstract.Draw(uint64(c.Seed), 1024, 768), nil) })
}

func vary(c *call) ([]recipe.Variation, error) {
	spec, err := core.Describe(c.Recipe.Method)
	if err != nil {
		return nil, err
	}
	return spec.Variations(c.Recipe, 0), nil
}
