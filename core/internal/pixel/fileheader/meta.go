package fileheader

import (
	"bytes"
	"encoding/binary"
)

// maxItems bounds a HEIF file's items, references and properties. A phone's photo has a few hundred.
const maxItems = 1 << 14

// A meta is the index of a HEIF file (ISO/IEC 23008-12). It keeps where each field stands, for [HEIF.Isolate].
type meta struct {
	*source
	box span
	// primary is the field with the number of the item to show.
	primary span
	// entries has each item's "infe" box, under the item's type.
	entries    map[int64]span
	properties map[int64][]association
	references []reference
}

// An association is one of an item's properties, and the field that ties it to the item.
type association struct{ box, field span }

// A reference ties one item to others, for the purpose that its box's kind names.
type reference struct {
	box  span
	from int64
	to   []int64
}

func readMeta(s *source) (*meta, error) {
	for _, kind := range []string{"meta", "mdat"} {
		if box := findBox(s, 0, s.size, kind); box.length > s.size-box.at {
			return nil, ErrCutShort
		}
	}
	m := &meta{source: s, box: findBox(s, 0, s.size, "meta")}
	pitm := m.find("pitm")
	switch {
	case pitm.kind == "" && findBox(s, 0, s.size, "moov").kind != "":
		return nil, Unsupported("an image sequence without a still picture")
	case pitm.kind == "":
		return nil, ErrCutShort
	case s.attachment(m.box.at, m.box.length) == nil: // One window now holds all the fields.
		return nil, errDamaged
	}
	m.primary = span{at: pitm.at + fullBox, length: wideFrom(s, pitm, 1)}
	m.readEntries()
	m.readProperties()
	m.readReferences()
	return m, s.err
}

func (m *meta) find(kind string) span {
	return findBox(m.source, m.box.at+fullBox, m.box.end(), kind)
}

func (m *meta) readEntries() {
	m.entries = map[int64]span{}
	iinf := m.find("iinf")
	for infe := range boxes(m.source, iinf.at+fullBox+wideFrom(m.source, iinf, 1), iinf.end()) {
		if id := wideFrom(m.source, infe, 3); infe.length >= fullBox+id+6 && len(m.entries) < maxItems {
			m.entries[m.big(infe.at+fullBox, id)] = span{m.text(infe.at+fullBox+id+2, 4), infe.at, infe.length}
		}
	}
}

func (m *meta) readProperties() {
	iprp := m.find("iprp")
	ipco := findBox(m.source, iprp.at, iprp.end(), "ipco")
	var all []span
	for box := range boxes(m.source, ipco.at, ipco.end()) {
		if all = append(all, box); len(all) == maxItems {
			break
		}
	}
	m.properties = map[int64][]association{}
	quota := 8 * maxItems
	for ipma := range boxes(m.source, iprp.at, iprp.end()) {
		if ipma.kind != "ipma" {
			continue
		}
		id, width := wideFrom(m.source, ipma, 1), 1+m.big(ipma.at+3, 1)&1
		for at := ipma.at + fullBox + 4; at+id < ipma.end() && m.err == nil && quota > 0; quota-- {
			item, count := m.big(at, id), m.big(at+id, 1)
			for at += id + 1; count > 0; at, count, quota = at+width, count-1, quota-1 {
				// The top bit marks a property as essential. They count from 1.
				if i := m.big(at, width) &^ (1 << (8*width - 1)); i >= 1 && i <= int64(len(all)) {
					m.properties[item] = append(m.properties[item], association{all[i-1], span{at: at, length: width}})
				}
			}
		}
	}
}

func (m *meta) readReferences() {
	iref := m.find("iref")
	id, quota := wideFrom(m.source, iref, 1), 2*maxItems
	for box := range boxes(m.source, iref.at+fullBox, iref.end()) {
		r := reference{box: box, from: m.big(box.at, id)}
		for at := box.at + id + 2; at+id <= box.end() && quota > 0; at, quota = at+id, quota-1 {
			r.to = append(r.to, m.big(at, id))
		}
		if m.references = append(m.references, r); len(m.references) == maxItems {
			return
		}
	}
}

func (m *meta) property(item int64, kind string) span {
	for _, a := range m.properties[item] {
		if a.box.kind == kind {
			return a.box
		}
	}
	return span{}
}

// start returns up to n bytes from the start of an item's data.
func (m *meta) start(item, n int64) []byte {
	iloc := m.find("iloc")
	version, sizes, id := m.big(iloc.at, 1), m.big(iloc.at+fullBox, 2), wideFrom(m.source, iloc, 2)
	offset, length, base, index := sizes>>12, sizes>>8&15, sizes>>4&15, sizes&15*min(version, 1)
	if max(offset, length, base, index) > 8 {
		return nil
	}
	method := 2 * min(version, 1)
	for at := iloc.at + fullBox + 2 + id; at < iloc.end() && m.err == nil; {
		extents := at + id + method + 2 + base + 2
		if m.big(at, id) != item {
			at = extents + m.big(extents-2, 2)*(index+offset+length)
			continue
		}
		from := m.big(extents-2-base, base) + m.big(extents+index, offset)
		if m.big(at+id, method)&15 == 1 {
			from += m.find("idat").at
		}
		return m.bytes(from, min(n, m.size-from))
	}
	return nil
}

// A HEIF is a HEIC or AVIF file's picture, and what is needed to give its parts to a decoder.
type HEIF struct {
	Picture *Item
	meta    *meta
	file    []byte
}

// ReadHEIF reads a file that [Read] has called HEIC or AVIF.
func ReadHEIF(file []byte) (*HEIF, error) {
	m, err := readMeta(inMemory(file))
	if err != nil {
		return nil, err
	}
	picture, err := m.picture()
	return &HEIF{picture, m, file}, err
}

// Isolate returns a copy of a HEIC file, as long as the original, whose only picture is the item: its
// thumbnails and its alpha are untied. A bare item also loses its crop, turn, mirror, colours and count of
// channels, and is declared as 4:4:4 at its coded size, so that a decoder hands over its samples whole.
func (h *HEIF) Isolate(item *Item, bare bool) []byte {
	file := bytes.Clone(h.file)
	put := func(at, length int64, value int64) {
		if at > 0 && at+length <= int64(len(file)) {
			copy(file[at:], binary.BigEndian.AppendUint64(nil, uint64(value))[8-length:])
		}
	}
	copy(file[8:], "heic")
	put(h.meta.primary.at, h.meta.primary.length, item.id)
	put(h.meta.entries[item.id].at+3, 1, 0) // not hidden
	for _, r := range h.meta.references {
		if r.box.kind != "dimg" {
			copy(file[r.box.at-4:], "none")
		}
	}
	if !bare {
		return file
	}
	for _, a := range h.meta.properties[item.id] {
		switch a.box.kind {
		case "clap", "irot", "imir", "colr", "pixi":
			put(a.field.at, a.field.length, 0)
		case "ispe":
			put(a.box.at+fullBox, 4, int64(item.Stream.Size.X))
			put(a.box.at+fullBox+4, 4, int64(item.Stream.Size.Y))
		case "hvcC":
			put(a.box.at+hvcCChroma, 1, 0xff)
		}
	}
	return file
}
