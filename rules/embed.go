// Package rules holds the built-in packs, one folder each.
package rules

import "embed"

// FS has the files of the built-in packs, and the list of the ids that are reserved for them.
//
//go:embed */* reserved.txt
var FS embed.FS
