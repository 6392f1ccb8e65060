package main

import (
	"strings"
	"testing"
)

func TestLicencesCoverThePageAndTheProgram(t *testing.T) {
	gathered, err := gatherLicences()
	if err != nil {
		t.Fatal(err)
	}
	text := string(gathered["licences.txt"])
	for _, want := range []string{"Go: LICENSE", "ebiten/v2", "wazero", "LICENSE.libde265", "LESSER GENERAL PUBLIC"} {
		if !strings.Contains(text, want) {
			t.Errorf("the licences lack %q", want)
		}
	}
}
