package gallery

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"math"
	"path"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"impasto/internal/plaintext"
)

// creditsFile has a line for each item: PATH | TITLE | CREDIT.
const creditsFile = "credits.txt"

// credit gives the items their titles, their credits and their order.
func (g *Gallery) credit(file *Item) error {
	content, err := file.Content()
	if err != nil {
		return err
	}
	text, err := plaintext.Decode(content)
	if err != nil {
		return fmt.Errorf("%s: %w", file.Origin, err)
	}
	for i, line := range strings.Split(norm.NFC.String(text), "\n") {
		if err := g.creditLine(i+1, line); err != nil {
			return fmt.Errorf("%s: line %d %w", file.Origin, i+1, err)
		}
	}
	for _, items := range [][]*Item{g.Photos, g.Paintings, g.Demos} {
		slices.SortStableFunc(items, func(a, b *Item) int { return cmp.Compare(cmp.Or(a.line, math.MaxInt), cmp.Or(b.line, math.MaxInt)) })
	}
	return nil
}

func (g *Gallery) creditLine(number int, line string) error {
	name, title, credit := g.fields(line)
	if name+title+credit == "" || strings.HasPrefix(name, "#") {
		return nil
	}
	item := g.findLoosely(name)
	switch {
	case item == nil && isHeading(name) && !slices.ContainsFunc(g.Items(), func(i *Item) bool { return i.line != 0 }):
		return nil
	case item == nil:
		return fmt.Errorf("names %.80q, which is not in the gallery; a line is PATH | TITLE | CREDIT, as in photos/cat.jpg | Cat | By Ann", name)
	case item.line != 0:
		return fmt.Errorf("names %s again, after line %d", item.Path, item.line)
	}
	item.line, item.Title, item.Credit = number, cmp.Or(title, item.Title), credit
	return nil
}

// isHeading tells the name of a table's first column, such as "Path" or "File name", from a mistyped path.
func isHeading(name string) bool {
	return name != "" && !strings.ContainsAny(name, `./\`)
}

// fields splits a line at its first two bars. Without any it is a spreadsheet's row. Names and titles may hold
// commas and semicolons, so those part a row only if that gives an item's path and at most two more cells.
func (g *Gallery) fields(line string) (name, title, credit string) {
	parts := cells(line, '\t')
	if strings.Contains(line, "|") {
		parts = strings.SplitN(strings.TrimRight(line, "| \t"), "|", 3)
	} else if len(parts) == 1 && g.findLoosely(trim(parts[0])) == nil {
		for _, separator := range ";," {
			row := cells(strings.TrimRight(line, string(separator)+" \r"), separator)
			if len(row) == 0 || len(row) <= 3 && g.findLoosely(trim(row[0])) != nil {
				parts = row
				break
			}
		}
	}
	parts = append(parts, "", "", "")
	return trim(parts[0]), trim(parts[1]), trim(parts[2])
}

func cells(line string, separator rune) []string {
	reader := csv.NewReader(strings.NewReader(line))
	reader.Comma, reader.LazyQuotes, reader.TrimLeadingSpace = separator, true, separator != '\t'
	row, _ := reader.Read() // With lazy quotes, only an empty line fails.
	return row
}

// findLoosely forgives what differs between systems: slashes, case and how accents are composed.
func (g *Gallery) findLoosely(name string) *Item {
	if item := g.Find(name); item != nil {
		return item
	}
	name = path.Clean(strings.ReplaceAll(name, `\`, "/"))
	for _, item := range g.Items() {
		if strings.EqualFold(norm.NFC.String(item.Path), name) {
			return item
		}
	}
	return nil
}

// trim also drops the marks that joining files, or ending one on DOS, leaves at a line's ends.
func trim(field string) string {
	return strings.TrimFunc(field, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || r == '\ufeff' || r == '\u200b'
	})
}
