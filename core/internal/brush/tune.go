package brush

import (
	"os"
	"strconv"
)

var tuned = map[string]float64{}

func init() {
	for _, e := range os.Environ() {
		if len(e) > 2 && e[:2] == "T_" {
			for i := range e {
				if e[i] == '=' {
					tuned[e[2:i]], _ = strconv.ParseFloat(e[i+1:], 64)
				}
			}
		}
	}
}

func T(name string, v float64) float64 {
	if t, ok := tuned[name]; ok {
		return t
	}
	return v
}
