// Package rules holds the built-in packs, one folder each.
package rules

import "embed"

// FS has the files of the built-in packs.
//
//go:embed */*
var FS embed.FS
