// Package draft writes files whole or not at all.
package draft

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"impasto/tools/internal/fault"
)

// A File is written under a temporary name, and takes its real one on Commit.
type File struct {
	file *os.File
	name string // as the user gave it
	// target is where the file goes. It is empty for a device or a pipe, which is written directly.
	target string
}

// unfinished holds the temporary files that exist.
var unfinished = struct {
	sync.Mutex
	files map[*os.File]bool
}{files: map[*os.File]bool{}}

// Create starts a file, which proves that it can be written. What is there stays until Commit.
func Create(name string) (*File, error) {
	f := &File{name: name, target: name}
	if err := f.open(); err != nil {
		return nil, fault.Writing(name, err)
	}
	return f, nil
}

func (f *File) open() error {
	old, err := os.Stat(f.name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return f.openTemporary(0o666)
	case err != nil:
		return err
	case old.IsDir():
		return errors.New("it is a folder")
	}
	// A rename would replace a read-only file, so try the file itself.
	if f.file, err = os.OpenFile(f.name, os.O_WRONLY, 0); err != nil || !old.Mode().IsRegular() {
		f.target = ""
		return err
	}
	f.file.Close()
	if f.target, err = filepath.EvalSymlinks(f.name); err != nil {
		return err
	}
	return f.openTemporary(old.Mode().Perm())
}

func (f *File) openTemporary(mode fs.FileMode) (err error) {
	unfinished.Lock()
	defer unfinished.Unlock()
	path := filepath.Join(filepath.Dir(f.target), ".impasto-"+rand.Text()+".part")
	f.file, err = os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if errors.Is(err, fs.ErrNotExist) {
		return errors.New("its folder does not exist")
	}
	if err == nil {
		unfinished.files[f.file] = true
	}
	return err
}

// Path is where the file lies until Commit, for another program to read or write it.
func (f *File) Path() string { return f.file.Name() }

func (f *File) Write(p []byte) (int, error) {
	n, err := f.file.Write(p)
	if err != nil {
		err = fault.Writing(f.name, err)
	}
	return n, err
}

// Commit puts the file in its place.
func (f *File) Commit() error {
	defer f.Discard()
	unfinished.Lock()
	defer unfinished.Unlock()
	err := f.file.Close()
	if err == nil && f.target != "" {
		err = os.Rename(f.file.Name(), f.target)
	}
	if err != nil {
		return fault.Writing(f.name, err)
	}
	delete(unfinished.files, f.file)
	return nil
}

// Discard removes the file unless it was committed.
func (f *File) Discard() {
	unfinished.Lock()
	defer unfinished.Unlock()
	remove(f.file)
}

// Abandon removes every unfinished file and holds up all further work on files, for a program
// that is about to exit.
func Abandon() {
	unfinished.Lock()
	for file := range unfinished.files {
		remove(file)
	}
}

func remove(file *os.File) {
	file.Close()
	if unfinished.files[file] {
		os.Remove(file.Name())
		delete(unfinished.files, file)
	}
}

// WriteFile writes a whole file, and any folders that lead to it.
func WriteFile(name string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return fault.Writing(name, err)
	}
	f, err := Create(name)
	if err != nil {
		return err
	}
	defer f.Discard()
	if _, err := f.Write(content); err != nil {
		return err
	}
	return f.Commit()
}
