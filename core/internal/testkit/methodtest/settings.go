package methodtest

import (
	"testing"

	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

// EverySettingCounts moves each setting in turn off its default, and a choice to each of its others.
// That must change the result, and work kept from the other runs must give the same pixels as a fresh start.
func (c Case) EverySettingCounts(t *testing.T) {
	t.Helper()
	kept := &job.Cache{}
	c.Cache = kept
	defaults, found := c.Method.Complete(nil), map[string]any{}
	c.Watcher.Found = func(setting, value string) { found[setting] = value }
	usual := c.Paint(t)
	c.Watcher.Found = nil
	for _, s := range c.Method.Settings {
		for _, value := range otherValues(s, defaults) {
			c.Recipe.Settings, c.Cache = recipe.Values{s.Name: value}, nil
			fresh := c.Paint(t)
			switch read := s.Look == "" || s.Look == defaults.Choice("look"); {
			case read && Equal(fresh, usual) && value != found[s.Name]:
				t.Errorf("%s = %v changes nothing", s.Name, value)
			case !read && !Equal(fresh, usual):
				t.Errorf("%s = %v changes a look that isn't said to read it", s.Name, value)
			}
			if c.Cache = kept; !Equal(c.Paint(t), fresh) {
				t.Errorf("%s = %v gives other pixels after earlier runs", s.Name, value)
			}
		}
	}
}

func otherValues(s recipe.Setting, defaults recipe.Values) (values []any) {
	switch {
	case s.Kind == recipe.Choice:
		for _, choice := range s.Choices {
			if choice != defaults.Choice(s.Name) {
				values = append(values, choice)
			}
		}
		return values
	case s.Kind == recipe.Switch:
		return []any{!defaults.Switch(s.Name)}
	case defaults.Number(s.Name) == s.Max:
		return []any{s.Min}
	}
	return []any{s.Max}
}
