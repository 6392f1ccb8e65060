package main

import (
	"image"
	"math"
)

// The size of the drawn photo, and the height of its shore, in pixels.
const photoWidth, photoHeight, shore = 1440, 1080, 790

// sunrise is where the sun stands.
var sunrise = point{1142, 560}

// balloons renders hot-air balloons over a mountain lake, as a camera would see them.
func balloons() *image.NRGBA {
	view := make([]colour, photoWidth*photoHeight)
	for x := range photoWidth {
		drawLand(view, x)
	}
	for i := shore * photoWidth; i < len(view); i++ {
		view[i] = lakeAt(view, point{float64(i % photoWidth), float64(i / photoWidth)})
	}
	for _, b := range fleet {
		b.draw(view)
	}
	m := image.NewNRGBA(image.Rect(0, 0, photoWidth, photoHeight))
	for i, c := range view {
		for k, v := range c {
			m.Pix[4*i+k] = uint8(unit(v)*0xff + 0.5)
		}
		m.Pix[4*i+3] = 0xff
	}
	return m
}

// fractal is noise from 0 to 1 in so many octaves. With ridged it has sharp crests.
func fractal(x, y float64, octaves int, ridged bool) float64 {
	sum, total, weight := 0.0, 0.0, 1.0
	for range octaves {
		n := noise(x, y)
		if ridged {
			n = 1 - math.Abs(2*n-1)
		}
		sum, total, weight = sum+weight*n, total+weight, weight*0.5
		x, y = 1.6*x+1.2*y+11, 1.6*y-1.2*x+5
	}
	return sum / total
}

func bell(x float64) float64 { return math.Exp(-x * x) }

// glow is how near a place is to the sun, from 0 to 1, within a reach in pixels.
func glow(p point, reach float64) float64 { return math.Exp(-p.sub(sunrise).length() / reach) }

func dawnAt(p point) colour {
	air := shade(p.y/680, 0x10286e, 0x1c4aa0, 0x3579c4, 0x74b0d8, 0xd6d4c0, 0xfbbf72, 0xf58a50)
	air = air.mix(hex(0xffd465), unit(1.25*glow(p, 210)))

	// The clouds lie on a plane, so they flatten toward the horizon.
	far := 900 / (shore + 60 - p.y)
	u, v := (p.x-photoWidth/2)*far/520+7.3, 2.6*far+1.7
	density := fractal(u, v, 6, false)
	lit := 0.55 + 5*(density-fractal(u+0.06, v+0.1, 4, false))
	cloud := shade(lit, 0x6560a8, 0xc98fb0, 0xffc9a0, 0xfff1d6).mix(hex(0xffe9a0), unit(1.3*glow(p, 200)))
	air = air.mix(cloud, 0.92*ease(0.52, 0.7, density))
	return air.mix(hex(0xfffef0), max(ease(47, 41, p.sub(sunrise).length()), unit(1.5*glow(p, 55))))
}

// ranges are the mountains, the farthest first: each a mean height above the shore, the size of its
// peaks, how much haze lies before it, and its colours in shade and in the sun.
var ranges = [...]struct {
	height, size, haze float64
	dark, light        uint32
}{
	{330, 330, 0.22, 0x3a3f96, 0xf0a0a0},
	{190, 260, 0.16, 0x2a2c78, 0x9a64a8},
	{95, 300, 0.06, 0x10304a, 0x4c8060},
}

// drawLand draws one column of the sky, the mountains and the wood on the shore.
func drawLand(view []colour, column int) {
	x := float64(column)
	var crests [len(ranges)]float64
	for k, r := range ranges {
		valley := 1 - 0.55*bell((x-sunrise.x)/300)
		crests[k] = shore - r.height*valley*(0.25+1.15*fractal(x/r.size+3.1, 9.4*float64(k)+0.5, 6, true))
	}
	wood := shore - firsAt(x)
	for y := range shore {
		p := point{x, float64(y)}
		c := dawnAt(p)
		for k, crest := range crests {
			if p.y > crest-1 {
				c = c.mix(slopeAt(p, k, crest), unit(p.y-crest+1))
			}
		}
		needles := shade(clouds(p, 7, 3), 0x040a12, 0x0a1f22, 0x1c4030).mix(hex(0xe09040), 0.6*glow(p, 130))
		view[y*photoWidth+column] = c.mix(needles, unit(p.y-wood+1))
	}
}

func slopeAt(p point, k int, crest float64) colour {
	r := ranges[k]
	rock := func(x float64) float64 { return fractal(x/(0.4*r.size)+20*float64(k), p.y/(0.55*r.size), 5, true) }
	light := 0.35 + 0.35*r.size*(rock(p.x-2)-rock(p.x+2))/4
	c := hex(r.dark).mix(hex(r.light), ease(0.1, 1.1, light))
	snow := ease(520, 480, p.y+260*(rock(p.x)-0.65))
	c = c.mix(shade(light, 0x6c80c8, 0xb0b0e0, 0xffe6d0), snow)
	mist := r.haze + 0.55*ease(0, 1.2, (p.y-crest)/(shore-crest))*r.haze/ranges[0].haze
	return c.mix(hex(0x9a8cc8).mix(hex(0xffb060), unit(1.6*glow(p, 260))), unit(mist+0.6*glow(p, 110)))
}

