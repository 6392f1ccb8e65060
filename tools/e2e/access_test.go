package e2e

import (
	"os"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"impasto/tools/internal/browser"
)

// auditor returns a function that reports what axe finds in the page as it then stands.
func auditor(t *testing.T, v visit) func(state string) {
	t.Helper()
	axe, err := os.ReadFile("../../node_modules/axe-core/axe.min.js")
	if err != nil {
		t.Skip("axe-core is not installed; run make test")
	}
	browser.Run(v.Tab, chromedp.Evaluate[chromedp.Void](string(axe)))
	return func(state string) {
		for _, fault := range browser.Eval[[]string](v.Tab, `Promise.allSettled(document.getAnimations().map((a) => a.finished))
			.then(() => axe.run({iframes: false})).then(({violations}) => violations
			.filter(({impact}) => impact === "serious" || impact === "critical")
			.flatMap(({id, nodes}) => nodes.map(({html, failureSummary}) => [id, html, failureSummary].join("\n"))))`) {
			t.Errorf("%s: %s", state, fault)
		}
	}
}

func TestAxeFindsNoSeriousFault(t *testing.T) {
	for name, options := range map[string]browser.Options{"light laptop": {}, "dark phone": {Phone: true, Dark: true}} {
		t.Run(name, func(t *testing.T) {
			v := openStage(t, options)
			audit := auditor(t, v)
			v.Click("#fine summary")
			audit("at first")
			for method, inHand := range map[string]string{"paint": "pair-photo", "insert": "place", "strokes": ""} {
				v.Method(method)
				v.Done()
				v.Click(tool(inHand))
				audit(method)
			}
			for _, opener := range []string{"#help", "#more", "#variations", "#try-all", "#share"} {
				v.Click(opener)
				v.Until(`$("dialog[open], :popover-open")`)
				audit("after " + opener)
				v.Press(kb.Escape)
			}
			v.Pick("#photo", writeFile(t, "notes.jpg", []byte("no picture")))
			v.Settle()
			audit("with an error")
		})
	}
}
