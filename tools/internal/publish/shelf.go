package publish

import (
	"encoding/json"
	"image"
	"path"
	"strings"

	"impasto/tools/internal/gallery"
)

const (
	indexFile     = galleryFolder + "/index.json"
	thumbnailSide = 192
	// offlineBudget is how many bytes of each shelf's pictures a browser fetches ahead of use.
	// The first picture is always among them.
	offlineBudget = 6 << 20
)

// A shelved picture is an entry of gallery/index.json, which the page reads.
type shelved struct {
	Path      string `json:"path"`
	Title     string `json:"title"`
	Credit    string `json:"credit"`
	Thumbnail string `json:"thumbnail"`
}

// addShelf lists the gallery. The built-in photos are faceless, so the page need not search them.
func (s *Site) addShelf(g *gallery.Gallery, faceless bool) error {
	index := map[string]any{"demos": len(g.Demos) > 0, "faceless": faceless, museumsKey: museums}
	for name, items := range map[string][]*gallery.Item{"photos": g.Photos, "paintings": g.Paintings} {
		shelf, spent := []shelved{}, 0
		for i, item := range items {
			file, err := item.Content()
			if err != nil {
				return err
			}
			s.files[placeOf(item)] = item.Content
			if spent += len(file); i == 0 || spent <= offlineBudget {
				s.shell = append(s.shell, placeOf(item))
			}
			shelf = append(shelf, shelved{item.Path, item.Title, item.Credit, strings.TrimPrefix(thumbnailOf(item), galleryFolder+"/")})
			s.addToShell(thumbnailOf(item), derive(item, func(m *image.NRGBA) ([]byte, error) { return asJPEG(square(m, thumbnailSide)) }))
		}
		index[name] = shelf
	}
	text, err := json.MarshalIndent(index, "", "  ")
	s.addToShell(indexFile, fixed(text))
	return err
}

func placeOf(item *gallery.Item) string { return path.Join(galleryFolder, item.Path) }
func thumbnailOf(item *gallery.Item) string {
	return path.Join(galleryFolder, "thumbnails", item.Path+".jpg")
}
