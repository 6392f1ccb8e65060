package stored

import (
	"strings"
	"testing"
)

func TestTypingIsForgiven(t *testing.T) {
	typed := strings.NewReplacer(
		`"paint"`, `" Paint "`, `"colours"`, `"Colors"`, `"faithful"`, `"FAITHFUL"`, `"photo"`, `"Photo"`, `"keep"`, `"Keep"`,
		`"version": 2`, `"version": 2.0`, `"seed": 7`, `"seed": 7.00`, `"size": 640`, `"size": 6.4e2`, `"picture":1`, `"picture":1.0`,
	).Replace(string(fixture(t, "v2.json")))
	if !strings.Contains(typed, "6.4e2") || !strings.Contains(typed, "Colors") {
		t.Fatal("the fixture has changed its layout")
	}
	opens(t, []byte(typed), withoutFiles(example().Recipe))
	if r, err := parseRecipe([]byte(`{"version":1,"method":"paint","pictures":[{"role":"photo","name":"\" 1.0"}]}`)); err != nil || r.Pictures[0].Name != `" 1.0` {
		t.Errorf("a number in a name gives %v, %v", r.Pictures, err)
	}
}

func TestSlipsAreNamed(t *testing.T) {
	const start, whole = `{"version":1,"method":"paint",`, `{"version":1,"method":"paint"}`
	for text, cause := range map[string]string{
		"// mine\n" + whole:                 "starts with a comment",
		"# mine\n" + whole:                  "starts with a comment",
		"Try:\n```json\n" + whole + "\n```": "Markdown code fence",
		"My recipe: " + whole:               "other text before",
		"<script>" + whole:                  "not a project",
		start + "\n\n}":                     "line 1 of the recipe has a trailing comma",
		start + "\n\"marks\":[{}, ]}":       "line 2 of the recipe has a trailing comma",
		start + "\n// why\n\"seed\":1}":     "line 2 of the recipe has a comment",
		start + `'seed':1}`:                 "single quotes",
		start + `"seed":1.5}`:               `"seed" must be a whole number`,
	} {
		refused(t, []byte(text), cause)
	}
}

func TestLongTextsAreRefusedInFewWords(t *testing.T) {
	long := strings.Repeat("a", 1_000_000)
	for _, part := range []string{
		`"method":"@"`, `"settings":{"@":1}`, `"settings":{"look":"@"}`, `"marks":[{"tool":"@"}]`, `"@":1`, `"seed":"@"`,
		`"pictures":[{"role":"@"}]`, `"pictures":[{"name":"@"}]`, `"pictures":[{"gallery":"@"}]`, `"pictures":[{"url":"https://@"}]`,
	} {
		_, err := parseRecipe([]byte(`{"version":1,"method":"paint",` + strings.ReplaceAll(part, "@", long) + "}"))
		if err == nil || len(err.Error()) > 200 {
			t.Errorf("%s gives %.300v", part, err)
		}
	}
}
