package stored

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"unicode"

	"impasto/core/picture"
)

// The limits on a project.
const (
	maxProjectBytes = 600_000_000 // packed or unpacked
	maxEntries      = 1000
	// maxDirectoryBytes bounds what is read to list the entries, and so the time to refuse too many.
	maxDirectoryBytes = 1 << 20
)

const recipeEntry = "recipe.json"

// newYear1980 is ZIP's first day. With no clock in it, one work always gives one file.
const newYear1980 = 1<<5 | 1

var (
	errLargeProject = fmt.Errorf("the project is too large: it unpacks past the limit of %d MB", maxProjectBytes/1_000_000)
	errManyEntries  = fmt.Errorf("the project has too many entries: the limit is %d", maxEntries)
)

// picturePrefix starts the path, in a project, of the recipe's i-th picture. The rest of the
// path is only for people who unpack it.
func picturePrefix(i int) string { return fmt.Sprintf("pictures/%d-", i+1) }

// WriteProject writes the work as a project file: a ZIP of the recipe and the picture files as they
// are. One work always gives the same bytes. The pictures' IDs are left out.
func (w Work) WriteProject(out io.Writer) error {
	text, err := readable(w.Recipe)
	if err != nil {
		return err
	}
	total := len(text)
	for i, file := range w.Files {
		if len(file) > picture.MaxBytes && i < len(w.Recipe.Pictures) {
			return fmt.Errorf("%s is too large for a project: the limit for a file is %d MB", w.Recipe.Pictures[i].Title(), picture.MaxBytes/1_000_000)
		}
		total += len(file)
	}
	if total > maxProjectBytes-maxDirectoryBytes {
		return errLargeProject
	}
	archive := zip.NewWriter(out)
	add := func(name string, method uint16, content []byte) error {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: method, ModifiedDate: newYear1980}) //nolint:staticcheck // Modified would link time zones into the page.
		if err == nil {
			_, err = entry.Write(content)
		}
		return err
	}
	if err := add(recipeEntry, zip.Deflate, text); err != nil {
		return err
	}
	for i, p := range w.Recipe.Pictures {
		if w.file(i) == nil {
			continue
		}
		if err := add(picturePrefix(i)+plainName(p.Name), zip.Store, w.file(i)); err != nil {
			return err
		}
	}
	return archive.Close()
}

// plainName makes a name that any system can unpack.
func plainName(name string) string {
	const maxLetters = 60
	letters := []rune(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || strings.ContainsRune(`<>:"/\|?*`, r) {
			return '_'
		}
		return r
	}, name))
	return strings.TrimRight(string(letters[max(0, len(letters)-maxLetters):]), ". ")
}

func readProject(file picture.File) (Work, error) {
	entries, err := listEntries(file)
	if err != nil {
		return Work{}, err
	}
	// People unpack a project, edit it and pack the folder, which puts everything one level down.
	at := slices.IndexFunc(entries, func(e *zip.File) bool { return path.Base(e.Name) == recipeEntry })
	if at < 0 {
		return Work{}, errors.New("this ZIP is not a project: it holds no " + recipeEntry)
	}
	if entries[at].UncompressedSize64 > maxRecipeBytes {
		return Work{}, errLargeRecipe
	}
	text, err := unpack(entries[at])
	if err != nil {
		return Work{}, err
	}
	r, err := parseRecipe(text)
	if err != nil {
		return Work{}, err
	}
	work, folder := withoutFiles(r), strings.TrimSuffix(entries[at].Name, recipeEntry)
	for i := range work.Files {
		at := slices.IndexFunc(entries, func(e *zip.File) bool { return strings.HasPrefix(e.Name, folder+picturePrefix(i)) })
		if at < 0 {
			continue
		}
		if work.Files[i], err = unpack(entries[at]); err != nil {
			return Work{}, err
		}
	}
	return work, nil
}

// listEntries checks names and sizes before anything is unpacked.
func listEntries(file picture.File) ([]*zip.File, error) {
	if file.Size() > maxProjectBytes {
		return nil, errLargeProject
	}
	source := &rationed{file, maxDirectoryBytes}
	archive, err := zip.NewReader(source, file.Size())
	if source.left < 0 || archive != nil && len(archive.File) > maxEntries {
		return nil, errManyEntries
	}
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errors.New("the project is cut short or damaged; copy or download it again")
	}
	source.left = 2 * maxProjectBytes
	quota := uint64(maxProjectBytes)
	for _, e := range archive.File {
		e.Name = strings.TrimPrefix(strings.ReplaceAll(e.Name, `\`, "/"), "./") // as Windows PowerShell and tar write them
		if name := strings.TrimSuffix(e.Name, "/"); name != "" && (!fs.ValidPath(name) || strings.Contains(name, ":")) {
			return nil, fmt.Errorf("the project's entry %.60q leaves its folder", e.Name)
		}
		if e.UncompressedSize64 > quota {
			return nil, errLargeProject
		}
		if quota -= e.UncompressedSize64; e.UncompressedSize64 > picture.MaxBytes {
			return nil, fmt.Errorf("the project's entry %.60q unpacks past the limit of %d MB", e.Name, picture.MaxBytes/1_000_000)
		}
	}
	return archive.File, nil
}

// unpack relies on package zip to stop at the size that the entry declares.
func unpack(entry *zip.File) ([]byte, error) {
	const encrypted, bestRatio = 1, 1032 // deflate can do no better
	if entry.Flags&encrypted != 0 {
		return nil, errors.New("the project has a password; pack it again without one")
	}
	damaged := fmt.Errorf("the project's entry %.60q is damaged; copy or download the project again", entry.Name)
	r, err := entry.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, errors.New("the project is compressed in an unusual way; pack it again as a plain ZIP")
	}
	if err != nil || entry.UncompressedSize64/bestRatio > entry.CompressedSize64 {
		return nil, damaged
	}
	defer r.Close()
	content := make([]byte, entry.UncompressedSize64)
	if _, err := io.ReadFull(r, content); err != nil {
		return nil, damaged
	}
	if _, err := r.Read(make([]byte, 1)); err != io.EOF { // The checksum is compared at the end.
		return nil, damaged
	}
	return content, nil
}

// A rationed file fails once more than an allowance has been read.
type rationed struct {
	io.ReaderAt
	left int
}

func (r *rationed) ReadAt(p []byte, at int64) (int, error) {
	if r.left -= len(p); r.left < 0 {
		return 0, errManyEntries
	}
	return r.ReaderAt.ReadAt(p, at)
}
