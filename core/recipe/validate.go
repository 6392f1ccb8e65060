package recipe

import (
	"fmt"
	"maps"
	"math"
	"slices"
)

// The least and the greatest long side that a recipe may ask for.
const (
	MinSize = 16
	MaxSize = 32768
)

const (
	maxMarks  = 2000
	maxPoints = 4000 // in one mark
	maxGroup  = 999
	maxWeight = 100
	// maxReach bounds a mark's size and coordinates, in pictures: marks may leave the frame.
	maxReach = 4
)

// Validate returns the first reason why the method cannot follow the recipe, or nil.
func (s Spec) Validate(r Recipe) error {
	if r.Version > Version {
		return fmt.Errorf("the recipe has version %d, from a newer Impasto; update to open it", r.Version)
	}
	if r.Size != 0 && (r.Size < MinSize || r.Size > MaxSize) {
		return fmt.Errorf("size must be from %d to %d pixels, not %d", MinSize, MaxSize, r.Size)
	}
	if err := checkClip(r); err != nil {
		return err
	}
	if err := s.checkSettings(r.Settings); err != nil {
		return err
	}
	count, err := s.checkPictures(r.Pictures)
	if err != nil {
		return err
	}
	if len(r.Marks) > maxMarks {
		return fmt.Errorf("the recipe has %d marks; the most is %d", len(r.Marks), maxMarks)
	}
	for i, mark := range r.Marks {
		if err := s.checkMark(mark, count); err != nil {
			return fmt.Errorf("mark %d: %w", i+1, err)
		}
	}
	return nil
}

func (s Spec) checkSettings(values Values) error {
	for _, name := range slices.Sorted(maps.Keys(values)) {
		i := slices.IndexFunc(s.Settings, func(s Setting) bool { return s.Name == name })
		if i < 0 {
			return fmt.Errorf("%s has no setting %.40q", s.Name, name)
		}
		if err := s.Settings[i].check(values[name]); err != nil {
			return err
		}
	}
	return nil
}

func (s Spec) checkPictures(pictures []Picture) (count map[Role]int, err error) {
	most := map[Role]int{Photo: 1, Painting: 1}
	maps.Copy(most, s.Takes)
	count = map[Role]int{}
	for _, p := range pictures {
		count[p.Role]++
		switch {
		case most[p.Role] == 0:
			return nil, fmt.Errorf("%s: %s takes no %.40s", p.Title(), s.Name, p.Role)
		case count[p.Role] > most[p.Role]:
			return nil, fmt.Errorf("%s: one %s too many; %s takes %d", p.Title(), p.Role, s.Name, most[p.Role])
		case !within(p.Weight, 0, maxWeight):
			return nil, fmt.Errorf("%s: a weight must be from 0 to %d, not %g", p.Title(), maxWeight, p.Weight)
		}
	}
	if most[Painting] == 0 && count[Photo] == 0 {
		return nil, fmt.Errorf("%s needs a picture", s.Name)
	}
	if most[Painting] > 0 && (count[Photo] == 0 || count[Painting]+count[Key] == 0) {
		return nil, fmt.Errorf("%s needs a photo and a painting", s.Name)
	}
	for _, p := range slices.Backward(pictures) {
		if (p.Role == PhotoGuide || p.Role == PaintingGuide) && count[p.Role] > min(count[PhotoGuide], count[PaintingGuide]) {
			return nil, fmt.Errorf("%s has no partner: guides come in pairs, but %d are for the painting and %d for the photo",
				p.Title(), count[PaintingGuide], count[PhotoGuide])
		}
	}
	return count, nil
}

func (s Spec) checkMark(m Mark, count map[Role]int) error {
	i := slices.IndexFunc(s.Tools, func(t Tool) bool { return t.Name == m.Tool })
	if i < 0 {
		return fmt.Errorf("%s has no tool %.40q", s.Name, m.Tool)
	}
	tool := s.Tools[i]
	least, most := tool.Gesture.points()
	pictures := max(1, count[Role(tool.On)])
	astray := func(p Point) bool { return !within(p.X, -maxReach, maxReach) || !within(p.Y, -maxReach, maxReach) }
	switch {
	case len(m.Points) < least || len(m.Points) > most:
		return fmt.Errorf("%s takes from %d to %d points, not %d", m.Tool, least, most, len(m.Points))
	case slices.ContainsFunc(m.Points, astray):
		return fmt.Errorf("%s has a point far outside the picture; coordinates are fractions of its sides", m.Tool)
	case !within(m.Size, 0, maxReach):
		return fmt.Errorf("the size of %s must be from 0 to %d, not %g", m.Tool, maxReach, m.Size)
	case !within(m.Angle, -math.MaxInt16, math.MaxInt16):
		return fmt.Errorf("%g is no angle in degrees", m.Angle)
	case m.Group < 0 || m.Group > maxGroup:
		return fmt.Errorf("a group must be from 0 to %d, not %d", maxGroup, m.Group)
	case m.Picture < 0 || m.Picture >= pictures:
		return fmt.Errorf("%s lies on %s %d, but there are %d", m.Tool, tool.On, m.Picture+1, pictures)
	}
	return nil
}

// within is false for NaN.
func within(v, low, high float64) bool { return v >= low && v <= high }
