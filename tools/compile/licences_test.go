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
	for _, want := range []string{
		"Go: LICENSE", "ebiten/v2", "wazero", "LICENSE.libde265", "LESSER GENERAL PUBLIC",
		"The LibYuv Project Authors", "strukturag/libheif/tree/v1.", "strukturag/libde265/tree/v1.", "klauspost/compress", "ulikunitz/xz", "esimov/pigo",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("the licences lack %q", want)
		}
	}
}
