package strokes

// A bundle is strokes in three plain blocks of memory, which travel to a worker far faster than
// thousands of small ones.
type bundle struct {
	joints []joint
	ends   []int32
	params []parameters
}

func bundleOf(strokes []*stroke) bundle {
	b, joints := bundle{ends: make([]int32, len(strokes)), params: make([]parameters, len(strokes))}, 0
	for i, s := range strokes {
		joints += len(s.joints)
		b.ends[i], b.params[i] = int32(joints), s.parameters
	}
	b.joints = make([]joint, 0, joints)
	for _, s := range strokes {
		b.joints = append(b.joints, s.joints...)
	}
	return b
}

// strokes returns views of the bundle's joints.
func (b bundle) strokes() []*stroke {
	strokes, views, start := make([]stroke, len(b.ends)), make([]*stroke, len(b.ends)), int32(0)
	for i, end := range b.ends {
		strokes[i], views[i], start = stroke{b.joints[start:end], b.params[i]}, &strokes[i], end
	}
	return views
}
