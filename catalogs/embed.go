// Package catalogs holds the built-in products, one file a family.
package catalogs

import "embed"

// FS has the catalogue files, and under shared/ what every product has.
//
//go:embed *.yaml shared
var FS embed.FS
