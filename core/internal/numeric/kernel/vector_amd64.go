package kernel

import "golang.org/x/sys/cpu"

const vectorName = "avx"

var vectors = cpu.X86.HasAVX2
