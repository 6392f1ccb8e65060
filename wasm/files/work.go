//go:build js

package main

import (
	"errors"

	"impasto/core"
	"impasto/core/picture"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
	"impasto/wasm/internal/host"
)

// A document is the argument or the answer of a call that deals in a recipe.
type document struct {
	Recipe *recipe.Recipe `json:"recipe,omitempty"`
}

type suspect struct {
	// Picture says that the file is a PNG known to carry a recipe.
	Picture bool `json:"picture"`
}

// unpack reads the work in the call's one file. A file of another kind gives an empty document.
func unpack(c *host.Call, args suspect) (any, error) {
	header, _ := picture.Inspect("", c.Reader(0)) // A picture that the page couldn't read is still one.
	work, err := stored.Open(c.Files[0].Name, c.Reader(0))
	if errors.Is(err, stored.ErrNoWork) || header.HasRecipe && !args.Picture {
		return document{}, nil
	}
	if err != nil {
		return nil, err
	}
	return handOver(c, work)
}

type address struct {
	Link string `json:"link"`
}

func follow(c *host.Call, args address) (any, error) {
	work, err := stored.ParseLink(args.Link)
	if err != nil {
		return nil, err
	}
	return handOver(c, work)
}

// handOver checks a work and sends the page the files that it carries.
func handOver(c *host.Call, work stored.Work) (any, error) {
	spec, err := core.Describe(work.Recipe.Method)
	if err == nil {
		err = spec.Validate(work.Recipe)
	}
	if err != nil {
		return nil, err
	}
	for i, content := range work.Files {
		if content != nil {
			c.ReportBytes("enclosure", i, content)
		}
	}
	return document{&work.Recipe}, nil
}

// gather returns a recipe with the call's files. An empty file stands for one that is left out.
func gather(c *host.Call, d document) (stored.Work, error) {
	work := stored.Work{Recipe: *d.Recipe, Files: make([][]byte, len(c.Files))}
	for i, file := range c.Files {
		if file.Size == 0 {
			continue
		}
		work.Files[i] = make([]byte, file.Size)
		if _, err := c.Reader(i).ReadAt(work.Files[i], 0); err != nil {
			return work, err
		}
	}
	return work, nil
}

// chatLinkLength is the length past which some chat apps cut or refuse a message.
const chatLinkLength = 2000

type link struct {
	Fragment string `json:"fragment"`
	// Safe is the length of address that chat apps pass on whole.
	Safe int `json:"safe"`
}

func writeLink(c *host.Call, d document) (any, error) {
	work, err := gather(c, d)
	if err != nil {
		return nil, err
	}
	fragment, err := work.Link()
	return link{fragment, chatLinkLength}, err
}

func writeProject(c *host.Call, d document) (any, error) {
	work, err := gather(c, d)
	if err != nil {
		return nil, err
	}
	return yield(c, work.WriteProject)
}
