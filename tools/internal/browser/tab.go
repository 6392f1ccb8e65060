package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// A Reporter is told when a step fails, and must not return. A *testing.T is one.
type Reporter interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Options describe a visitor. The zero value is a laptop in light mode.
type Options struct {
	// Width and Height are the window's, in CSS pixels.
	Width, Height int
	// Phone gives a touch screen of twice the density, 360×740 unless the size is set.
	Phone bool
	// Dark and ReducedMotion are the system's preferences.
	Dark, ReducedMotion bool
	// Workers is how many cores the page is told of. Zero is the truth.
	Workers int
	// Script runs in every document before the page's own.
	Script string
}

// A Tab is one tab of the browser. Its methods act as a user does, and tell the reporter of any failure.
type Tab struct {
	// Context serves chromedp's own actions.
	Context context.Context
	// Patience bounds each step.
	Patience time.Duration
	// Close closes the tab.
	Close func()

	reporter   Reporter
	downloaded time.Time
	mu         sync.Mutex
	exceptions []string
}

// NewTab opens a blank tab that shares no storage and no cache with any other.
func (b *Browser) NewTab(reporter Reporter, options Options) *Tab {
	reporter.Helper()
	return newTab(b.ctx, reporter, options, chromedp.WithNewBrowserContext())
}

// Sibling opens a blank tab that shares this one's storage.
func (t *Tab) Sibling(options Options) *Tab {
	t.reporter.Helper()
	return newTab(t.Context, t.reporter, options)
}

func newTab(parent context.Context, reporter Reporter, options Options, how ...chromedp.ContextOption) *Tab {
	reporter.Helper()
	t := &Tab{reporter: reporter, Patience: 2 * time.Minute}
	t.Context, t.Close = chromedp.NewContext(parent, how...)
	t.check("opening a tab", chromedp.Listen(t.Context, func(event any) {
		if thrown, ok := event.(*runtime.EventExceptionThrown); ok {
			t.mu.Lock()
			defer t.mu.Unlock()
			t.exceptions = append(t.exceptions, (&chromedp.ExceptionError{ExceptionDetails: thrown.ExceptionDetails}).Error())
		}
	}))
	t.emulate(options)
	return t
}

func (t *Tab) emulate(o Options) {
	t.reporter.Helper()
	width, height, scheme, motion := 1280, 800, "light", "no-preference"
	var device []chromedp.EmulateViewportOption
	if o.Phone {
		width, height = 360, 740
		device = append(device, chromedp.EmulateMobile, chromedp.EmulateTouch, chromedp.EmulateScale(2))
	}
	if o.Width > 0 {
		width, height = o.Width, o.Height
	}
	if o.Dark {
		scheme = "dark"
	}
	if o.ReducedMotion {
		motion = "reduce"
	}
	t.Do(chromedp.EmulateViewport(int64(width), int64(height), device...))
	Call(t, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{
		{Name: "prefers-color-scheme", Value: scheme}, {Name: "prefers-reduced-motion", Value: motion},
	}})
	if o.Workers > 0 {
		Call(t, emulation.SetHardwareConcurrencyOverride, emulation.SetHardwareConcurrencyOverrideParams{HardwareConcurrency: int64(o.Workers)})
	}
	Call(t, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: o.Script})
}

// Exceptions returns what the page's scripts have thrown and not caught.
func (t *Tab) Exceptions() []string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return slices.Clone(t.exceptions)
}

func (t *Tab) check(step string, err error) {
	t.reporter.Helper()
	if err != nil {
		t.reporter.Fatalf("%s: %v; uncaught on the page: %q", step, err, t.Exceptions())
	}
}

// Run runs one of chromedp's actions.
func Run[Result any](t *Tab, action chromedp.Action[Result]) Result {
	t.reporter.Helper()
	ctx, cancel := context.WithTimeout(t.Context, t.Patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	t.check("driving the browser", err)
	return result
}

// Do runs chromedp's actions that yield nothing.
func (t *Tab) Do(steps ...chromedp.Action[chromedp.Void]) {
	t.reporter.Helper()
	Run(t, chromedp.Steps(steps...))
}

// Call sends a command of the DevTools protocol.
func Call[Params, Result any](t *Tab, command cdp.Command[Params, Result], params Params) Result {
	t.reporter.Helper()
	return Run(t, func(ctx context.Context, _ *chromedp.Target) (Result, error) {
		return chromedp.Call(ctx, command, params)
	})
}

// Eval returns the value of some JavaScript, awaited if it is a promise. Each %s in it takes an
// argument as JSON. In it, $ is document.querySelector and $$ gives an array of all matches.
func Eval[Result any](t *Tab, script string, args ...any) Result {
	t.reporter.Helper()
	const prelude = "const $ = (s) => document.querySelector(s), $$ = (s) => [...document.querySelectorAll(s)];"
	return Run(t, chromedp.Evaluate[Result]("{"+prelude+fill(script, args)+"\n}", chromedp.EvalAwaitPromise))
}

// Exec is Eval for JavaScript whose value is of no interest.
func (t *Tab) Exec(script string, args ...any) {
	t.reporter.Helper()
	Eval[chromedp.Void](t, script, args...)
}

// Until waits for a JavaScript expression, written as for Eval, to be truthy.
func (t *Tab) Until(condition string, args ...any) {
	t.reporter.Helper()
	for deadline := time.Now().Add(t.Patience); !Eval[bool](t, "Promise.resolve("+fill(condition, args)+").then(Boolean)"); time.Sleep(25 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.check("waiting for "+fill(condition, args), fmt.Errorf("timed out in state %q with alert %q", t.State(), t.Alert()))
		}
	}
}

func fill(script string, args []any) string {
	if len(args) == 0 {
		return script
	}
	texts := make([]any, len(args))
	for i, arg := range args {
		texts[i], _ = json.Marshal(arg) // A value without a JSON form leaves a syntax error.
	}
	return fmt.Sprintf(script, texts...)
}
