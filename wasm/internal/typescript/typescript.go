// Package typescript declares, for the page, the JSON of Go types. Only tests use it: each holds a
// generated file current, and rewrites it when run with -update.
package typescript

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"impasto/core/recipe"
)

var update = flag.Bool("update", false, "rewrite the generated TypeScript")

// imports lists the types that site/recipe declares, since the page also edits and stores them.
var imports = map[reflect.Type]string{
	reflect.TypeFor[recipe.Recipe](): "../recipe/recipe",
	reflect.TypeFor[recipe.Mark]():   "../recipe/recipe",
	reflect.TypeFor[recipe.Spec]():   "../recipe/spec",
}

// A Module gathers declarations.
type Module struct {
	source, root string
	seen         map[reflect.Type]bool
	imported     map[string][]string
	declarations []string
}

// NewModule starts the module for the package under test, given by its folder in the repository.
func NewModule(source string) *Module {
	root := strings.Repeat("../", 1+strings.Count(source, "/"))
	return &Module{source: source, root: root, seen: map[reflect.Type]bool{}, imported: map[string][]string{}}
}

// Declare exports a declaration.
func (m *Module) Declare(text string) { m.declarations = append(m.declarations, "export "+text+"\n") }

// Type returns a type's name in TypeScript, and declares it and all that it refers to.
func (m *Module) Type(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Pointer:
		return m.Type(t.Elem())
	case reflect.Slice:
		return m.Type(t.Elem()) + "[]"
	case reflect.Interface:
		return "unknown"
	case reflect.Bool:
		return "boolean"
	case reflect.Int, reflect.Int64, reflect.Uint64, reflect.Float64:
		return "number"
	case reflect.String, reflect.Struct:
		if t.PkgPath() != "" && !m.seen[t] {
			m.seen[t] = true
			m.define(t)
		}
		return t.Name()
	}
	panic("no TypeScript for " + t.String())
}

func (m *Module) define(t reflect.Type) {
	switch from := imports[t]; {
	case from != "":
		m.imported[from] = append(m.imported[from], t.Name())
	case t.Kind() == reflect.String:
		m.Declare("type " + t.Name() + " = " + strings.Join(m.constants(t), " | ") + ";")
	case t.NumField() == 0:
		m.Declare("type " + t.Name() + " = Record<string, never>;")
	default:
		members := ""
		for field := range t.Fields() {
			name, _, optional := strings.Cut(field.Tag.Get("json"), ",")
			if name == "-" {
				continue
			}
			if optional {
				name += "?"
			}
			members += fmt.Sprintf("\n  %s: %s;", name, m.Type(field.Type))
		}
		m.Declare("interface " + t.Name() + " {" + members + "\n}")
	}
}

// constants returns the quoted values of a string type's constants, which only its source knows.
func (m *Module) constants(t reflect.Type) (values []string) {
	constant := regexp.MustCompile(`(?m)^\t\w+ +` + t.Name() + ` += ("[^"]*")`)
	paths, _ := filepath.Glob(m.root + strings.TrimPrefix(t.PkgPath(), "impasto/") + "/*.go") // fails only for a bad pattern
	for _, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			panic(err)
		}
		for _, match := range constant.FindAllSubmatch(source, -1) {
			values = append(values, string(match[1]))
		}
	}
	return values
}

// Check fails a test unless the file at a path in the repository holds the module.
func (m *Module) Check(t *testing.T, path string) {
	t.Helper()
	text := "// Generated from " + m.source + ", which explains the fields. Run \"make generate\"; do not edit.\n\n"
	for _, from := range slices.Sorted(maps.Keys(m.imported)) {
		text += fmt.Sprintf("import type { %s } from %q;\n", strings.Join(m.imported[from], ", "), from)
	}
	text += "\n" + strings.Join(m.declarations, "\n")
	if *update {
		if err := os.WriteFile(m.root+path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if held, _ := os.ReadFile(m.root + path); string(held) != text {
		t.Errorf(`%s is out of date; run "make generate"`, path)
	}
}
