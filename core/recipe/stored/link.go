package stored

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"slices"
	"strconv"
	"strings"
)

const (
	linkKey        = "r="
	linkVersion    = 1
	checksumLength = 8
	// maxLinkLength is the most characters that are written or read. Browsers take little more.
	maxLinkLength = 1_000_000
)

var (
	errCutLink     = errors.New("the link is cut short; copy all of it, or ask for the project file")
	errDamagedLink = errors.New("the link is damaged; copy it again, or ask for the project file")
	errLongLink    = fmt.Errorf("the link is too long: the limit is %d characters; use a project file", maxLinkLength)
)

// Link returns the work as a URL's fragment, without the "#". It holds the files whole, and fails
// past a million characters. The pictures' IDs are left out.
func (w Work) Link() (string, error) {
	r := portable(w.Recipe)
	var points []byte
	r.Marks = slices.Clone(r.Marks)
	for i := range r.Marks {
		points = appendPoints(points, r.Marks[i].Points)
		r.Marks[i].Points = nil
	}
	text, err := json.Marshal(r)
	if err != nil {
		return "", err
	}
	var packed bytes.Buffer
	deflate, _ := flate.NewWriter(&packed, flate.BestCompression) // fails only for an unknown level
	if _, err := deflate.Write(append(appendCounted(nil, text), points...)); err != nil {
		return "", err
	}
	if err := deflate.Close(); err != nil {
		return "", err
	}
	payload := packed.Bytes()
	for i := range r.Pictures {
		payload = appendCounted(payload, w.file(i))
	}
	link := seal(payload)
	if _, err := ParseLink(link); err != nil { // Nothing is shared that won't open.
		return "", err
	}
	return link, nil
}

// seal puts the checksum last, so that a cut link is one that lacks it.
func seal(payload []byte) string {
	return fmt.Sprintf("%s%d.%s.%08x", linkKey, linkVersion, base64.RawURLEncoding.EncodeToString(payload), crc32.ChecksumIEEE(payload))
}

// fragment finds the text after a link's key, in a whole URL or its fragment alone.
func fragment(text string) (string, bool) {
	if _, after, ok := strings.Cut(text, "#"); ok {
		text = after
	}
	// Some apps escape the equals sign.
	for _, key := range []string{linkKey, "r%3D", "r%3d"} {
		if rest, ok := strings.CutPrefix(strings.TrimSpace(text), key); ok {
			return rest, true
		}
	}
	return "", false
}

// ParseLink reads a link, given as a whole URL or its fragment alone. It forgives the line
// breaks that mail adds, and whatever follows the link's end. For text that is no link at all,
// its error matches [ErrNoWork].
func ParseLink(link string) (Work, error) {
	payload, err := unseal(link)
	if err != nil {
		return Work{}, err
	}
	rest := bytes.NewReader(payload) // As an io.ByteReader it is left at the end of the deflated part.
	body, err := io.ReadAll(io.LimitReader(flate.NewReader(rest), maxRecipeBytes+1))
	if len(body) > maxRecipeBytes {
		return Work{}, errLargeRecipe
	}
	in := cursor{rest: body, failed: err != nil}
	text := in.counted()
	if in.failed {
		return Work{}, errDamagedLink
	}
	r, err := parseRecipe(text)
	if err != nil {
		return Work{}, fmt.Errorf("the link can't be opened: %w", err)
	}
	quota := maxObjects
	for i := range r.Marks {
		count, exact := in.pointCount()
		if quota -= count; quota < 0 {
			return Work{}, errLargeRecipe
		}
		r.Marks[i].Points = in.points(count, exact)
	}
	work := withoutFiles(r)
	in.rest = payload[len(payload)-rest.Len():]
	for i := range work.Files {
		work.Files[i] = in.counted()
	}
	if in.failed {
		return Work{}, errDamagedLink
	}
	return work, nil
}

func unseal(link string) ([]byte, error) {
	text, ok := fragment(link)
	if !ok {
		return nil, noWork(`the link holds no recipe; copy all of it, with the part after "#"`)
	}
	if len(text)+len(linkKey) > maxLinkLength {
		return nil, errLongLink
	}
	text = strings.NewReplacer("%20", "", "%0A", "", "%0D", "").Replace(strings.Join(strings.Fields(text), ""))
	parts := strings.SplitN(text, ".", 3)
	version, err := strconv.Atoi(parts[0])
	switch {
	case err == nil && version > linkVersion:
		return nil, newer("link", version)
	case len(parts) < 3 || len(parts[2]) < checksumLength || strings.HasPrefix(parts[2], "."): // ... marks a cut
		return nil, errCutLink
	}
	payload, err := base64.RawURLEncoding.DecodeString(parts[1])
	if version != linkVersion || err != nil || parts[2][:checksumLength] != fmt.Sprintf("%08x", crc32.ChecksumIEEE(payload)) {
		return nil, errDamagedLink
	}
	return payload, nil
}

// appendCounted writes a length, then that many bytes.
func appendCounted(out, content []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(content))), content...)
}
