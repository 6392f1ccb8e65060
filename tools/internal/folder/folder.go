// Package folder looks at folders as their owners do.
package folder

import (
	"io/fs"
	"os"
	"path"
	"strings"
)

// Files lists a folder's files by name, without those that a system keeps there for itself.
func Files(system fs.FS, folder string) (names []string, err error) {
	entries, err := fs.ReadDir(system, folder)
	for _, entry := range entries {
		name := entry.Name()
		if strings.HasPrefix(name, ".") || strings.EqualFold(name, "Thumbs.db") || strings.EqualFold(name, "desktop.ini") {
			continue
		}
		// A broken link is listed, so that its reader reports it.
		if info, err := fs.Stat(system, path.Join(folder, name)); err != nil || info.Mode().IsRegular() {
			names = append(names, name)
		}
	}
	return names, err
}

// Same reports whether two paths lead to one folder that exists.
func Same(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}
