package publish

import (
	"bytes"
	_ "embed"
	"html/template"
	"strings"
)

const summary = "Paint a photo with a painting's own brushwork, in your browser."

var (
	//go:embed pages.html
	pagesSource string
	//go:embed demos.css
	stylesheet []byte
)

// A page is what a template shows.
type page struct {
	Title, Description string
	// Root leads from the page to the site's top.
	Root string
	// Address and Image are for link previews, which want them whole.
	Address, Image string

	Demo  *demo
	Demos []*demo
}

// addPages adds each demo's page and one that lists them.
func (s *Site) addPages(demos []*demo) error {
	if len(demos) == 0 {
		return nil
	}
	// As part of an address, a link's "=" would be escaped.
	link := func(d *demo, page string) template.URL { return template.URL(page + "#" + d.Link) }
	templates, err := template.New("").Funcs(template.FuncMap{"link": link}).Parse(pagesSource)
	if err != nil {
		return err
	}
	add := func(folder, name, image string, p page) error {
		p.Root, p.Image = strings.Repeat("../", strings.Count(folder, "/")), escape(image)
		if s.address != "" {
			p.Address = s.address + escape(folder)
			p.Image = p.Address + p.Image
		}
		var file bytes.Buffer
		err := templates.ExecuteTemplate(&file, name, p)
		s.files[folder+"index.html"] = fixed(file.Bytes())
		return err
	}
	for _, d := range demos {
		if err := add("demos/"+d.Folder+"/", "demo", "preview.jpg", page{Title: d.Title, Description: d.Method.Summary, Demo: d}); err != nil {
			return err
		}
	}
	s.files["demos/demos.css"] = fixed(stylesheet)
	return add("demos/", "list", demos[0].Folder+"/preview.jpg", page{Title: "Demos", Description: summary, Demos: demos})
}
