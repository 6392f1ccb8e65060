package methodtest

import (
	"testing"

	"impasto/core/internal/job"
	"impasto/core/recipe"
)

// EverySettingCounts moves each setting in turn off its default. That must change the result, and
// work kept from the other runs must give the same pixels as a fresh start.
func (c Case) EverySettingCounts(t *testing.T) {
	t.Helper()
	kept := &job.Cache{}
	c.Cache = kept
	usual := c.Paint(t)
	for _, s := range c.Method.Settings {
		var value any = s.Max
		if on, ok := s.Default.(bool); ok {
			value = !on
		} else if c.Method.Complete(nil).Number(s.Name) == s.Max {
			value = s.Min
		}
		c.Recipe.Settings, c.Cache = recipe.Values{s.Name: value}, nil
		fresh := c.Paint(t)
		if Equal(fresh, usual) {
			t.Errorf("%s = %v changes nothing", s.Name, value)
		}
		if c.Cache = kept; !Equal(c.Paint(t), fresh) {
			t.Errorf("%s = %v gives other pixels after earlier runs", s.Name, value)
		}
	}
}
