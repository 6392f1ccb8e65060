// Package fault words the file system's errors for the user.
package fault

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// Reading says that a file can't be read, and why.
func Reading(name string, err error) error { return fmt.Errorf("can't read %s: %w", name, cause(err)) }

// Writing says that a file can't be written, and why.
func Writing(name string, err error) error { return fmt.Errorf("can't write %s: %w", name, cause(err)) }

// cause drops the system call and the path, which may be that of a temporary file.
func cause(err error) error {
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		return onPath.Err
	}
	if onLink, ok := errors.AsType[*os.LinkError](err); ok {
		return onLink.Err
	}
	return err
}
