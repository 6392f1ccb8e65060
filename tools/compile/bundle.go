package main

import (
	"encoding/json"
	"errors"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"impasto/core"
)

// bundle turns each TypeScript entry into one script. site/globals.d.ts declares what it provides them with.
func bundle(entries map[string]string) (files, error) {
	methods, err := json.Marshal(core.Methods())
	if err != nil {
		return nil, err
	}
	root, err := goCommand(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	options := api.BuildOptions{
		Bundle: true, Outdir: "bundles", Format: api.FormatESModule, Target: api.ES2022, Charset: api.CharsetUTF8,
		MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true,
		Define: map[string]string{"METHODS": string(methods)},
		Alias:  map[string]string{"go-runtime": filepath.Join(root, "lib", "wasm", "wasm_exec.js")},
	}
	for name, path := range entries {
		options.EntryPointsAdvanced = append(options.EntryPointsAdvanced, api.EntryPoint{InputPath: path, OutputPath: name})
	}
	result := api.Build(options)
	if len(result.Errors) > 0 {
		return nil, errors.New(strings.Join(api.FormatMessages(result.Errors, api.FormatMessagesOptions{}), ""))
	}
	bundles := files{}
	for _, file := range result.OutputFiles {
		bundles[filepath.Base(file.Path)] = file.Contents
	}
	return bundles, nil
}
