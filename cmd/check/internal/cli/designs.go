package cli

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
)

// designFile is a design to check, or a folder that gave none.
type designFile struct {
	path string
	err  error
}

// listDesigns puts the designs beneath each folder in its place, in the order of their names.
// It says on notes what it leaves out that might have been a design.
func listDesigns(paths []string, output string, notes io.Writer) (designs []designFile, sawFolder bool) {
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			designs = append(designs, designFile{path: path})
			continue
		}
		sawFolder = true
		found := designsBeneath(path, output, notes)
		if len(found) == 0 {
			found = []designFile{{path, fmt.Errorf("%s: the folder has no designs in YAML or JSON", path)}}
		}
		designs = append(designs, found...)
	}
	return designs, sawFolder
}

func designsBeneath(folder, output string, notes io.Writer) []designFile {
	var designs []designFile
	// Going through a file system follows a link to the folder itself.
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		path := filepath.Join(folder, name)
		skip := func(why string) {
			_, _ = fmt.Fprintln(notes, text.Safe(path+": note: not checked, since "+why))
		}
		switch {
		case err != nil:
			designs = append(designs, designFile{path, fmt.Errorf("%s: %w", folder, err)})
			return nil
		case name == ".":
			return nil
		case strings.HasPrefix(entry.Name(), "."):
		case entry.IsDir() && isFile(filepath.Join(path, "pack.yaml")):
			skip("it is a pack of rules")
		case entry.IsDir():
			return nil
		case !slices.Contains([]string{".yaml", ".yml", ".json"}, strings.ToLower(filepath.Ext(name))):
			if info, err := os.Stat(path); err == nil && info.IsDir() {
				skip("it is a link to a folder")
			}
		case strings.HasPrefix(entry.Name(), "_"):
			skip("its name starts with _")
		case sameFile(path, output) && isResult(path):
		default:
			designs = append(designs, designFile{path: path})
		}
		if entry.IsDir() {
			return fs.SkipDir
		}
		return nil
	})
	return designs
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && first.Mode().IsRegular() && os.SameFile(first, second)
}

// isResult tells what an earlier run wrote from a design, by how it starts.
func isResult(path string) bool {
	start, _ := startOf(path)
	compact := strings.Join(strings.Fields(string(start)), "")
	return strings.HasPrefix(compact, `{"format":1,"design":`) || strings.HasPrefix(compact, `{"format":1,"project":`) && strings.Contains(compact, `","file":`)
}

func startOf(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return io.ReadAll(io.LimitReader(file, 1024))
}
