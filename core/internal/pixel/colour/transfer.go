package colour

// A Transfer gives a channel another mean and deviation, as Reinhard et al. do.
type Transfer struct {
	// Floor is added to both deviations, so that a flat channel has a gain.
	Floor               float64
	LeastGain, MostGain float64
}

// Level returns where a level goes.
func (t Transfer) Level(from, to *Moments, channel int, level float64) float64 {
	gain := max(t.LeastGain, min(t.MostGain, (to.Deviation(channel)+t.Floor)/(from.Deviation(channel)+t.Floor)))
	return float64(gain*(level-from.Mean(channel))) + to.Mean(channel)
}
