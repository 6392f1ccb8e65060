package publish

import (
	"bytes"
	_ "embed"
	"html/template"
)

// missingPage is what most hosts send for a file that they lack. Without it some send index.html, as a success.
const missingPage = "404.html"

// missingTemplate loads nothing, since it is shown at any depth.
//
//go:embed 404.html
var missingTemplate string

func (s *Site) addMissingPage() error {
	var page bytes.Buffer
	err := template.Must(template.New("").Parse(missingTemplate)).Execute(&page, s.address)
	s.files[missingPage] = fixed(page.Bytes())
	return err
}
