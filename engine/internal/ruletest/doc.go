// Package ruletest has only tests: those that hold the built-in packs to their sources, and to
// properties such as equilibrium and symmetry.
package ruletest
