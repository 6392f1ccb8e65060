package ffmpeg

import (
	"regexp"
	"strings"
)

// HeadLength is how much of a file [IsClip] needs.
const HeadLength = 512

// These match a file's start, read as Latin-1.
var (
	videoStart     = regexp.MustCompile(`(?s)^(....(ftyp|moov|mdat|wide|free)|\x1a\x45\xdf\xa3|RIFF....AVI |FLV\x01|OggS|\x00\x00\x01\xba|\x30\x26\xb2\x75|YUV4MPEG2|(....)?G.{187}G.{187}G)`)
	pictureBrand   = regexp.MustCompile(`(?s)^....ftyp(.{4}){0,8}?(avi[fs]|hei[cxms]|hev[cx]|mif1|msf1|crx )`)
	animationStart = regexp.MustCompile(`(?s)^(GIF8|\x89PNG.*acTL)`)
)

// IsClip reports whether a file starts like a video, or like an animation if those count.
func IsClip(head []byte, animations bool) bool {
	var text strings.Builder
	for _, b := range head {
		text.WriteRune(rune(b))
	}
	return videoStart.MatchString(text.String()) && !pictureBrand.MatchString(text.String()) || animations && animationStart.MatchString(text.String())
}
