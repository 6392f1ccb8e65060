package fileheader

import (
	"errors"
	"strings"
)

// sniffLength is how much of a file decides its kind.
const sniffLength = 512

// advice ends the message for a file in a format that is not read.
const advice = "use JPEG, PNG, WebP, GIF, BMP, TIFF, AVIF or HEIC"

// A signature is the start of a kind of file, where ? matches any byte.
type signature struct{ start, kind string }

var pictures = []signature{
	{"\xff\xd8\xff", JPEG},
	{PNGSignature, PNG},
	{"GIF87a", GIF},
	{"GIF89a", GIF},
	{"BM????????????" + "?\x00\x00\x00", BMP},
	{"RIFF????WEBP", WebP},
	{"II*\x00", TIFF},
	{"MM\x00*", TIFF},
	{"II+\x00", TIFF},
	{"MM\x00+", TIFF},
}

// strangers are the files that people mistake for pictures.
var strangers = []signature{
	{"%PDF", "a PDF document; export the page as PNG or JPEG"},
	{"PK\x03\x04", "a ZIP archive, not a picture; unpack it first"},
	{"8BPS", "a Photoshop document; export it as PNG or JPEG"},
	{"\xff\x0a", "a JPEG XL picture, which is not supported; " + advice},
	{"\x00\x00\x00\x0cJXL ", "a JPEG XL picture, which is not supported; " + advice},
	{"\x00\x00\x00\x0cjP  ", "a JPEG 2000 picture, which is not supported; " + advice},
	{"\xff\x4f\xff\x51", "a JPEG 2000 picture, which is not supported; " + advice},
	{"II\xbc\x01", "a JPEG XR picture, which is not supported; " + advice},
	{"v/1\x01", "an OpenEXR picture, which is not supported; " + advice},
	{"#?RADIANCE", "a Radiance HDR picture, which is not supported; " + advice},
	{"\x00\x00\x01\x00?\x00", "a Windows icon, which is not supported; " + advice},
	{"BA(\x00\x00\x00", "an OS/2 bitmap array, which is not supported; " + advice},
	{"gimp xcf", "a GIMP document; export it as PNG or JPEG"},
	{"IIRO", "a camera raw file; export it as JPEG or TIFF first"},
	{"IIU\x00", "a camera raw file; export it as JPEG or TIFF first"},
	{"????ftypcrx ", "a camera raw file; export it as JPEG or TIFF first"},
	{"FUJIFILM", "a camera raw file; export it as JPEG or TIFF first"},
	{"????ftyp", "a video, not a picture; save one frame of it"},
	{"\x1a\x45\xdf\xa3", "a video, not a picture; save one frame of it"},
	{"version https://git-lfs", "a Git LFS pointer, not the picture; run git lfs pull"},
}

func (s signature) matches(head string) bool {
	if len(head) < len(s.start) {
		return false
	}
	for i := range len(s.start) {
		if s.start[i] != '?' && s.start[i] != head[i] {
			return false
		}
	}
	return true
}

// sniff names the format of a file that starts with the given bytes, or says what else it is.
func sniff(start []byte) (string, error) {
	head := string(start)
	if head == "" {
		return "", errors.New("is empty; copy or download it again")
	}
	for _, s := range pictures {
		if s.matches(head) {
			return s.kind, nil
		}
	}
	if isHEIF(head) {
		return HEIC, nil // or AVIF, as its reader will find
	}
	for _, s := range strangers {
		if s.matches(head) {
			return "", errors.New("is " + s.kind)
		}
	}
	markup := strings.HasPrefix(strings.TrimLeft(head, "\ufeff \t\r\n"), "<")
	switch {
	case markup && strings.Contains(head, "<svg") && !strings.Contains(head, "<html"):
		return "", errors.New("is an SVG drawing; export it as PNG")
	case markup:
		return "", errors.New("is a web page, not a picture; save the image itself")
	}
	return "", errors.New("is not a picture; " + advice)
}

// isHEIF looks for a brand of pictures among those of an ISO base media file.
func isHEIF(head string) bool {
	if len(head) < 16 || head[4:8] != "ftyp" {
		return false
	}
	for at := 8; at+4 <= min(int(head[3]), len(head)); at += 4 {
		switch head[at : at+4] {
		case "mif1", "mif2", "avif", "avis", "heic", "heix", "heim", "heis", "hevc", "hevx":
			return true
		}
	}
	return false
}
