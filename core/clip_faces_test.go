package core_test

import (
	"image"
	"testing"

	"impasto/core"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/testkit/methodtest"
	"impasto/core/recipe"
)

func TestOnlyClipsAreSearchedForFacesAndOnlyWithAFinder(t *testing.T) {
	face, searches := recipe.Mark{Tool: "face", Points: []recipe.Point{{X: 0.5, Y: 0.5}}, Size: 0.3}, 0
	s := core.Studio{FindFaces: func(*image.NRGBA) []recipe.Mark { searches++; return []recipe.Mark{face} }}
	frame := raster.Moved(panned(0), image.Point{})
	bare, err := s.Render(t.Context(), clipRecipe, frame, clipPainting)
	if err != nil || searches > 0 {
		t.Fatalf("a still was searched %d times: %v", searches, err)
	}
	withFace := clipRecipe
	withFace.Marks = []recipe.Mark{face}
	marked, err := s.Render(t.Context(), withFace, frame, clipPainting)
	if err != nil || methodtest.Equal(marked, bare) {
		t.Fatalf("a face changes nothing: %v", err)
	}
	if found := collect(t, s.RenderClip(t.Context(), clipRecipe, filmed(1, panned), nil, clipPainting)); !methodtest.Equal(found[0], marked) {
		t.Error("with a finder, a clip is not painted as a still with its face")
	}
	if !methodtest.Equal(paintClip(t, clipRecipe, filmed(1, panned))[0], bare) {
		t.Error("without a finder, a clip is not painted as a still without faces")
	}
}
