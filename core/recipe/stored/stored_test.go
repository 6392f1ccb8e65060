package stored

import (
	"bytes"
	"compress/flate"
	"encoding/json"
	"errors"
	"fmt"
	"image"
	"io"
	"math/rand/v2"
	"os"
	"reflect"
	"strings"
	"testing"
	"unicode/utf16"

	"impasto/core"
	"impasto/core/picture"
	"impasto/core/picture/encode"
	"impasto/core/recipe"
)

func example() Work { return exampleOf(2) }

// exampleOf returns the work that the fixtures of a version hold. Those of version 1 name only its brush and detail.
func exampleOf(version int) Work {
	return Work{
		core.Record(recipe.Recipe{
			Version: version, Method: "paint", Seed: 7, Size: 640,
			Settings: recipe.Values{"look": "faithful", "strength": 1.0, "brush": 1.5, "detail": 0.25, "colours": 0.0, "turn": 0.5},
			Pictures: []recipe.Picture{
				{Role: recipe.Photo, Name: "Été <b>.png"},
				{Role: recipe.Painting, Gallery: "paintings/oil.jpg"},
				{Role: recipe.Painting, URL: "https://example.org/a.jpg"},
			},
			Marks: []recipe.Mark{
				{Tool: "keep", Size: 0.05, Points: []recipe.Point{{X: 0.25, Y: 0.5}, {X: 0.2612, Y: -0.01}}},
				{Tool: "avoid", Picture: 1, Size: 0.1, Points: []recipe.Point{{X: 1.0 / 3, Y: 0.9}}},
			},
		}),
		[][]byte{[]byte("the photo's file"), nil, nil},
	}
}

