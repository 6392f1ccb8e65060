package core

import (
	"fmt"
	"strings"

	"impasto/core/internal/run/job"
	"impasto/core/recipe"
)

// Methods describes every method, the default first.
func Methods() []recipe.Spec {
	var specs []recipe.Spec
	for _, m := range methods {
		specs = append(specs, m.Spec)
	}
	return specs
}

// Describe returns the declaration of the named method.
func Describe(name string) (recipe.Spec, error) {
	m, err := find(name)
	return m.Spec, err
}

func find(name string) (job.Method, error) {
	var names []string
	for _, m := range methods {
		if m.Name == name {
			return m, nil
		}
		names = append(names, m.Name)
	}
	return job.Method{}, fmt.Errorf("there is no method %.40q; choose one of %s", name, strings.Join(names, ", "))
}
