package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

// vary writes numbered variations beside their contact sheet, which is the output. An output
// without an extension is a folder for them all.
func (p *painter) vary(ctx context.Context) error {
	sheetPath, extension := p.output, filepath.Ext(p.output)
	prefix := strings.TrimSuffix(p.output, extension) + "-"
	if p.output == standard {
		return misuse("--variations writes several files, so -o can't be -")
	}
	if extension == "" || isFolder(p.output) {
		if err := prepareFolder(p.output); err != nil {
			return err
		}
		prefix, extension = p.output+string(os.PathSeparator), cmp.Or(p.format, pngFormat)
		sheetPath = prefix + "sheet" + extension
	}
	return p.write(sheetPath, func(out io.Writer, format string) error {
		small := make([]thumbnail, p.variations)
		for i, v := range p.spec.Variations(p.whole(), p.variations) {
			p.bar.item, p.bar.items = i, p.variations
			serial := fmt.Sprintf("%0*d", len(fmt.Sprint(p.variations)), i+1)
			small[i].label = serial + ": " + v.Label
			err := p.write(prefix+serial+extension, func(out io.Writer, format string) error {
				return p.paint(ctx, v.Recipe, out, format, &small[i])
			})
			if err != nil {
				return err
			}
		}
		sheet := contactSheet(small)
		encoder := newEncoder(out, format, sheet.Rect.Size(), true, nil)
		return cmp.Or(encoder.Write(sheet), encoder.Close())
	})
}
