package e2e

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"image"
	"testing"
	"time"
)

type fields = map[string]any

// A driver works a browser other than Chromium, by the commands of WebDriver under Marionette's names.
type driver struct {
	t *testing.T
	// send returns a command's value.
	send func(command string, parameters fields) (any, error)
}

// watchDownloads keeps a download in the page, since WebKit would ask where to put it.
const watchDownloads = `HTMLAnchorElement.prototype.click = function () { window.saved = blobs[this.href] };
	const {createObjectURL} = URL, blobs = {};
	URL.createObjectURL = (blob) => { const address = createObjectURL(blob); blobs[address] = blob; return address };`

func (d driver) call(command string, parameters fields) any {
	d.t.Helper()
	value, err := d.send(command, parameters)
	if err != nil {
		d.t.Fatalf("%s %.200v: %v", command, parameters, err)
	}
	return value
}

// run runs the body of a function, in which $ finds an element.
func (d driver) run(script string) any {
	d.t.Helper()
	return d.call("ExecuteScript", fields{"script": "const $ = (s) => document.querySelector(s);" + script, "args": []any{}, "sandbox": nil})
}

func (d driver) eval(expression string) any {
	d.t.Helper()
	return d.run("return " + expression)
}

// until waits for a condition, and fails on an alert.
func (d driver) until(condition string) {
	d.t.Helper()
	eventually(d.t, condition, func() bool {
		state, _ := d.eval(`[$("[role=alert]").textContent, Boolean(` + condition + `)]`).([]any)
		if state[0] != "" {
			d.t.Fatal(state[0])
		}
		return state[1] == true
	})
}

func (d driver) done() {
	d.t.Helper()
	d.until(`document.body.dataset.state === "done"`)
}

func (d driver) visit(address string) {
	d.t.Helper()
	d.call("Navigate", fields{"url": address})
	d.run(watchDownloads + `$("#notice").style.display = "none"`) // It would cover the picture.
	d.done()
}

// element returns WebDriver's name for an element: the one value of a reference.
func (d driver) element(selector string) (id any) {
	d.t.Helper()
	for _, value := range d.call("FindElement", fields{"using": "css selector", "value": selector}).(fields) {
		id = value
	}
	return id
}

// pick chooses a file, and waits for its picture.
func (d driver) pick(selector, path string) {
	d.t.Helper()
	d.run(`window.picked = false; addEventListener("change", () => { window.picked = true }, {once: true, capture: true})`)
	d.call("ElementSendKeys", fields{"id": d.element(selector), "text": path})
	d.until(`window.picked && document.body.dataset.state === "done"`)
}

func (d driver) click(selector string) {
	d.t.Helper()
	d.run(fmt.Sprintf(`$(%q).click()`, selector))
}

func (d driver) decode(base64Text any) []byte {
	d.t.Helper()
	file, err := base64.StdEncoding.DecodeString(base64Text.(string))
	if err != nil {
		d.t.Fatal(err)
	}
	return file
}

// save returns the file that Save gives.
func (d driver) save() []byte {
	d.t.Helper()
	d.run(`window.saved = undefined; $("#save").click()`)
	d.until(`window.saved`)
	d.run(`window.reader = new FileReader(); window.reader.readAsDataURL(window.saved)`)
	d.until(`window.reader.result`)
	return d.decode(d.eval(`window.reader.result.split(",")[1]`))
}

// places returns where places of the stage's picture are in the window.
func (d driver) places(path ...spot) (points []image.Point) {
	d.t.Helper()
	var box [4]float64
	text := d.eval(`(({x, y}) => JSON.stringify($(".stage-surface").dataset.frame.split(" ").map((n, i) => Number(n) + [x, y][i % 2])))(
		$(".stage-surface").getBoundingClientRect())`)
	if err := json.Unmarshal([]byte(text.(string)), &box); err != nil {
		d.t.Fatal(err)
	}
	for _, s := range path {
		points = append(points, image.Pt(int(box[0]+s.x*(box[2]-box[0])), int(box[1]+s.y*(box[3]-box[1]))))
	}
	return points
}

// traceUntil drags the mouse over the stage's picture, and again if that has no effect. On a busy
// machine, a drag from WebKit's driver sometimes has none.
func (d driver) traceUntil(effect string, path ...spot) {
	d.t.Helper()
	eventually(d.t, effect, func() bool {
		if d.eval(effect) != true {
			d.trace(path...)
			time.Sleep(200 * time.Millisecond)
		}
		return d.eval(effect) == true
	})
}

func (d driver) trace(path ...spot) {
	d.t.Helper()
	var actions []fields
	for i, p := range d.places(path...) {
		if actions = append(actions, fields{"type": "pointerMove", "x": p.X, "y": p.Y, "duration": 50}); i == 0 {
			actions = append(actions, fields{"type": "pointerDown", "button": 0})
		}
	}
	actions = append(actions, fields{"type": "pointerUp", "button": 0})
	d.call("PerformActions", fields{"actions": []fields{{"type": "pointer", "id": "mouse", "parameters": fields{"pointerType": "mouse"}, "actions": actions}}})
}

// shows waits until a part of the stage's picture, from one x to another, looks like that of m.
func (d driver) shows(what string, m *image.NRGBA, from, to float64) {
	d.t.Helper()
	places, want := samplesOf(m, from, to)
	eventually(d.t, "the stage shows "+what, func() bool {
		shot, seen := decodePicture(d.t, d.decode(d.call("TakeScreenshot", fields{"full": false}))), image.NewNRGBA(want.Rect)
		density := float64(shot.Rect.Dx()) / d.eval("innerWidth").(float64)
		for i, p := range d.places(places...) {
			seen.Set(i%8, i/8, shot.At(int(float64(p.X)*density), int(float64(p.Y)*density)))
		}
		return difference(seen, want) < 10
	})
}
