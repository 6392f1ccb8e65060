package main

import (
	"image"
	"image/color"
	"math"

	"golang.org/x/image/draw"
	"golang.org/x/image/font"
	"golang.org/x/image/font/inconsolata"
	"golang.org/x/image/math/fixed"
)

// The measures of a contact sheet, in pixels.
const (
	thumbnailSide = 480
	gutter        = 12
	captionHeight = 20
)

// A thumbnail is a small copy of a result, made as the result's rows go by.
type thumbnail struct {
	label  string
	narrow *image.NRGBA // of the thumbnail's width, but the result's height
	size   image.Point
}

func (t *thumbnail) add(band *image.NRGBA, result image.Point) {
	if t.narrow == nil {
		long := max(result.X, result.Y, thumbnailSide)
		t.size = image.Pt(max(1, result.X*thumbnailSide/long), max(1, result.Y*thumbnailSide/long))
		t.narrow = image.NewNRGBA(image.Rect(0, 0, t.size.X, result.Y))
	}
	draw.BiLinear.Scale(t.narrow, image.Rect(0, band.Rect.Min.Y, t.size.X, band.Rect.Max.Y), band, band.Rect, draw.Src, nil)
}

// contactSheet lays thumbnails out in a nearly square grid, each above its label.
func contactSheet(all []thumbnail) *image.NRGBA {
	face := inconsolata.Regular8x16
	var cell image.Point
	for _, t := range all {
		cell = image.Pt(max(cell.X, t.size.X, font.MeasureString(face, t.label).Ceil()), max(cell.Y, t.size.Y))
	}
	step := cell.Add(image.Pt(gutter, captionHeight+gutter))
	columns := int(math.Ceil(math.Sqrt(float64(len(all)))))
	rows := (len(all) + columns - 1) / columns
	sheet := image.NewNRGBA(image.Rect(0, 0, gutter+columns*step.X, gutter+rows*step.Y))
	draw.Draw(sheet, sheet.Rect, image.NewUniform(color.Gray{Y: 0x20}), image.Point{}, draw.Src)

	for i, t := range all {
		corner := image.Pt(gutter+i%columns*step.X, gutter+i/columns*step.Y)
		place := image.Rectangle{Max: t.size}.Add(corner).Add(cell.Sub(t.size).Div(2))
		draw.BiLinear.Scale(sheet, place, t.narrow, t.narrow.Rect, draw.Over, nil)
		pen := font.Drawer{Dst: sheet, Src: image.White, Face: face, Dot: fixed.P(corner.X, corner.Y+cell.Y+captionHeight-face.Descent)}
		pen.DrawString(t.label)
	}
	return sheet
}
