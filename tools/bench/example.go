package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

// example times the methods that work by example, on pictures that lie beside the pair.
func (b *bench) example() {
	folder := filepath.Dir(filepath.Dir(b.photo))
	face := func(name string) string { return filepath.Join(folder, "analogies/facestyle", name+".png") }
	texture := func(name string) string { return filepath.Join(folder, "textures", name) }
	if _, err := os.Stat(face("source_painting")); err != nil {
		fmt.Println("\nThere are no analogies and textures beside the pair, so analogy and grow are left out.")
		return
	}
	guide := func(name, weight string) string {
		return "--guide=" + face("source_"+name) + "," + face("target_"+name) + "," + weight
	}
	table("command line", "time", "faster than G'MIC")
	measure := func(what string, arguments ...string) {
		b.against(what, medianTime(func() time.Duration {
			took, _ := run(exec.Command(impasto, append(arguments, "-o", b.path("result.png"))...))
			return took
		}))
	}
	measure("analogy: ebsynth's facestyle, 810×1000", "analogy", face("target_Gapp"), face("source_painting"),
		"--original", face("source_Gapp"), "--weight", "0.5", guide("Gseg", "1.5"), guide("Gpos", "10"))
	measure("grow: a seamless tile of 800×600", "grow", texture("water.jpg"), "--width", "800", "--height", "600", "--seamless")
	measure("grow: a hole in 400×400", "grow", texture("bark.jpg"), "--mask", texture("bark-mask.png"))
}
