package order

import (
	"slices"
	"testing"
)

func TestItemsOfEqualKeysKeepTheirOrder(t *testing.T) {
	got := By([]string{"ccc", "b", "aa", "a"}, func(s *string) uint32 { return uint32(len(*s)) })
	if want := []string{"b", "a", "aa", "ccc"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
