//go:build js && paintonly

package main

// serveClips does nothing in the page's first download, which leaves clips to the full worker.
func (*conductor) serveClips() {}
