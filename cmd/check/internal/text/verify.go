package text

import (
	"fmt"
	"io"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Verifications writes what came of computing results again with a program.
func Verifications(w io.Writer, all []engine.Verification, program engine.Program) error {
	var p page
	for i, v := range all {
		if i > 0 {
			p.line("")
		}
		p.line("%s  %s: %s, recorded verdict %s", strings.ToUpper(v.Outcome), v.Design, counted(v.Cases, "load case"), v.Verdict)
		if v.Unrecorded > 0 {
			p.line("The report holds only the load cases that govern, and not the other %d. A JSON result holds all.", v.Unrecorded)
		}
		if v.Program != program {
			p.line("Recorded by check %s (%.12s), computed again by check %s (%.12s)", v.Program.Version, v.Program.Hash, program.Version, program.Hash)
		}
		p.list("Edited since it was written", v.Edited)
		p.list("Packs and catalogues that are not as recorded", v.Changed)
		p.list("Figures that differ", v.Differences)
		if v.More > 0 {
			p.line("  and %d more", v.More)
		} else if len(v.Differences) == 0 && len(v.Changed) > 0 && v.Outcome != "missing" {
			p.line("")
			p.line("Every figure is as recorded.")
		}
	}
	return p.writeTo(w)
}

func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", count, noun)
}
