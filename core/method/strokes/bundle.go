package strokes

// A bundle is strokes in three plain blocks of memory, which travel to a worker far faster than
// thousands of small ones.
type bundle struct {
	joints  []joint
	ends    []int32
	manners []manner
}

func bundleOf(strokes []stroke) bundle {
	b, joints := bundle{ends: make([]int32, len(strokes)), manners: make([]manner, len(strokes))}, 0
	for i, s := range strokes {
		joints += len(s.joints)
		b.ends[i], b.manners[i] = int32(joints), s.manner
	}
	b.joints = make([]joint, 0, joints)
	for _, s := range strokes {
		b.joints = append(b.joints, s.joints...)
	}
	return b
}

// strokes returns views of the bundle's joints.
func (b bundle) strokes() []stroke {
	strokes, start := make([]stroke, len(b.ends)), int32(0)
	for i, end := range b.ends {
		strokes[i], start = stroke{b.joints[start:end], b.manners[i]}, end
	}
	return strokes
}
