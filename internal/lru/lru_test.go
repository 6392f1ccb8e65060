package lru

import (
	"slices"
	"testing"
)

func TestTheOldestGoFirst(t *testing.T) {
	var l List[rune, int]
	want := func(keys string) {
		t.Helper()
		if got := string(slices.Collect(l.Keys())); got != keys {
			t.Errorf("the list is %s; want %s", got, keys)
		}
	}
	for i, key := range "abcdeb" {
		l.Put(key, i, 10)
	}
	want("acdeb")
	if value, ok := l.Get('c'); value != 2 || !ok || !l.Has('a') || l.Has('z') {
		t.Errorf("c has %d, %v", value, ok)
	}
	want("adebc")
	l.Trim(1, 30)
	want("debc")
	l.DeleteFunc(func(_ rune, value int) bool { return value == 5 })
	want("dec")
	l.Trim(2, 0)
	want("ec")
}
