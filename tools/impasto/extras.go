package main

import (
	"fmt"
	"io"
	"strconv"

	"impasto/core/progress"
	"impasto/core/recipe/stored"
)

// withExtra runs a step, and then fills a further output unless its path is empty. That is started
// first, so that a bad path costs no work.
func (p *painter) withExtra(path string, fill func(io.Writer) error, step func() error) error {
	if path == "" {
		return step()
	}
	out, err := p.create(path)
	if err != nil {
		return err
	}
	defer out.Discard()
	if err := step(); err != nil {
		return err
	}
	if err := fill(out); err != nil {
		return err
	}
	return out.Commit()
}

func (p *painter) writeProject(w io.Writer) error {
	work := stored.Work{Recipe: p.whole()}
	for _, in := range p.inputs {
		work.Files = append(work.Files, in.file)
	}
	return work.WriteProject(w)
}

// A trace is the energy after each round.
type trace []progress.Sample

func (t *trace) add(s progress.Sample) { *t = append(*t, s) }

func (t *trace) writeCSV(w io.Writer) error {
	text := []byte("level,round,energy\n")
	for _, s := range *t {
		text = fmt.Appendf(text, "%d,%d,%s\n", s.Level, s.Round, strconv.FormatFloat(s.Energy, 'f', -1, 64))
	}
	_, err := w.Write(text)
	return err
}
