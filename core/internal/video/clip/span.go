package clip

import (
	"impasto/core/internal/video/opticalflow"
)

const (
	// longestSpan is the most frames from one anchor to the next. More is faster, holds more frames, and misses more
	// of what shows only briefly.
	longestSpan = 12
	// shortestSpan gives fresh paint the time to fade in.
	shortestSpan = 3
	// A span ends once its length, times the percentage of the frame that its first anchor's paint no longer fits,
	// passes misfitBudget. More is faster, and smears what moves fast.
	misfitBudget = 70
)

// A span is the frames after one anchor, up to and with the next. The first span of a shot has only that.
type span struct {
	from, to *anchor
	frames   []*frame
	// back leads from each frame to the first anchor.
	back []route
}

// A planner cuts a clip into spans.
type planner struct {
	// close paints a span's last frame.
	close func(*span) error
	// drop is told of a frame that will be no anchor.
	drop     func(*frame)
	anchored *anchor
	open     span
}

func (p *planner) add(f *frame) error {
	if f.Cut || p.anchored == nil {
		if err := p.flush(); err != nil {
			return err
		}
		p.open = span{frames: []*frame{f}}
		return p.flush()
	}
	s, flow := &p.open, f.Back
	if n := len(s.frames); n > 0 {
		flow = f.Back.Then(&s.back[n-1].Flow)
		p.drop(s.frames[n-1])
	}
	back := newRoute(flow, f, s.from.frame)
	s.frames, s.back = append(s.frames, f), append(s.back, back)
	if n := len(s.frames); f.key != nil || n == longestSpan || n >= shortestSpan && n*100*back.lost() > misfitBudget*len(back.Pix) {
		return p.flush()
	}
	return nil
}

// flush makes the last frame so far an anchor.
func (p *planner) flush() error {
	s := p.open
	if len(s.frames) == 0 {
		return nil
	}
	err := p.close(&s)
	p.anchored, p.open = s.to, span{from: s.to}
	return err
}

// forth returns the routes from each frame but the last to that.
func (s *span) forth() []route {
	routes := make([]route, len(s.frames)-1)
	var flow opticalflow.Flow
	for i := len(routes) - 1; i >= 0; i-- {
		if step := s.frames[i+1].Forth; flow.Rect.Empty() {
			flow = step
		} else {
			flow = step.Then(&flow)
		}
		routes[i] = newRoute(flow, s.frames[i], s.to.frame)
	}
	return routes
}
