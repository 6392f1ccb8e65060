package main

import (
	"context"
	"image"
	"io"
	"io/fs"
	"slices"
	"sync"

	"impasto/core"
	"impasto/core/pool"
	"impasto/core/recipe"
)

// A painter carries out one order.
type painter struct {
	*console
	*order
	studio core.Studio
	bar    bar

	sources []fs.FileInfo // the files that are read
	claimed []string      // the paths that are written
	noticed []string
	// saying guards noticed and the bar, since a clip is read and painted on several goroutines.
	saying sync.Mutex
}

// fulfil paints an order. The further paths are inputs that the order came from.
func (c *console) fulfil(ctx context.Context, o *order, further ...string) error {
	p := &painter{console: c, order: o}
	p.studio.Pool = pool.Goroutines(o.workers)
	p.studio.Watcher.Notice = p.notice
	if !o.quiet && isTerminal(c.stderr) {
		p.bar.terminal, p.studio.Watcher.Fraction = c.stderr, p.bar.show
	}
	defer p.bar.clear()

	paths := further
	for _, in := range o.inputs {
		paths = append(paths, in.path)
	}
	if err := p.check(paths); err != nil {
		return err
	}
	for _, path := range paths {
		p.protect(path)
	}
	photo := o.first(recipe.Photo)
	if p.wantsClip(o.inputs[photo]) {
		return p.withExtra(o.project, p.writeProject, func() error { return p.paintClip(ctx, o.inputs[photo]) })
	}
	if isFolder(o.inputs[photo].path) {
		return p.batch(ctx, photo)
	}
	if err := p.stillOf(ctx, o.inputs[photo]); err != nil {
		return err
	}
	return p.withExtra(o.project, p.writeProject, func() error {
		if o.variations > 0 {
			return p.vary(ctx)
		}
		var rounds trace
		p.studio.Watcher.Sample = rounds.add
		return p.withExtra(o.trace, rounds.writeCSV, func() error { return p.single(ctx, o.output) })
	})
}

func (p *painter) check(paths []string) error {
	first := slices.Index(paths, standard)
	switch {
	case p.output == "":
		return misuse("-o is missing: say where the result goes, as in -o result.png")
	case first >= 0 && slices.Contains(paths[first+1:], standard):
		return misuse("only one input can be - (standard input)")
	case (p.output == standard || p.project == standard) && isTerminal(p.stdout):
		return misuse("- would write a file to the terminal; redirect standard output, or give a name")
	case p.trace != "" && p.variations > 0:
		return misuse("--trace follows one picture, so it can't go with --variations")
	}
	if err := p.spec.Validate(p.whole()); err != nil {
		return usageError{err}
	}
	return nil
}

func (p *painter) single(ctx context.Context, path string) error {
	return p.write(path, func(out io.Writer, format string) error { return p.paint(ctx, p.whole(), out, format, nil) })
}

// write starts a picture file, and only then reads the inputs and has the file filled.
func (p *painter) write(path string, fill func(out io.Writer, format string) error) error {
	format, err := p.formatOf(path)
	if err != nil {
		return err
	}
	out, err := p.create(path)
	if err != nil {
		return err
	}
	defer out.Discard()
	if err := p.load(); err != nil {
		return err
	}
	if err := fill(out, format); err != nil {
		return err
	}
	return out.Commit()
}

// paint streams a recipe's result into a file, and past a thumbnail unless that is nil.
func (p *painter) paint(ctx context.Context, r recipe.Recipe, out io.Writer, format string, small *thumbnail) error {
	var pictures []*image.NRGBA
	for _, in := range p.inputs {
		pictures = append(pictures, in.pixels)
	}
	size, err := core.Size(r, pictures...)
	if err != nil {
		return err
	}
	canvas := pictures[slices.IndexFunc(r.Pictures, func(in recipe.Picture) bool { return in.Role == p.spec.Canvas })]
	encoder := newEncoder(out, format, size, canvas.Opaque(), &r)
	err = p.studio.Stream(ctx, r, pictures, func(band *image.NRGBA) error {
		if small != nil {
			small.add(band, size)
		}
		return encoder.Write(band)
	})
	if err != nil {
		return err
	}
	return encoder.Close()
}

// notice says something that is no error, once.
func (p *painter) notice(message string) {
	p.saying.Lock()
	defer p.saying.Unlock()
	if message != "" && !p.quiet && !slices.Contains(p.noticed, message) {
		p.noticed = append(p.noticed, message)
		p.bar.clear()
		p.say(message)
	}
}
