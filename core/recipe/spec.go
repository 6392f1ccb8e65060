package recipe

import "maps"

// A Spec is all that a method declares about itself: enough to build a user interface for it.
// [impasto/core.Methods] lists them. Their slices and maps are read-only.
type Spec struct {
	// Name is a recipe's Method, and Label the same for people.
	Name  string `json:"name"`
	Label string `json:"label"`
	// Summary says in a plain sentence what the method makes.
	Summary string `json:"summary"`
	// Purpose is what a person wants to do with it, such as "Paint a photo". Methods that share one are listed together.
	Purpose string `json:"purpose"`
	// RoleLabels are the method's own words for its pictures, such as "Object" for a Photo.
	RoleLabels map[Role]string `json:"roleLabels,omitempty"`
	// Canvas is the role of the picture that is painted on, whose size the result has.
	// When it is Painting, the photos are objects, and group n is the n-th of them.
	Canvas Role `json:"canvas"`
	// Takes is how many pictures of each role the method accepts. Where it leaves out Photo or
	// Painting, the method takes one.
	Takes map[Role]int `json:"takes,omitempty"`
	// Limit is the most pixels that the method works on; a larger result is enlarged from that
	// size. Zero means no limit.
	Limit    int       `json:"limit,omitempty"`
	Settings []Setting `json:"settings"`
	// Former has, for each earlier version of the recipe, the values of the settings that it leaves out.
	Former map[int]Values `json:"former,omitempty"`
	Tools  []Tool         `json:"tools,omitempty"`
	// Group is the method's word for a group of marks, such as "Swatch".
	Group string `json:"group,omitempty"`
	// MostGroups is how many groups the marks may form. Zero means no limit.
	MostGroups int `json:"mostGroups,omitempty"`
	// Views are the overlays that the user can switch on.
	Views []View `json:"views,omitempty"`
	// Tiling names the switch, if any, that makes the result a seamless tile.
	Tiling string `json:"tiling,omitempty"`
	// Sweep lists changes of settings worth seeing side by side.
	Sweep []Values `json:"sweep,omitempty"`
	// Reversible says that the photo and the painting are worth trying in each other's role.
	Reversible bool `json:"reversible,omitempty"`
}

// Needs returns the roles that a recipe must have a picture of.
func (s Spec) Needs() []Role {
	if most, named := s.Takes[Painting]; named && most == 0 {
		return []Role{Photo}
	}
	return []Role{Photo, Painting}
}

// A View is an overlay that a method can show above its result.
type View struct {
	Name  string `json:"name"`
	Label string `json:"label"`
}

// Complete returns a copy of the values with the default of every setting that they leave out.
func (s Spec) Complete(values Values) Values {
	all := Values{}
	for _, setting := range s.Settings {
		all[setting.Name] = setting.Default
	}
	maps.Copy(all, values)
	return all
}

// Record returns the recipe in this release's version, with a value for every setting. It gives the same
// pixels, and no later change of a default alters them. A recipe from a later release is returned as it is.
func (s Spec) Record(r Recipe) Recipe {
	if r.Version > Version {
		return r
	}
	all := s.Complete(s.Former[r.Version])
	maps.Copy(all, r.Settings)
	if r.Version = Version; len(all) > 0 {
		r.Settings = all
	}
	return r
}
