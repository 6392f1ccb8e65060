package main

import (
	"image"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"

	"impasto/core"
	"impasto/core/recipe"
	"impasto/core/recipe/stored"
)

func linkTo(photo, painting recipe.Picture) string {
	photo.Role, painting.Role = recipe.Photo, recipe.Painting
	return "https://example.org/impasto/#" + must(stored.Work{Recipe: recipe.Recipe{Method: "paint", Pictures: []recipe.Picture{photo, painting}}}.Link())
}

func TestProjectsAndLinksGiveTheSamePixels(t *testing.T) {
	enter(t)
	for _, spec := range core.Methods() {
		line, _ := least(spec)
		succeed(t, line+" -o first.png --seed 5 --project p.impasto")
		succeed(t, "render p.impasto -o project.png")
		succeed(t, "render -o link.png", "#"+must(workIn("p.impasto").Link()))
		if !samePixels("first.png", "project.png") || !samePixels("first.png", "link.png") {
			t.Errorf("%s: the pixels differ", spec.Name)
		}
	}
}

func TestFlagsAmendAProject(t *testing.T) {
	enter(t)
	succeed(t, "paint photo.png painting.png -o first.png --brush 2 --project p.impasto")
	succeed(t, "render p.impasto -o amended.png --size 192 --detail 1")
	succeed(t, "paint photo.png painting.png -o direct.png --brush 2 --size 192 --detail 1")
	if !samePixels("amended.png", "direct.png") || pixelsOf("direct.png").Rect.Size() != image.Pt(192, 128) {
		t.Error("the amended project differs from the same flags given directly")
	}
	fail(t, badInput, "never overwritten", "render p.impasto -o x.png --project p.impasto")
	fail(t, badInput, "--photo FILE", "render first.png -o x.png")
	fail(t, badInput, "carries no recipe", "render photo.png -o x.png")
}

func TestLinksFindTheirPictures(t *testing.T) {
	enter(t)
	var requests atomic.Int32
	host := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if requests.Add(1); r.URL.Path != "/photo.png" {
			http.NotFound(w, r)
			return
		}
		must(w.Write(photoFile))
	}))
	defer host.Close()
	put("mine/photos/cat.png", photoFile)
	put("mine/paintings/q.png", paintingFile)
	builtIn := recipe.Picture{Gallery: "paintings/q.png"}
	own, online := linkTo(recipe.Picture{Gallery: "photos/cat.png"}, builtIn), linkTo(recipe.Picture{URL: host.URL + "/photo.png"}, builtIn)

	fail(t, badInput, "--gallery DIR", "render -o x.png", own)
	fail(t, badInput, "--fetch", "render -o x.png", online)
	if requests.Load() != 0 {
		t.Error("a picture was fetched without --fetch")
	}
	fail(t, badInput, "404", "render -o x.png --fetch", linkTo(recipe.Picture{URL: host.URL + "/gone.png"}, builtIn))
	fail(t, badInput, "add --photo FILE --painting FILE", "render -o x.png", linkTo(recipe.Picture{}, recipe.Picture{}))
	fail(t, badInput, "cut short", "render -o x.png", own[:len(own)-20])
	fail(t, badInput, "holds no recipe", "render -o x.png https://example.org/impasto/")

	succeed(t, "paint photo.png painting.png -o want.png")
	for flags, link := range map[string]string{"--gallery mine": own, "--fetch": online, "--photo photo.png": linkTo(recipe.Picture{}, builtIn)} {
		if succeed(t, "render -o got.png "+flags, link); !samePixels("got.png", "want.png") {
			t.Errorf("with %s the pixels differ", flags)
		}
	}
}
