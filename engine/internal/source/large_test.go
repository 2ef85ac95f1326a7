package source

import (
	"io"
	"os"
	"strings"
	"testing"
)

func TestALongPipeGoesToAFileThatLeavesNoTrace(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	for _, lines := range []int{10, pipedInMemory / 2} {
		text := strings.Repeat("12\n", lines)
		var l Large
		if err := l.spool(strings.NewReader(text)); err != nil {
			t.Fatal(err)
		}
		read, err := io.ReadAll(l.Reader())
		if err != nil || string(read) != text || (l.file != nil) != (len(text) > pipedInMemory) {
			t.Errorf("%d bytes: read %d, %v, in the file %v", len(text), len(read), err, l.file)
		}
		if err := l.Close(); err != nil {
			t.Fatal(err)
		}
		if left, _ := os.ReadDir(folder); len(left) > 0 {
			t.Errorf("%v is left", left)
		}
	}
}
