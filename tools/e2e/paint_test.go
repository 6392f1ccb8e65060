package e2e

import (
	"testing"

	"impasto/core"
)

func TestEveryMethodGivesTheCommandLinesPixels(t *testing.T) {
	photo, painting := smallPair(t)
	page := open(t)
	page.Drop("#stage", photo, painting)
	for _, method := range core.Methods() {
		page.Method(method.Name)
		page.Set("seed", 7)
		page.Done()
		wantSame(t, method.Name, page.Save(), fromCLI(t, method.Name, photo, painting, "--seed", "7"))
	}
}
