package e2e

import (
	"slices"
	"testing"

	"impasto/core"
	"impasto/internal/abstract"
	"impasto/tools/internal/browser"
)

func TestMethodsAreGroupedByPurposeWithPaintFirst(t *testing.T) {
	v := follow(t, "")
	v.Done()
	shown := browser.Eval[[][2]string](v.Tab, `$$("[name=method]").map((e) => [e.value, e.closest("fieldset").querySelector("legend").textContent])`)
	for _, spec := range core.Methods() {
		if spec.Purpose == "" || !slices.Contains(shown, [2]string{spec.Name, spec.Purpose}) {
			t.Errorf("%s is not under %q: %v", spec.Name, spec.Purpose, shown)
		}
	}
	if shown[0][0] != "paint" {
		t.Errorf("the first method is %s", shown[0][0])
	}
}

func TestOneClickMakesTheResultTheNextPicture(t *testing.T) {
	photo, painting := smallPair(t)
	v := openPair(t, photo, painting)
	first := v.Save()
	result := writePNG(t, "result.png", first)
	for role, pair := range map[string][2]string{"photo": {result, painting}, "painting": {photo, result}} {
		keyboard{v}.press("#as-" + role)
		v.untilText(".slot[data-role="+role+"]", "photo-painting.png")
		wantSame(t, "the result as the "+role, v.Save(), fromCLI(t, "paint", pair[0], pair[1]))
		v.Click("#undo")
		wantSame(t, "undone", v.Save(), first)
	}
}

func TestAGuideOfAnotherShapeLeavesTheWorkAsItWas(t *testing.T) {
	photo, painting := smallPair(t)
	v := openPair(t, photo, painting)
	want := v.Save()
	v.Pick("#painting-guide", painting)
	v.Pick("#photo-guide", writePNG(t, "narrow.png", abstract.Draw(4, 60, 180)))
	v.Settle()
	wantText(t, "the alert", v.Alert(), "narrow.png")
	v.Until(`!$("#extras li")`)
	wantSame(t, "the work", v.Save(), want)
}
