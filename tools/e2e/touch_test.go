package e2e

import (
	"math"
	"testing"
	"time"

	"impasto/tools/internal/browser"
)

func TestTouch(t *testing.T) {
	v := openStage(t, browser.Options{Phone: true})
	tapCountsAfterAStroke(v)
	pinchLeavesNoMark(t, v)
}

func pinchLeavesNoMark(t *testing.T, v visit) {
	f := finger{v}
	f.press(tool("keep"))
	fitted := width(v)
	near, far := inWindow(v, spot{0.4, 0.5}, spot{0.6, 0.5}), inWindow(v, spot{0.2, 0.5}, spot{0.8, 0.5})
	f.touch("touchStart", near[0])
	f.touch("touchStart", near...)
	f.touch("touchMove", far...)
	f.touch("touchEnd")
	eventually(t, "the picture is three times as large", func() bool { return math.Abs(width(v)/fitted-3) < 0.05 })
	if marks := savedMarks(t, v); len(marks) > 0 {
		t.Errorf("the pinch left %+v", marks)
	}
}

func tapCountsAfterAStroke(v visit) {
	f, path := finger{v}, inWindow(v, spot{0.2, 0.5}, spot{0.4, 0.5}, spot{0.6, 0.5}, spot{0.8, 0.5})
	button := v.Place(tool("keep"), 0.5, 0.5)
	// The events bear their own times, so the stroke is quick however slow the machine is.
	now := time.Now()
	at := func(milliseconds time.Duration) time.Time { return now.Add(milliseconds * time.Millisecond) }
	f.touchAt(at(0), "touchStart", path[0])
	for i, p := range path[1:] {
		f.touchAt(at(time.Duration(10+10*i)), "touchMove", p)
	}
	f.touchAt(at(35), "touchEnd")
	f.touchAt(at(100), "touchStart", button)
	f.touchAt(at(130), "touchEnd")
	v.Until(`$(%s).checked`, tool("keep"))
}
