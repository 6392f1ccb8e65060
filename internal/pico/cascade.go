// Package pico finds faces with a cascade of decision trees that compare pixels (Markuš et al., 2013),
// as shipped with pigo. docs/faces.md says how the search differs from theirs.
//
// It uses no fused or approximated arithmetic, so every platform finds the same faces.
package pico

import (
	"encoding/binary"
	"errors"
	"math"
)

// Module holds the cascade, as the file CascadeFile. The build copies it to the page as PageFile.
const (
	Module      = "github.com/esimov/pigo@v1.4.6"
	CascadeFile = "cascade/facefinder"
	PageFile    = "facefinder.bin"
)

const (
	depth  = 6
	leaves = 1 << depth
)

// A Cascade is a row of trees, each of which adds to a window's score and may reject it.
type Cascade []tree

type tree struct {
	// nodes count from 1, and node n leads to 2n and 2n+1. Each names two pixels by row and column,
	// in 256ths of the window's side from its centre.
	nodes     [leaves][4]int8
	scores    [leaves]float32
	threshold float32
}

// Parse reads a cascade's file.
func Parse(file []byte) (Cascade, error) {
	const header, treeBytes = 16, 4*(leaves-1) + 4*leaves + 4
	word := binary.LittleEndian.Uint32
	if len(file) < header || word(file[8:]) != depth || word(file[12:]) < screening ||
		int64(word(file[12:]))*treeBytes != int64(len(file)-header) {
		return nil, errors.New("the face cascade is damaged, or is not the file " + CascadeFile + " of " + Module)
	}
	c := make(Cascade, word(file[12:]))
	for i := range c {
		t, from := &c[i], file[header+i*treeBytes:]
		for n := 1; n < leaves; n, from = n+1, from[4:] {
			t.nodes[n] = [4]int8{int8(from[0]), int8(from[1]), int8(from[2]), int8(from[3])}
		}
		for n := range leaves {
			t.scores[n] = math.Float32frombits(word(from[4*n:]))
		}
		t.threshold = math.Float32frombits(word(from[4*leaves:]))
	}
	return c, nil
}

// A frame takes a node's rows and columns to the pixels of a window: its side times the cosine and
// the sine of its tilt, in 256ths.
type frame struct {
	cos, sin, stride int
	// mirror is -1 for a window that is read from right to left, and otherwise 1.
	mirror int
}

func (f frame) offset(row, column int8) int {
	r, c := int(row), f.mirror*int(column)
	return (f.cos*r-f.sin*c)>>16*f.stride + (f.sin*r+f.cos*c)>>16
}

// branch is 1 if the first pixel is no lighter than the second. A jump would be mispredicted half the time.
func branch(a, b uint8) int { return int(uint64(int64(a)-int64(b)-1) >> 63) }

// classify returns the margin of the window around a pixel: its score above the last threshold, or 0 if it is rejected.
func (c Cascade) classify(pix []uint8, centre int, f frame) float32 {
	var score float32
	for i := range c {
		t, n := &c[i], 1
		for range depth {
			node := &t.nodes[n&(leaves-1)]
			n = 2*n + branch(pix[centre+f.offset(node[0], node[1])], pix[centre+f.offset(node[2], node[3])])
		}
		if score += t.scores[n&(leaves-1)]; score <= t.threshold {
			return 0
		}
	}
	return score - c[len(c)-1].threshold
}

// A candidate is a window's centre, as an index of pixels, with its score so far.
type candidate struct {
	centre int32
	score  float32
}

// screen keeps, in place, the candidates that pass every tree and stay above a floor. It takes one tree at a time, so that
// a tree's offsets are worked out once, and the walks of neighbours overlap in the processor.
func (c Cascade) screen(pix []uint8, candidates []candidate, f frame, floor float32) []candidate {
	var offsets [leaves][2]int
	for i := 0; i < len(c) && len(candidates) > 0; i++ {
		t, threshold, kept := &c[i], max(c[i].threshold, floor), 0
		for n, node := range t.nodes {
			offsets[n] = [2]int{f.offset(node[0], node[1]), f.offset(node[2], node[3])}
		}
		for _, w := range candidates {
			// Written out, since each turn of a loop is costly in Go's WebAssembly.
			at := int(w.centre)
			n := 2 + branch(pix[at+offsets[1][0]], pix[at+offsets[1][1]])
			n = 2*n + branch(pix[at+offsets[n&63][0]], pix[at+offsets[n&63][1]])
			n = 2*n + branch(pix[at+offsets[n&63][0]], pix[at+offsets[n&63][1]])
			n = 2*n + branch(pix[at+offsets[n&63][0]], pix[at+offsets[n&63][1]])
			n = 2*n + branch(pix[at+offsets[n&63][0]], pix[at+offsets[n&63][1]])
			n = 2*n + branch(pix[at+offsets[n&63][0]], pix[at+offsets[n&63][1]])
			w.score += t.scores[n&63]
			candidates[kept] = w
			kept += int(math.Float32bits(threshold-w.score) >> 31) // 1 if the score is higher
		}
		candidates = candidates[:kept]
	}
	return candidates
}
