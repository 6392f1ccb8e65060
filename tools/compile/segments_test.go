package main

import "testing"

func TestJoinSegmentsKeepsTheMemory(t *testing.T) {
	const before, after = "\x00asm\x01\x00\x00\x00" + "\x05\x03\x01\x00\x01", "\x00\x02\x01x"
	// "ab" lies at 128, and "c" at 133.
	apart := before + "\x0b\x10\x02" + "\x00\x41\x80\x01\x0b\x02ab" + "\x00\x41\x85\x01\x0b\x01c" + after
	want := before + "\x0b\x0d\x01" + "\x00\x41\x80\x01\x0b\x06ab\x00\x00\x00c" + after
	if got, err := joinSegments([]byte(apart)); string(got) != want || err != nil {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}
