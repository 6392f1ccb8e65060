package publish

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"image"
	"path"
	"regexp"
	"strings"
	"sync"

	"impasto/core"
	"impasto/core/picture"
	"impasto/core/picture/decode"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
	"impasto/tools/internal/gallery"
)

// previewSide is the long side of a demo's preview, whatever the size of its pictures.
const previewSide = 1024

// A demo is a project with a page of its own. The templates read its exported fields.
type demo struct {
	*gallery.Item
	// Folder is the page's, under demos/.
	Folder string
	Method recipe.Spec
	// Link is the fragment that opens the demo in the editor.
	Link    string
	Sources []source
}

// A source is a picture that a demo is made from.
type source struct {
	Role                     recipe.Role
	Title, Credit, Thumbnail string
}

func (s *Site) addDemos(ctx context.Context, g, builtIn *gallery.Gallery) error {
	var demos []*demo
	taken := map[string]bool{}
	for _, item := range g.Demos {
		d := &demo{Item: item, Folder: folderFor(item, taken)}
		file, err := item.Content()
		if err != nil {
			return err
		}
		work, err := stored.Open(item.Origin, bytes.NewReader(file))
		if err != nil {
			return err
		}
		if err := s.addDemo(ctx, d, work, g, builtIn); err != nil {
			return fmt.Errorf("%s: %w", item.Origin, err)
		}
		demos = append(demos, d)
	}
	return s.addPages(demos)
}

var notInAddress = regexp.MustCompile(`[^\pL\pN]+`)

// folderFor makes a name that every host and file system takes.
func folderFor(item *gallery.Item, taken map[string]bool) string {
	stem := strings.TrimSuffix(path.Base(item.Path), path.Ext(item.Path))
	stem = cmp.Or(strings.Trim(notInAddress.ReplaceAllString(strings.ToLower(stem), "-"), "-"), "demo")
	name := stem
	for n := 2; taken[name]; n++ {
		name = fmt.Sprint(stem, "-", n)
	}
	taken[name] = true
	return name
}

// addDemo gives each of the work's pictures a place in the site's gallery, so that a short link opens it.
func (s *Site) addDemo(ctx context.Context, d *demo, work stored.Work, g, builtIn *gallery.Gallery) (err error) {
	r := work.Recipe
	if d.Method, err = core.Describe(r.Method); err != nil {
		return err
	}
	if err := d.Method.Validate(r); err != nil {
		return err
	}
	for i := range r.Pictures {
		p := &r.Pictures[i]
		item := cmp.Or(g.Find(p.Gallery), builtIn.Find(p.Gallery))
		if item == nil && work.Files[i] == nil {
			return fmt.Errorf("%s is neither in the demo nor in the gallery; save the project again", p.Title())
		}
		if work.Files[i] == nil {
			if work.Files[i], err = item.Content(); err != nil {
				return err
			}
		}
		header, err := picture.Inspect(p.Title(), bytes.NewReader(work.Files[i]))
		if err != nil {
			return err
		}
		if item = twinOf(work.Files[i], item, g); item != nil {
			p.Gallery = item.Path
		} else {
			p.Gallery = fmt.Sprintf("demos/%s/%d.%s", d.Folder, i+1, strings.ToLower(header.Format))
		}
		p.URL, s.files[path.Join(galleryFolder, p.Gallery)] = "", fixed(work.Files[i])
		d.Sources = append(d.Sources, s.describe(*p, item))
	}
	if d.Link, err = (stored.Work{Recipe: r}).Link(); err != nil {
		return err
	}
	s.files["demos/"+d.Folder+"/preview.jpg"] = sync.OnceValues(func() ([]byte, error) {
		result, err := preview(ctx, work)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", d.Origin, err)
		}
		return asJPEG(result)
	})
	return nil
}

// twinOf returns the item that has the file's content, trying the likely one first, or nil.
func twinOf(file []byte, likely *gallery.Item, g *gallery.Gallery) *gallery.Item {
	for _, item := range append([]*gallery.Item{likely}, g.Items()...) {
		if item == nil {
			continue
		}
		if content, err := item.Content(); err == nil && bytes.Equal(content, file) {
			return item
		}
	}
	return nil
}

func (s *Site) describe(p recipe.Picture, item *gallery.Item) source {
	if item == nil {
		return source{Role: p.Role, Title: p.Title()}
	}
	described := source{Role: p.Role, Title: item.Title, Credit: item.Credit}
	if s.files[thumbnailOf(item)] != nil {
		described.Thumbnail = "../../" + escape(thumbnailOf(item))
	}
	return described
}

func preview(ctx context.Context, work stored.Work) (result *image.NRGBA, err error) {
	r, pictures := work.Recipe, make([]*image.NRGBA, len(work.Files))
	for i, file := range work.Files {
		if pictures[i], _, err = decode.Picture(r.Pictures[i].Title(), file); err != nil {
			return nil, err
		}
	}
	r.Size = previewSide
	return new(core.Studio).Render(ctx, r, pictures...)
}
