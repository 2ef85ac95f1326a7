package audit

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

const optionsEdited = "the record's options are not those that it was written with"

// isEdited holds a part of a record against its hash. Only another program's record may lack one.
func isEdited[T any](part T, hash string, by model.Program) bool {
	return hash != model.HashOf(part) && (hash != "" || by == model.ThisProgram())
}

// editsOf names what has been changed in a result since it was written, whatever the figures say.
func editsOf(recorded *Result, then *run.Result) []string {
	edits, record := []string{}, then.Record
	if recorded.pageEdited {
		edits = append(edits, "the page is not as it was written, so what it shows may differ from its record")
	}
	if isEdited(record.Design, record.DesignHash, record.Program) {
		edits = append(edits, "the record's design does not have the hash that it was written with")
	}
	if isEdited(record.Options, record.OptionsHash, record.Program) {
		edits = append(edits, optionsEdited)
	} else if record.OptionsHash == "" && !showsSettings(record) {
		edits = append(edits, optionsEdited+": its design lacks a change of `set`")
	}
	return edits
}

// showsSettings reports whether a record's design is still the same once its settings are made again.
// That tells nothing where one removes a key or changes the loads.
func showsSettings(record *model.Record) bool {
	if slices.ContainsFunc(record.Options.Set, func(setting string) bool {
		_, value, _ := strings.Cut(setting, "=")
		return slices.Contains([]string{"", "null", "~"}, strings.TrimSpace(value)) || design.SetsLoads(setting)
	}) {
		return true
	}
	was, _ := design.Open("", record.Design, nil)
	is, _ := design.Open("", record.Design, record.Options.Set)
	return was == nil || model.HashOf(was.Root.JSON()) == model.HashOf(is.Root.JSON())
}
