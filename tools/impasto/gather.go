package main

import (
	"context"
	"fmt"
	"io/fs"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"impasto/core/recipe"
	"impasto/tools/internal/fault"
)

const fetchTimeout = 2 * time.Minute

// gather finds the files of the pictures that did not travel with the recipe.
func (r *replay) gather(ctx context.Context) (err error) {
	var roles, flags []string // of those that the user can supply
	for i, in := range r.inputs {
		switch {
		case in.file != nil || in.path != "":
		case in.Gallery != "":
			err = r.fromGallery(in)
		case in.URL != "" && r.fetch:
			in.file, err = download(ctx, in.URL)
		case in.URL != "":
			err = fmt.Errorf("the %s is at %.200s; add --fetch to download it", in.Role, in.URL)
		case i == r.first(in.Role) && slices.Contains([]recipe.Role{recipe.Photo, recipe.Painting, recipe.Mask}, in.Role):
			roles, flags = append(roles, string(in.Role)), append(flags, fmt.Sprintf("--%s FILE", in.Role))
		default:
			err = fmt.Errorf("the recipe came without its picture %d, a %s; use a project file, which holds them all", i+1, in.Role)
		}
		if err != nil {
			return err
		}
	}
	if roles != nil {
		return fmt.Errorf("the recipe came without its %s; add %s", strings.Join(roles, " and "), strings.Join(flags, " "))
	}
	return nil
}

func (r *replay) fromGallery(in *input) (err error) {
	if r.gallery != "" {
		in.path = filepath.Join(r.gallery, filepath.FromSlash(in.Gallery))
		return nil
	}
	if in.file, err = fs.ReadFile(r.app, "gallery/"+in.Gallery); err != nil {
		return fmt.Errorf("the built-in gallery has no %.80q; give the site's gallery folder with --gallery DIR", in.Gallery)
	}
	return nil
}

func download(ctx context.Context, address string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, fetchTimeout)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("can't download %.200s: the server answers %s", address, response.Status)
	}
	content, err := drain(response.Body)
	if err != nil {
		return nil, fault.Reading(address, err)
	}
	return content, nil
}
