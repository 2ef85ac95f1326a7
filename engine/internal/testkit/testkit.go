// Package testkit holds what the tests of several packages share.
package testkit

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Folder writes files, given as a name and then its text, into a new folder.
func Folder(t *testing.T, namesAndTexts ...string) string {
	t.Helper()
	dir := t.TempDir()
	for file := range slices.Chunk(namesAndTexts, 2) {
		path := filepath.Join(dir, file[0])
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(file[1]), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// Fixtures lists the built-in fixtures, for a test in a package of engine/internal.
func Fixtures(t testing.TB) []string {
	var paths []string
	err := filepath.WalkDir("../../../fixtures", func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, ".yaml") {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil || len(paths) == 0 {
		t.Fatal("no fixtures", err)
	}
	return paths
}

// InFolder moves a test to a new folder with the files.
func InFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

// TrialCatalogue is a small bonded anchor, and TrialDesign a design with it.
const TrialCatalogue = `title: Trial anchor
assessment: ETA-1
date: 2020-01-02
codes: [en1992-4]
options:
  size: [M10, M12]
  range: {choices: [I, II], default: I, condition: true}
tables:
  - table: B1
    columns: {size: [M10, M12]}
    values:
      type: bonded
      d: [10, 12]
      h_ef_min: 60
      h_ef_max: 200
      f_ck_min: 20
      f_ck_max: 50
      for_cracked: [false, true]
      h_min: = h_ef + 30
      c_min: 40
      s_min: 40
      c_cr_sp: = h_ef
  - table: C1
    rows: range
    values:
      N_Rk_s [kN]: 60
      gamma_Ms_N: 1.5
      tau_Rk_ucr: 12
      tau_Rk_cr: {I: 8, II: 6}
`

const TrialDesign = `concrete: {class: C20/25, h: 300}
fastener:
  product: trial
  size: M12
  h_ef: 100
anchors: [[0, 0]]
loads: [{name: ULS, N: 10}]
`