// firsAt is the height of the wood on the shore, which rises toward both sides.
func firsAt(x float64) float64 {
	const spacing = 13
	top := 3.0
	for tree := math.Floor(x/spacing) - 4; tree <= x/spacing+4; tree++ {
		foot := spacing * (tree + noise(tree, 3))
		tall := (0.35 + 0.65*noise(tree, 8)) * (16 + 150*ease(380, -40, foot) + 110*ease(1230, 1480, foot))
		top = max(top, tall-4.2*math.Abs(x-foot)*(0.8+0.5*noise(x/1.5, tree)))
	}
	return top
}

// lakeAt mirrors the view in ripples, which grow toward the camera.
func lakeAt(view []colour, p point) colour {
	near := (p.y - shore) / (photoHeight - shore)
	u, v := (p.x-photoWidth/2)/(30+130*near), 34*math.Log(near+0.12)
	tilt := fractal(u, v, 3, false) - 0.5
	x := min(max(int(p.x+30*near*(noise(u+9, v)-0.5)), 0), photoWidth-1)
	y := min(max(int(shore-1-(p.y-shore)*(1+0.7*near)+190*near*tilt), 0), shore-1)
	c := view[y*photoWidth+x].mix(hex(0x0c2c66), 0.16+0.4*near)
	glitter := bell((p.x-sunrise.x)/(36+90*near)) * ease(-0.08, 0.2, tilt)
	return c.mix(hex(0xffdf80), 0.95*glitter*ease(0, 0.1, near))
}

// A balloon is an envelope of coloured gores about a centre, with a basket below.
type balloon struct {
	centre       point
	radius, haze float64
	gores        []uint32
	band         uint32
}

// fleet has the farthest balloon first.
var fleet = [...]balloon{
	{point{1290, 330}, 34, 0.25, []uint32{0xe8541c, 0xfff0c8}, 0xc8201a},
	{point{150, 215}, 50, 0.15, []uint32{0xffc21c, 0xf07818}, 0x1c2c78},
	{point{915, 235}, 88, 0.06, []uint32{0x0f8a78, 0xfff0c8}, 0xffc21c},
	{point{520, 300}, 215, 0, []uint32{0xd81e1a, 0xf47416, 0xffcc22, 0xf47416}, 0x16246e},
}

func (b balloon) draw(view []colour) {
	const samples = 3 // each way, for smooth edges
	for y := int(b.centre.y - b.radius - 1); y < int(b.centre.y+1.9*b.radius); y++ {
		for x := int(b.centre.x - b.radius - 1); x < int(b.centre.x+b.radius+2); x++ {
			behind, covered := view[y*photoWidth+x], 0.0
			var mean colour
			for s := range samples * samples {
				p := point{float64(x) + float64(s%samples)/samples, float64(y) + float64(s/samples)/samples}
				if c, ok := b.at(p.sub(b.centre).times(1 / b.radius)); ok {
					covered++
					mean = mean.mix(c, 1/covered)
				}
			}
			view[y*photoWidth+x] = behind.mix(mean, (1-b.haze)*covered/(samples*samples))
		}
	}
}

// at gives the balloon's colour at a place, in radii from its centre.
func (b balloon) at(p point) (colour, bool) {
	const (
		waist, mouth = 0.6, 1.38 // where the sphere turns into a cone, and where that ends
		rim, floor   = 1.6, 1.79 // of the basket
		gores        = 11        // that face the camera
	)
	switch {
	case p.y < -1 || p.y > floor:
		return colour{}, false
	case p.y > rim:
		wicker := 0.45 + 3*p.x + 0.12*math.Sin(170*p.y) - 0.5*ease(rim+0.04, rim+0.02, p.y)
		return shade(wicker, 0x24120a, 0x6a3a16, 0xd89440), math.Abs(p.x) < 0.115-0.1*(p.y-rim)
	case p.y > mouth:
		return hex(0x24160e), math.Abs(math.Abs(p.x)-lerp(0.17, 0.1, (p.y-mouth)/(rim-mouth))) < 0.008
	}
	girth, down := math.Sqrt(1-p.y*p.y), p.y
	if p.y > waist {
		girth, down = 0.8-0.79*(p.y-waist), waist
	}
	if math.Abs(p.x) >= girth {
		return colour{}, false
	}
	longitude := math.Asin(p.x / girth)
	gore, across := math.Modf((longitude/math.Pi + 0.5) * gores)
	cloth := hex(b.gores[int(gore)%len(b.gores)])
	zigzag := p.y + 0.1*girth*math.Cos(longitude) + 0.2*math.Abs(across-0.5)
	switch {
	case math.Abs(zigzag-0.36) < 0.1 || p.y > 1.24:
		cloth = hex(b.band)
	case math.Abs(zigzag-0.36) < 0.16:
		cloth = hex(0xfff4dc)
	}
	// Each gore bulges between its seams. The sun is on the right, and the burner lights the mouth.
	facing := longitude + 0.8*(across-0.5)
	sun := unit(math.Sqrt(1-down*down)*math.Cos(facing-0.7) - 0.25*down)
	c := cloth.times(0.5+0.58*sun).mix(hex(0x201a60), 0.3*(1-sun)).mix(hex(0xfff2c0), 0.28*math.Pow(sun, 14))
	return c.mix(hex(0xffb030), 0.55*ease(0.45, 0, p.sub(point{0, 1.15}).length())), true
}
