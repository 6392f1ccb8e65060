package leanjson

import (
	"encoding/json"
	"math"
	"math/rand"
	"reflect"
	"testing"
	"testing/quick"

	"impasto/core/progress"
	"impasto/core/recipe"
)

func TestAgreesWithEncodingJSON(t *testing.T) {
	type message struct {
		Recipe  *recipe.Recipe   `json:"recipe"`
		Overlay progress.Overlay `json:"overlay"`
	}
	agrees := func(seed uint32, name string, x, y float64, layer int16, flip bool) bool {
		points := [2]recipe.Point{{X: x, Y: y}, {X: 1 / x}}
		sent := message{
			&recipe.Recipe{
				Seed:     seed,
				Settings: recipe.Values{"a": x, "b": flip, name: "\"\\\n\x01<é😀" + name},
				Pictures: []recipe.Picture{{Role: recipe.Photo, Name: name}, {}},
				Marks:    []recipe.Mark{{Tool: name, Points: points[:], Layer: int(layer), Flip: flip}},
			},
			progress.Overlay{Lines: [][]recipe.Point{points[:1]}, Origins: []progress.Origin{{To: points}}},
		}
		theirs, _ := json.Marshal(sent)
		var read, written message
		return Read(string(theirs), &read) == nil && reflect.DeepEqual(read, sent) &&
			json.Unmarshal(Append(nil, sent), &written) == nil && reflect.DeepEqual(written, sent)
	}
	if err := quick.Check(agrees, &quick.Config{Rand: rand.New(rand.NewSource(1))}); err != nil {
		t.Error(err)
	}
}

func TestOddInput(t *testing.T) {
	var p recipe.Picture
	if err := Read(`{"other":[{"a":[1,"]"]},null],"name":"a\ud83db","weight":1e-7}`, &p); err != nil || p.Name != "a\uFFFDb" || p.Weight != 1e-7 {
		t.Errorf("read %+v, %v", p, err)
	}
	for _, text := range []string{``, `{"name":"cut`, `{"name":[1]}`, `{"weight":"heavy"}`, `{"other":[`} {
		if Read(text, &p) == nil {
			t.Errorf("%s was taken", text)
		}
	}
	if got := string(Append(nil, []any{math.NaN(), math.Inf(1), nil, []int(nil)})); got != "[null,null,null,[]]" {
		t.Errorf("wrote %s", got)
	}
}
