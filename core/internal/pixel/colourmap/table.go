package colourmap

import (
	"context"
	"image"

	"impasto/core/internal/pixel/raster"
	"impasto/core/internal/run/scheduler"
)

const (
	// The look-up table has a node at every tableStep levels of each channel.
	tableShift = 4
	tableStep  = 1 << tableShift
	tableSide  = 256/tableStep + 1
	tableSize  = tableSide * tableSide * tableSide
	// tableRoom is a power of two, so that a mask can stand in for a bounds check.
	tableRoom = 8192
)

// A Table maps colours through a 3-D look-up table. An entry has red, green and blue in fields
// of 16 bits, so that one multiplication weighs all three.
type Table []uint64

// nodeColour returns the colour that entry i of a table is for.
func nodeColour(i int) Colour {
	return Colour{float64(i % tableSide * tableStep), float64(i / tableSide % tableSide * tableStep), float64(i / tableSide / tableSide * tableStep)}
}

// nodesAround returns the entries that a colour is interpolated from.
func nodesAround(c Colour) (nodes [8]int) {
	for i := range nodes {
		r, g, b := int(c[0])>>tableShift+i&1, int(c[1])>>tableShift+i>>1&1, int(c[2])>>tableShift+i>>2
		nodes[i] = (b*tableSide+g)*tableSide + r
	}
	return nodes
}

// newTable returns the table that takes each node to its new colour.
func newTable(moved []Colour) Table {
	table := make(Table, tableRoom)
	for i, node := range moved {
		for c, level := range node {
			table[i] |= uint64(max(0, min(255, int(level+0.5)))) << (16 * c)
		}
	}
	return table
}

// Edited returns the table that gives what a function makes of each colour and of this table's for it.
func (p Table) Edited(edit func(from, to Colour) Colour) Table {
	nodes := make([]Colour, tableSize)
	for i := range nodes {
		nodes[i] = edit(nodeColour(i), Colour{float64(p[i] & 255), float64(p[i] >> 16 & 255), float64(p[i] >> 32 & 255)})
	}
	return newTable(nodes)
}

// recolour maps a row of pixels in place, interpolating within a tetrahedron of the table.
func (p Table) recolour(row []uint32) {
	const cell = tableStep
	table := (*[tableRoom]uint64)(p)
	// Branches on a photo's noise are mispredicted, so this sorts by arithmetic.
	sorted := func(a, b int) (int, int) { d := (a - b) & ((a - b) >> 31); return a - d, b + d }
	for x, pixel := range row {
		r, g, b := int(pixel&255), int(pixel>>8&255), int(pixel>>16&255)
		corner := (b>>tableShift*tableSide+g>>tableShift)*tableSide + r>>tableShift
		// Each holds a channel's fraction above its step in the table; sort them, greatest first.
		u, v := sorted(r&(cell-1)<<16|1, g&(cell-1)<<16|tableSide)
		v, w := sorted(v, b&(cell-1)<<16|tableSide*tableSide)
		u, v = sorted(u, v)
		sum := table[corner&(tableRoom-1)]*uint64(cell-u>>16) + table[(corner+u)&(tableRoom-1)]*uint64(u>>16-v>>16) +
			table[(corner+u+v)&(tableRoom-1)]*uint64(v>>16-w>>16) + table[(corner+u+v+w)&(tableRoom-1)]*uint64(w>>16)
		sum = (sum + cell/2*0x1_0001_0001) >> tableShift
		row[x] = uint32(sum&0xFF|sum>>8&0xFF00|sum>>16&0xFF0000) | pixel&raster.Solid
	}
}

// Apply returns a mapped copy of a picture.
func (p Table) Apply(picture *image.NRGBA) *image.NRGBA {
	picture = raster.Pad(picture, picture.Rect)
	for y := picture.Rect.Min.Y; y < picture.Rect.Max.Y; y++ {
		p.recolour(raster.Words(picture, y))
	}
	return picture
}

type recolourTask struct {
	table   scheduler.Shared[Table]
	picture *image.NRGBA
}

var recolourOp = scheduler.Define("colour.apply", func(t recolourTask) *image.NRGBA { return t.table.Value().Apply(t.picture) })

// Recolour is Apply on the pool.
func (p Table) Recolour(ctx context.Context, pool *scheduler.Pool, picture *image.NRGBA) (*image.NRGBA, error) {
	out, tiles, shared := image.NewNRGBA(picture.Rect), scheduler.Grid(picture.Rect, scheduler.Side, 0), scheduler.Share(p)
	return out, recolourOp.Run(ctx, pool, len(tiles), func(i int) recolourTask {
		return recolourTask{shared, raster.Crop(picture, tiles[i])}
	}, func(_ int, part *image.NRGBA) { raster.Copy(out, part) })
}
