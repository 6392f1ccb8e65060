package publish

import "encoding/json"

// museumsKey is the entry of gallery/index.json without which the page has no wall of famous paintings.
const museumsKey = "museums"

// museums are the addresses of the services that the wall asks.
var museums = map[string]string{
	"commons": "https://commons.wikimedia.org/w/api.php",
	"met":     "https://collectionapi.metmuseum.org/public/collection/",
}

// WithoutMuseums turns off the wall of famous paintings and its search. Call it before any file is read.
func (s *Site) WithoutMuseums() {
	whole := s.files[indexFile]
	s.files[indexFile] = func() ([]byte, error) {
		text, err := whole()
		if err != nil {
			return nil, err
		}
		var index map[string]json.RawMessage
		if err := json.Unmarshal(text, &index); err != nil {
			return nil, err
		}
		delete(index, museumsKey)
		return json.MarshalIndent(index, "", "  ")
	}
}
