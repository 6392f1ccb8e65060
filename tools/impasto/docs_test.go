package main

import (
	goflag "flag"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"impasto/core"
	"impasto/core/recipe"
)

var update = goflag.Bool("update", false, "rewrite docs/settings.md")

const settingsPreamble = `# Settings

Each setting is a control on the page, a flag of [the command line](cli.md) and a key in [a recipe](formats.md).
Each tool makes the marks of that name. ` + "`make settings`" + ` writes this page from the methods' declarations.
`

func TestSettingsPageIsCurrent(t *testing.T) {
	const path = "../../docs/settings.md"
	page := settingsPreamble
	for _, spec := range core.Methods() {
		page += reference(spec)
	}
	if *update {
		put(path, []byte(page))
	}
	if strings.ReplaceAll(textOf(path), "\r\n", "\n") != page {
		t.Error("docs/settings.md is out of date; run make settings")
	}
}

func reference(spec recipe.Spec) string {
	row := func(cells ...string) string {
		for i := range cells {
			cells[i] = strings.ReplaceAll(cells[i], "|", `\|`)
		}
		return "| " + strings.Join(cells, " | ") + " |\n"
	}
	page := fmt.Sprintf("\n## %s\n\n%s [How it works](methods/%[1]s.md).\n", spec.Name, spec.Summary)
	if spec.Limit > 0 {
		page += fmt.Sprintf("It works on at most %.3g megapixels, and enlarges the result beyond that.\n", float64(spec.Limit)/1e6)
	}
	page += "\n| Flag | Control | Values | Default | Meaning |\n| --- | --- | --- | --- | --- |\n"
	for _, s := range spec.Settings {
		page += row("`--"+s.Name+"`", s.Label, s.Range(), fmt.Sprint(s.Default), s.Help)
	}
	if len(spec.Tools) > 0 {
		page += "\n| Mark | Tool | Gesture | On the | Use |\n| --- | --- | --- | --- | --- |\n"
	}
	for _, tool := range spec.Tools {
		page += row("`"+tool.Name+"`", tool.Label, string(tool.Gesture), string(tool.On), tool.Hint)
	}
	return page
}

func TestManualNamesEveryFlag(t *testing.T) {
	manual := textOf("../../docs/cli.md") + textOf("../../docs/hosting.md")
	for _, cmd := range new(console).commands() {
		spec, _ := core.Describe(cmd.name)
		for _, o := range cmd.options {
			isSetting := slices.ContainsFunc(spec.Settings, func(s recipe.Setting) bool { return s.Name == o.name })
			if !isSetting && !strings.Contains(manual, "--"+o.name) {
				t.Errorf("the manual lacks %s --%s", cmd.name, o.name)
			}
		}
	}
}

func TestLibraryPagesProgramRuns(t *testing.T) {
	_, rest, _ := strings.Cut(textOf("../../docs/library.md"), "```go")
	source, _, _ := strings.Cut(rest, "```")
	program := filepath.Join(t.TempDir(), "program.exe")
	put(program+".go", []byte(source))
	if out, err := exec.Command("go", "build", "-tags", "nodynamic", "-ldflags=-s", "-o", program, program+".go").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	enter(t)
	link := strings.TrimSpace(string(must(exec.Command(program, "photo.png", "painting.png").Output())))
	succeed(t, "render out.impasto -o project.png")
	succeed(t, "render --photo photo.png --painting painting.png -o link.png", link)
	if !samePixels("out.png", "project.png") || !samePixels("out.png", "link.png") {
		t.Error("the project or the link gives other pixels than the program did")
	}
}
