package sketch

import (
	"image/color"
	"strconv"

	"impasto/wasm/stage/internal/plane"
)

// BadgeRadius is the size of a numbered disc.
const BadgeRadius = 11

// numerals are the digits as one line each on a grid of 5 by 9 points, two characters a point.
// They spare the download a font and a text shaper.
var numerals = [10]string{
	"103041473818070110",
	"022028",
	"01103041430848",
	"01103041433424344547381807",
	"38300646",
	"400004133344473808",
	"3010020718384745341405",
	"004018",
	"14030110304143341405071838474534",
	"1838464130100103143443",
}

// Badge adds a disc with a group's number.
func (s *Sketch) Badge(colour color.NRGBA, at plane.Vec, number int) {
	s.Trace(White, BadgeRadius, at)
	s.Stroke(colour, BadgeRadius-1.5, at)
	digits := strconv.Itoa(number)
	unit := 2.4 / float64(len(digits)+1)
	const advance = 6.5 // grid units from one digit to the next
	for i, digit := range digits {
		left := advance*(float64(i)-float64(len(digits)-1)/2) - 2
		var path []plane.Vec
		for points := numerals[digit-'0']; points != ""; points = points[2:] {
			path = append(path, at.Add(plane.Vec{X: left + float64(points[0]-'0'), Y: float64(points[1]-'0') - 4}.Times(unit)))
		}
		s.Stroke(Ink, 0.85, path...)
	}
}