func randomWork(random *rand.Rand) Work {
	word := func() string {
		parts := []string{"a", "é", "Фото", "<b>", `"`, `\`, "/", "..", " ", "{[", "😀", "\n", "#", "C:"}
		return parts[random.IntN(len(parts))] + parts[random.IntN(len(parts))] + parts[random.IntN(len(parts))]
	}
	w := Work{recipe.Recipe{Version: recipe.Version, Method: word(), Seed: random.Uint32(), Size: random.IntN(3)}, [][]byte{}}
	if random.IntN(2) == 0 {
		w.Recipe.Settings = recipe.Values{"n": random.Float64(), "on": true, word(): word()}
	}
	for range random.IntN(12) {
		w.Recipe.Pictures = append(w.Recipe.Pictures, recipe.Picture{Role: recipe.Photo, Name: word(), Weight: random.Float64()})
		w.Files = append(w.Files, [][]byte{nil, []byte(word())}[random.IntN(2)])
	}
	for range random.IntN(5) {
		mark := recipe.Mark{Tool: word(), Group: random.IntN(3), Size: random.Float64(), Flip: random.IntN(2) == 0, Layer: -random.IntN(2)}
		coordinate := random.NormFloat64
		if random.IntN(2) == 0 {
			coordinate = func() float64 { return float64(random.IntN(80001)-40000) / 1e4 }
		}
		for range 1 + random.IntN(30) {
			mark.Points = append(mark.Points, recipe.Point{X: coordinate(), Y: coordinate()})
		}
		w.Recipe.Marks = append(w.Recipe.Marks, mark)
	}
	return w
}

func link(t testing.TB, w Work) string {
	t.Helper()
	text, err := w.Link()
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func project(t testing.TB, w Work) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := w.WriteProject(&file); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func opens(t *testing.T, file []byte, want Work) {
	t.Helper()
	if got, err := Open("work", bytes.NewReader(file)); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("%.60q opens as\n%+v, %v; want\n%+v", file, got, err, want)
	}
}

func refused(t *testing.T, file []byte, cause string) {
	t.Helper()
	if _, err := Open("work", bytes.NewReader(file)); err == nil || !strings.Contains(err.Error(), cause) {
		t.Errorf("%.60q: got %v, want %q", file, err, cause)
	}
}

func TestWorksSurviveBothForms(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		w := randomWork(random)
		opens(t, []byte("https://example.org/impasto/#"+link(t, w)), w)
		opens(t, project(t, w), w)
	}
}

func fixture(t testing.TB, name string) []byte {
	t.Helper()
	file, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestFixturesOfEveryVersion(t *testing.T) {
	for version := 1; version <= recipe.Version; version++ {
		want, stem := exampleOf(version), fmt.Sprint("v", version)
		opens(t, fixture(t, stem+".link"), want)
		opens(t, fixture(t, stem+".impasto"), want)
		opens(t, fixture(t, stem+".json"), withoutFiles(want.Recipe))
		want.Recipe.Pictures[0].Name, want.Recipe.Pictures[2].URL = "", ""
		opens(t, fixture(t, stem+".png"), withoutFiles(want.Recipe))
	}
}

// Readers fill in what is missing, so this looks at the text that each form holds.
func TestWritersRecordEverySetting(t *testing.T) {
	for _, spec := range core.Methods() {
		for version, values := range map[int]recipe.Values{0: nil, 1: spec.Former[1], 2: spec.Former[2]} {
			w := Work{Recipe: recipe.Recipe{Version: version, Method: spec.Name}}
			for form, text := range writtenRecipes(t, w) {
				var got recipe.Recipe
				if err := json.NewDecoder(bytes.NewReader(text)).Decode(&got); err != nil {
					t.Fatal(err)
				}
				if want := spec.Complete(values); got.Version != recipe.Version || fmt.Sprint(got.Settings) != fmt.Sprint(want) {
					t.Errorf("a %s of %s, from version %d, holds %+v; want %v", form, spec.Name, version, got, want)
				}
			}
		}
	}
}

// writtenRecipes returns the bytes of each form from the start of its recipe.
func writtenRecipes(t *testing.T, w Work) map[string][]byte {
	t.Helper()
	payload, linkFault := unseal(link(t, w))
	body, bodyFault := io.ReadAll(flate.NewReader(bytes.NewReader(payload)))
	entries, listFault := listEntries(bytes.NewReader(project(t, w)))
	if err := errors.Join(linkFault, bodyFault, listFault); err != nil {
		t.Fatal(err)
	}
	text, err := unpack(entries[0])
	if err != nil {
		t.Fatal(err)
	}
	return map[string][]byte{"link": (&cursor{rest: body}).counted(), "project": text}
}

func TestPNGCarriesNoNamesOrAddresses(t *testing.T) {
	var file bytes.Buffer
	if err := encode.PNG(&file, image.NewNRGBA(image.Rect(0, 0, 1, 1)), new(example().Recipe)); err != nil {
		t.Fatal(err)
	}
	if text := file.String(); strings.Contains(text, "Été") || strings.Contains(text, "example.org") || !strings.Contains(text, "brush") {
		t.Errorf("the file is %q", text)
	}
	if header, err := picture.Inspect("a", bytes.NewReader(file.Bytes())); !header.HasRecipe {
		t.Errorf("the header shows no recipe: %v", err)
	}
	want := example().Recipe
	want.Pictures[0].Name, want.Pictures[2].URL = "", ""
	opens(t, file.Bytes(), withoutFiles(want))
}

func TestOtherFilesAreToldFromBadWorks(t *testing.T) {
	var plain bytes.Buffer
	if err := encode.PNG(&plain, image.NewNRGBA(image.Rect(0, 0, 1, 1)), nil); err != nil {
		t.Fatal(err)
	}
	saved := string(fixture(t, "v1.png"))
	for content, other := range map[string]bool{
		"": true, "hello": true, "https://example.org/": true, plain.String(): true, saved[:len(saved)-4]: true,
		"{": false, "#r=1.cut": false, "PK": false,
	} {
		if _, err := Open("a", strings.NewReader(content)); err == nil || errors.Is(err, ErrNoWork) != other {
			t.Errorf("%.20q gives %v", content, err)
		}
	}
}

func TestRecipeAsEditorsSaveIt(t *testing.T) {
	text := "\ufeff" + strings.ReplaceAll(string(fixture(t, "v1.json")), "\n", "\r\n")
	var wide []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	opens(t, []byte(text), withoutFiles(example().Recipe))
	opens(t, wide, withoutFiles(example().Recipe))
	refused(t, []byte(strings.ReplaceAll(text, "Été", "\xc9t\xe9")), "is not UTF-8")
}

func TestBadRecipesNameTheCause(t *testing.T) {
	const start = `{"version":1,"method":"paint",`
	for text, cause := range map[string]string{
		"":                                 "empty",
		"hello":                            "not a project",
		`{"name":"left-pad"}`:              `unknown field "name"`,
		`{"method":"paint"}`:               "not an Impasto recipe",
		`{"layers":[],"version":4}`:        "version 4, from a newer Impasto",
		start:                              "cut short",
		start + "\n\nx}":                   "line 3",
		start + `“seed”:1}`:                "straight quotes",
		start + `"seed":-1}`:               `"seed" must be a whole number from 0`,
		start + `"marks":{}}`:              `"marks" must be in [ ]`,
		start + `"seed":1}{}`:              "more text",
		start + strings.Repeat(`"a":{`, 9): "nested too deeply",
		start + strings.Repeat(" ", maxRecipeBytes):                    "too large",
		start + `"marks":[` + strings.Repeat("{},", maxObjects):        "too large",
		start + `"pictures":[` + strings.Repeat("{},", 64) + "{}]}":    "65 pictures",
		start + `"pictures":[{"gallery":"photos/../../private.png"}]}`: "outside the gallery",
		start + `"pictures":[{"url":"file:///home/someone/a.png"}]}`:   "must start with http",
	} {
		refused(t, []byte(text), cause)
	}
}

func TestIDsAreNotTakenOnTrust(t *testing.T) {
	r, err := parseRecipe([]byte(`{"version":1,"method":"paint","pictures":[{"role":"photo","id":"1"}]}`))
	if err != nil || r.Pictures[0].ID != "" {
		t.Errorf("got %v, %v", r, err)
	}
}
