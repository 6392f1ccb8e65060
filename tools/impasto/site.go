package main

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"impasto/tools/internal/folder"
	"impasto/tools/internal/gallery"
	"impasto/tools/internal/publish"
)

func (c *console) siteCommand() command {
	const operands = "OUT_DIR"
	var source, address string
	var noMuseums bool
	options := []option{
		{"gallery", "DIR", "A folder with photos/, paintings/, credits.txt and .impasto demos. The default is the built-in gallery.", text(&source)},
		{"url", "ADDRESS", "Where the site will stand. Link previews need it to find their pictures.", siteAddress(&address)},
		noMuseumsOption(&noMuseums),
	}
	return command{"site", operands, "Write the page, a gallery and its demos as a static site.", options, func(ctx context.Context, l line) (err error) {
		if err := l.apply(options, 1, 1, operands); err != nil {
			return err
		}
		var own *gallery.Gallery
		if source != "" {
			if folder.Same(source, filepath.Join(l.words[0], "gallery")) {
				return fmt.Errorf("the site would be written over its gallery, %s; choose another folder", source)
			}
			if own, err = gallery.Read(source, os.DirFS(source)); err != nil {
				return err
			}
		}
		site, err := publish.New(ctx, c.app, own, address)
		if err != nil {
			return err
		}
		if noMuseums {
			site.WithoutMuseums()
		}
		return site.Write(l.words[0])
	}}
}

func noMuseumsOption(into *bool) option {
	return option{"no-museums", "", "Leave out the wall of famous paintings and its search, which ask other hosts.", toggle(into)}
}

func siteAddress(into *string) func(string) error {
	return func(value string) error {
		u, err := url.Parse(value)
		if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || strings.ContainsAny(value, "?#") {
			return errors.New("must be the address of a folder, as in https://example.org/impasto/")
		}
		*into = strings.TrimSuffix(u.String(), "/") + "/"
		return nil
	}
}
