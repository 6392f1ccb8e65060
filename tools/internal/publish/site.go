// Package publish makes a complete static site from the compiled page and a gallery.
package publish

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"impasto/tools/internal/gallery"
)

// galleryFolder holds a site's pictures. A recipe's gallery paths start there.
const galleryFolder = "gallery"

// A Site is a set of files. Those that take work are made when they are first read.
type Site struct {
	files map[string]content
	// shell lists the files that a browser keeps for use offline.
	shell []string
	// address is where the site will stand, with a final slash. It may be empty.
	address string
}

type content func() ([]byte, error)

func fixed(file []byte) content { return func() ([]byte, error) { return file, nil } }

// New plans a site. The app is the compiled page, with the built-in gallery in it; that stands in
// for whatever the owner's gallery lacks, and is the whole gallery when the owner's is nil.
func New(ctx context.Context, app fs.FS, own *gallery.Gallery, address string) (*Site, error) {
	if _, err := fs.Stat(app, "index.html"); err != nil {
		return nil, errors.New("this program was built without the page; build it with make build or make install")
	}
	samples, _ := fs.Sub(app, galleryFolder) // fails only for an invalid path
	builtIn, err := gallery.Read("the built-in gallery", samples)
	if err != nil {
		return nil, err
	}
	g := *builtIn
	if own != nil {
		g.Demos = own.Demos
		if len(own.Photos) > 0 {
			g.Photos = own.Photos
		}
		if len(own.Paintings) > 0 {
			g.Paintings = own.Paintings
		}
	}

	// GitHub Pages would otherwise leave out files whose names start with an underscore.
	s := &Site{files: map[string]content{".nojekyll": fixed(nil)}, address: address}
	for _, step := range []func() error{
		func() error { return s.addApp(app) },
		func() error { return s.addShelf(&g, own == nil || len(own.Photos) == 0) },
		func() error { return s.addDemos(ctx, &g, builtIn) },
		func() error { return s.addManifest(g.Paintings[0]) },
		s.addMissingPage,
		s.addRelease,
	} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// ReadFile returns one of the site's files.
func (s *Site) ReadFile(name string) ([]byte, error) {
	if s.files[name] == nil {
		return nil, fs.ErrNotExist
	}
	return s.files[name]()
}

func (s *Site) names() []string { return slices.Sorted(maps.Keys(s.files)) }

// addToShell adds a file that is kept for use offline.
func (s *Site) addToShell(name string, c content) {
	s.files[name], s.shell = c, append(s.shell, name)
}

func (s *Site) addApp(app fs.FS) error {
	err := fs.WalkDir(app, ".", func(name string, entry fs.DirEntry, err error) error {
		read := func() ([]byte, error) { return fs.ReadFile(app, name) }
		switch {
		case err != nil:
			return err
		case name == galleryFolder:
			return fs.SkipDir
		case entry.IsDir() || strings.HasPrefix(name, "."):
		case name == serviceWorker || isOnDemand(name):
			s.files[name] = read
		default:
			s.addToShell(name, read)
		}
		return nil
	})
	if err != nil {
		return err
	}
	page, err := s.ReadFile("index.html")
	s.addToShell("embed.html", fixed([]byte(strings.Replace(string(page), "<body", "<body data-embed", 1))))
	return err
}
