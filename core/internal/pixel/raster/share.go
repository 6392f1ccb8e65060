package raster

import "math"

// Share returns a fraction in 256ths, as [Wide.Toward] takes it.
func Share(fraction float64) int32 { return int32(math.Round(256 * fraction)) }
