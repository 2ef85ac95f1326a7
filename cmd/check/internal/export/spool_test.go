package export

import (
	"bytes"
	"fmt"
	"testing"
)

func TestASpoolKeepsItsOrderBeyondMemory(t *testing.T) {
	var spool Spool
	defer spool.Discard()
	var want, got bytes.Buffer
	for i := 0; want.Len() < heldInMemory+100_000; i++ {
		line := fmt.Appendf(nil, "%*d\n", i%3*900, i)
		want.Write(line)
		if _, err := spool.Write(line); err != nil {
			t.Fatal(err)
		}
	}
	if _, err := spool.WriteTo(&got); err != nil || !bytes.Equal(got.Bytes(), want.Bytes()) || spool.file == nil {
		t.Errorf("got %d bytes of %d, %v", got.Len(), want.Len(), err)
	}
}
