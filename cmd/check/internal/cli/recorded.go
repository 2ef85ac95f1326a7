package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// explainRecorded traces a result or a report. If that does not verify, the trace is not the record's,
// which standard error and the exit code then say.
func explainRecorded(cmd *cobra.Command, path, design string, options engine.Options, query engine.Query, write func(*engine.Step) error) error {
	for _, flag := range []string{"code", "annex", "set", "loads"} {
		if cmd.Flags().Changed(flag) {
			return fmt.Errorf("%s: a result is explained as it was recorded, so it takes no --%s", path, flag)
		}
	}
	step, verification, err := engine.ExplainRecorded(cmd.Context(), path, design, options, query)
	if err == nil {
		err = write(step)
	}
	if err != nil || verification.Agrees() {
		return err
	}
	cmd.PrintErrln(text.Safe(path + ": warning: this trace is computed now, and the record differs from it; `check verify` says where"))
	return exitFail
}
