// Package gallery reads the folder that a site is made from: photos/, paintings/, demos and credits.
package gallery

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"impasto/core/picture"
	"impasto/tools/internal/fault"
	"impasto/tools/internal/folder"
)

const demoExtension = ".impasto"

// A Gallery lists its items in the order of its credits, then by name.
type Gallery struct {
	Photos, Paintings, Demos []*Item
}

// An Item is a picture or a demo.
type Item struct {
	// Path is the item's place in the gallery, as in "photos/rose.png".
	Path          string
	Title, Credit string
	// Origin is what messages call the item.
	Origin string

	files fs.FS
	line  int // in the credits, or 0
}

// Read lists a gallery. The name is the folder's, for messages.
func Read(name string, files fs.FS) (*Gallery, error) {
	lists := map[string][]*Item{}
	for _, part := range []string{".", "photos", "paintings", "demos"} {
		names, err := folder.Files(files, part)
		if err != nil && (part == "." || !errors.Is(err, fs.ErrNotExist)) {
			return nil, fault.Reading(filepath.Join(name, part), err)
		}
		for _, file := range names {
			lists[part] = append(lists[part], &Item{
				Path: path.Join(part, file), Title: strings.TrimSuffix(file, path.Ext(file)),
				Origin: filepath.Join(name, part, file), files: files,
			})
		}
	}
	g := &Gallery{Photos: lists["photos"], Paintings: lists["paintings"]}
	for _, item := range slices.Concat(lists["."], lists["demos"]) {
		if strings.EqualFold(path.Ext(item.Path), demoExtension) {
			g.Demos = append(g.Demos, item)
		}
	}
	if len(g.Items()) == 0 {
		return nil, fmt.Errorf("%s is no gallery: it needs pictures in photos/ or paintings/, or %s demos", name, demoExtension)
	}
	for _, item := range lists["."] {
		if strings.EqualFold(item.Path, creditsFile) {
			return g, g.credit(item)
		}
	}
	return g, nil
}

// Items returns the photos, the paintings and the demos.
func (g *Gallery) Items() []*Item { return slices.Concat(g.Photos, g.Paintings, g.Demos) }

// Find returns the item at a path, or nil.
func (g *Gallery) Find(path string) *Item {
	for _, item := range g.Items() {
		if item.Path == path {
			return item
		}
	}
	return nil
}

// Content reads the item's file.
func (it *Item) Content() ([]byte, error) {
	if info, err := fs.Stat(it.files, it.Path); err == nil && info.Size() > picture.MaxBytes {
		return nil, fmt.Errorf("%s is too large: the limit for a file is %d MB", it.Origin, picture.MaxBytes/1_000_000)
	}
	content, err := fs.ReadFile(it.files, it.Path)
	if err != nil {
		return nil, fault.Reading(it.Origin, err)
	}
	return content, nil
}
