package publish

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"image"
	"net/url"
	"path"
	"slices"
	"strings"
	"sync"

	"impasto/tools/internal/gallery"
)

const serviceWorker = "sw.js"

// isOnDemand picks out what few visitors need: the decoders of rare formats, clips, the camera and the licences.
func isOnDemand(name string) bool {
	stem, _, _ := strings.Cut(path.Base(name), ".")
	return slices.Contains([]string{"decoder", "heif", "avif", "licences", "clip", "codec", "camera"}, stem)
}

// addRelease tells the service worker which files make up this release. site/offline/worker.ts
// reads the fields.
func (s *Site) addRelease() error {
	script, err := s.ReadFile(serviceWorker)
	if err != nil {
		return fmt.Errorf("the page lacks its %s: %w", serviceWorker, err)
	}
	s.files[serviceWorker] = sync.OnceValues(func() ([]byte, error) {
		hash, addresses := sha256.New(), []string{}
		for _, name := range slices.Sorted(slices.Values(s.shell)) {
			file, err := s.ReadFile(name)
			if err != nil {
				return nil, err
			}
			fmt.Fprintln(hash, name, len(file))
			hash.Write(file)
			addresses = append(addresses, escape(name))
		}
		release, err := json.Marshal(map[string]any{"id": fmt.Sprintf("%.8x", hash.Sum(nil)), "files": addresses})
		return fmt.Appendf(nil, "const RELEASE = %s;\n%s", release, script), err
	})
	return nil
}

// escape turns a file's path into its relative address.
func escape(name string) string {
	parts := strings.Split(name, "/")
	for i := range parts {
		parts[i] = url.PathEscape(parts[i])
	}
	return strings.Join(parts, "/")
}

// addManifest lets a browser install the page. Its icon is cut from a painting.
func (s *Site) addManifest(painting *gallery.Item) error {
	var icons []map[string]string
	for _, side := range []int{192, 512} {
		name := fmt.Sprintf("icon-%d.png", side)
		icons = append(icons, map[string]string{"src": name, "sizes": fmt.Sprintf("%dx%[1]d", side), "type": "image/png", "purpose": "any maskable"})
		s.addToShell(name, derive(painting, func(m *image.NRGBA) ([]byte, error) { return asPNG(square(m, side)) }))
	}
	manifest, err := json.MarshalIndent(map[string]any{
		"name": "Impasto", "description": summary, "start_url": "./", "display": "standalone",
		"background_color": "#202020", "icons": icons,
	}, "", "  ")
	s.addToShell("manifest.webmanifest", fixed(manifest))
	return err
}
