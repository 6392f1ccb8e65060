package plane

import (
	"math"
	"slices"
)

// Closed returns the path with its first point again at the end.
func Closed(path []Vec) []Vec { return append(slices.Clip(path), path[0]) }

// Distance returns how far p is from a path of one or more points.
func Distance(p Vec, path ...Vec) float64 {
	least := p.To(path[0])
	for i, b := range path[1:] {
		if a := path[i]; a != b {
			step := b.Sub(a)
			least = min(least, p.To(a.Toward(b, Clamp(p.Sub(a).Dot(step)/step.Dot(step), 0, 1))))
		}
	}
	return least
}

// Inside reports whether p lies in the polygon, by the even-odd rule.
func Inside(p Vec, polygon []Vec) bool {
	inside := false
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		if (a.Y > p.Y) != (b.Y > p.Y) && p.X < a.Toward(b, (p.Y-a.Y)/(b.Y-a.Y)).X {
			inside = !inside
		}
	}
	return inside
}

// Simplify returns few of the path's points, whose path passes within tolerance of them all
// (Ramer, Douglas and Peucker).
func Simplify(path []Vec, tolerance float64) []Vec {
	if len(path) < 3 {
		return slices.Clone(path)
	}
	first, last := path[0], path[len(path)-1]
	farthest, distance := 0, tolerance
	for i, p := range path {
		if d := Distance(p, first, last); d > distance {
			farthest, distance = i, d
		}
	}
	if farthest == 0 {
		return []Vec{first, last}
	}
	return append(Simplify(path[:farthest+1], tolerance), Simplify(path[farthest:], tolerance)[1:]...)
}

// Circle returns a closed path that looks round at any radius.
func Circle(centre Vec, radius float64) []Vec {
	path := make([]Vec, 12+int(5*math.Sqrt(radius)))
	for i := range path {
		path[i] = centre.Add(Vec{X: radius}.Turned(360 * float64(i) / float64(len(path))))
	}
	return Closed(path)
}
