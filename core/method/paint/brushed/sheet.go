package brushed

import (
	"context"
	"image"
	"slices"

	"impasto/core/internal/brush"
	"impasto/core/internal/numeric/exact"
	"impasto/core/internal/numeric/geometry"
	"impasto/core/internal/numeric/kernel"
	"impasto/core/internal/pixel/colourmap"
	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

const (
	// More detail is painted on squares of detailSide pixels of the usual canvas, seen detailZoom times larger with a margin.
	detailSide, detailMargin, detailZoom = 60, 6, 4.0
	// tilesASheet is how many tasks a layer takes on the whole photo and on each face.
	tilesASheet = 32
	// mostEyes is how many dark spots get fine strokes, in case they are eyes.
	mostEyes = 14
)

// sheets are what the subject is planned on: the whole photo, and close-ups from its full resolution.
type sheets struct {
	whole          brush.Sheet
	faces          []face
	heads, details []brush.Sheet
	// tint has one for the wash under a drawing, if that gets any colour.
	tint []brush.Sheet
}

// A sheetTask has all that a sheet is made from.
type sheetTask struct {
	// structure may have only its photo.
	structure structure
	frame     brush.Frame
	tables    scheduler.Shared[sheetTables]
	labels    raster.Plane[uint8]
	faces     []face
	// head, if it has a radius, is the face of a close-up.
	head face
	// reach is that of the lift, in pixels of the sheet, and variety the library's.
	reach, variety float64
	medium         string
	paper          brush.Colour
	shading        shading
}

type sheetTables struct {
	toned []colourmap.Table
	skin  colourmap.Table
	lift  float64
}

func (c *composition) sheets(ctx context.Context, w wishes) (s sheets, err error) {
	s.faces = c.faces()
	tables := scheduler.Share(sheetTables{slices.Concat(c.palette.toned, c.paired.palette.toned[len(c.palette.toned):]), c.palette.skin, c.palette.lift})
	squares := c.detailSquares(w)
	all := make([]brush.Sheet, 1+len(s.faces)+len(squares))
	err = sheetOp.Run(ctx, c.job.Pool, len(all), func(i int) sheetTask {
		t := sheetTask{structure: c.subject.structure, frame: brush.FrameOf(c.Size, c.subject.size), tables: tables, faces: s.faces, variety: c.library.Variety}
		t.medium, t.paper, t.shading = c.medium.name, c.library.Paper, c.shading()
		if i > len(s.faces) {
			square := squares[i-1-len(s.faces)]
			centre := geometry.CentreOf(square.Min).Toward(geometry.CentreOf(square.Max), 0.5)
			t.structure, t.frame = c.closeUp(centre, float64(square.Dx()/2)+float64(detailMargin*c.unit()), (detailSide+2*detailMargin)*detailZoom)
		} else if i > 0 {
			t.head = s.faces[i-1]
			t.structure, t.frame = c.closeUp(t.head.centre, 1.5*t.head.radius, max(192, min(448, 4.8*t.head.radius/c.unit())))
		}
		t.reach, t.labels = exact.Lesser(24, 10*c.unit()*t.frame.Zoom()), c.labelsOn(t.structure.photo.Rect, t.frame)
		return t
	}, func(i int, sheet brush.Sheet) {
		if all[i] = sheet; i <= len(s.faces) && !c.job.Draft {
			all[i].Tiles = tilesASheet
		}
	})
	if err != nil {
		return s, err
	}
	s.whole, s.heads, s.details = all[0], all[1:1+len(s.faces)], all[1+len(s.faces):]
	c.sharpenEyes(&s.whole)
	if strength := c.job.Settings.Number("colours"); c.medium == &drawing && strength > 0 {
		s.tint = []brush.Sheet{s.whole}
		s.tint[0].Target, s.tint[0].Cells.Pix = raster.Pad(c.subject.photo, c.subject.photo.Rect), slices.Repeat([]brush.Cell{{Broad: 8, Fine: 8, Slip: 255}}, len(s.whole.Cells.Pix))
		dilute(s.tint[0].Target, brush.Grey(235), 0.85*strength)
	}
	for i := range s.details {
		eachCell(&s.details[i], func(cell *brush.Cell, _ int, at vec) {
			cell.Broad, cell.Fine, cell.Cover = brush.Never, brush.Never, false
			if emphasis := float64(w.at(at).emphasis); emphasis > 0.2 && at.Within(&squares[i]) {
				cell.Broad, cell.Fine = uint8(detailBroad/emphasis), uint8(detailFine/emphasis)
			}
		})
	}
	return s, nil
}

// detailSquares returns those of a fixed grid in which More detail is asked for.
func (c *composition) detailSquares(w wishes) (squares []image.Rectangle) {
	side := max(wishStep, int(detailSide*c.unit()))
	for i := range w.Pix {
		if w.Pix[i].emphasis > 0.2 {
			corner := image.Pt(i%w.Stride, i/w.Stride).Mul(wishStep).Div(side).Mul(side)
			if square := (image.Rectangle{corner, corner.Add(image.Pt(side, side))}); !slices.Contains(squares, square) {
				squares = append(squares, square)
			}
		}
	}
	return squares
}

// closeUp returns a square of the photo, which reaches so far each way from a place of the canvas, at about a size.
func (c *composition) closeUp(centre vec, reach, size float64) (structure, brush.Frame) {
	photo, side := c.job.Photo().NRGBA, raster.RoundUp(int(size), brush.SheetUnit)
	scaled := raster.Times(c.Size, float64(side)/(2*reach))
	frame := brush.FrameOf(c.Size, scaled)
	corner := frame.To(centre).Pixel().Sub(image.Pt(side/2, side/2))
	area := image.Rectangle{corner, corner.Add(image.Pt(side, side))}
	frame.Origin = frame.From(geometry.V(float64(corner.X), float64(corner.Y)))
	inner := area.Intersect(image.Rectangle{Max: scaled})
	if inner.Empty() {
		inner = image.Rect(0, 0, 1, 1)
	}
	part := raster.Moved(raster.Pad(raster.ViewOf(photo, scaled, inner).At(inner), area), image.Point{})
	raster.SetAlpha(part, 255)
	return structure{photo: part}, frame
}

// labelsOn returns the photo's labels on a sheet, if it has any.
func (c *composition) labelsOn(bounds image.Rectangle, frame brush.Frame) (labels raster.Plane[uint8]) {
	if !c.paired.Labels.Photo.Rect.Empty() {
		labels = raster.NewPlane[uint8](bounds)
		for i := range labels.Pix {
			labels.Pix[i] = c.labelAt(frame.From(geometry.CentreOf(image.Pt(i%labels.Stride, i/labels.Stride))))
		}
	}
	return labels
}

// eachCell visits a sheet's cells, with their indexes and their places on the canvas.
func eachCell(s *brush.Sheet, visit func(cell *brush.Cell, i int, at vec)) {
	for y, i := 0, 0; y < s.Cells.Rect.Max.Y; y++ {
		for x := 0; x < s.Cells.Stride; x, i = x+1, i+1 {
			visit(&s.Cells.Pix[i], i, s.Frame.From(geometry.CentreOf(image.Pt(x, y)).Times(brush.CellSide)))
		}
	}
}

var sheetOp = scheduler.Define("brushed.sheet", func(t sheetTask) brush.Sheet {
	s := t.structure
	if s.contrasts.Rect.Empty() {
		s = structureOf(s.photo)
	}
	sheet := brush.Sheet{Frame: t.frame, Broad: s.broad, Fine: s.fine, Cells: raster.NewPlane[brush.Cell](s.contrasts.Rect)}
	mask := skinMask(s.photo, t.frame, t.faces)
	sheet.Target, sheet.Paper = t.target(&s, mask), t.medium != oil.name
	eachCell(&sheet, func(cell *brush.Cell, i int, at vec) {
		x, y, skin := i%sheet.Cells.Stride, i/sheet.Cells.Stride, 0.0
		if mask != nil {
			skin = exact.Clamped(float64(mask.NRGBAAt(2*x+1, 2*y+1).R) / kernel.UnitGain)
		}
		if *cell = t.cell(s.contrasts.Pix[i], skin, at); !t.labels.Rect.Empty() {
			cell.Label = t.labels.Nearest(x*brush.CellSide, y*brush.CellSide)
		}
	})
	return sheet
})

// target returns what a sheet should look like, given the mask of its skin.
func (t *sheetTask) target(s *structure, skin *image.NRGBA) *image.NRGBA {
	if t.medium == drawing.name {
		return t.shade(s, skin)
	}
	out := target(s.photo, t.tables.Value().toned, t.labels, t.reach, t.tables.Value().lift)
	if skin != nil {
		portrait := t.tables.Value().skin.Apply(s.photo)
		lift(portrait, 14, 0.5, 16)
		raster.Mix(out, portrait, out, raster.Resize(skin, s.photo.Rect.Max), 0)
	}
	if t.medium == wash.name {
		dilute(out, t.paper, 1)
	}
	return out
}
