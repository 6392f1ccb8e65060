package publish

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"impasto/tools/internal/draft"
	"impasto/tools/internal/fault"
)

// ledger lists the files that a site's folder got from Impasto. Only those are replaced or removed.
const ledger = ".impasto-site"

// Write writes the site into a folder, in the place of an earlier one. It leaves other files alone,
// and touches nothing unless every file can be made.
func (s *Site) Write(folder string) error {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return fault.Writing(folder, err)
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		return fault.Writing(folder, err)
	}
	defer root.Close()
	var earlier []string
	if text, err := root.ReadFile(ledger); err == nil && json.Unmarshal(text, &earlier) != nil {
		return fmt.Errorf("%s is damaged; write the site to an empty folder", filepath.Join(folder, ledger))
	}
	if _, err := root.Lstat(missingPage); err == nil && !slices.Contains(earlier, missingPage) {
		delete(s.files, missingPage) // The owner has one.
	}
	for _, name := range s.names() {
		info, err := root.Lstat(name)
		switch {
		case err != nil && !errors.Is(err, fs.ErrNotExist):
			return fault.Writing(filepath.Join(folder, name), err)
		case err == nil && info.Size() > 0 && !slices.Contains(earlier, name):
			return fmt.Errorf("%s is in the way, and Impasto did not write it; move it, or choose another folder", filepath.Join(folder, name))
		}
		if _, err := s.ReadFile(name); err != nil {
			return err
		}
	}

	// Both lists stand in the ledger meanwhile, so that an interrupted run can be repeated.
	if err := record(folder, slices.Concat(earlier, s.names())); err != nil {
		return err
	}
	for _, name := range s.names() {
		file, err := s.ReadFile(name)
		if err == nil {
			err = draft.WriteFile(filepath.Join(folder, name), file)
		}
		if err != nil {
			return err
		}
	}
	for _, name := range earlier {
		// Removing a folder fails, and so ends the climb, unless it is empty.
		for s.files[name] == nil && name != "." && root.Remove(name) == nil {
			name = path.Dir(name)
		}
	}
	return record(folder, s.names())
}

func record(folder string, names []string) error {
	text, err := json.MarshalIndent(names, "", "")
	if err != nil {
		return err
	}
	return draft.WriteFile(filepath.Join(folder, ledger), text)
}
