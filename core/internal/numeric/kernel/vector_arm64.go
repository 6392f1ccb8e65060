package kernel

// Every arm64 processor has NEON.
const (
	vectors    = true
	vectorName = "neon"
)
