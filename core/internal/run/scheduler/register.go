package scheduler

import "reflect"

// registered is filled while packages initialise, alike in every worker of one program.
var registered = map[string]reflect.Type{}

// Register lets values of a type travel in the interfaces of tasks. Call it to initialise a package-level
// variable, as in: var _ = scheduler.Register[*costs]().
func Register[T any]() struct{} {
	t := reflect.TypeFor[T]()
	if other := registered[t.String()]; other != nil && other != t {
		panic("scheduler: two registered types are named " + t.String())
	}
	registered[t.String()] = t
	return struct{}{}
}
