package model

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"io"
	"os"
	"runtime/debug"
	"sync"
)

const modulePath = "github.com/anchorcheck/anchorcheck"

// Record holds what, with the loads of the cases and the hashes of the packs, it takes to compute a
// result again.
type Record struct {
	Program Program         `json:"program"`
	Options RecordedOptions `json:"options"`
	// Design is the design file as JSON, after the changes of Options.Set.
	Design json.RawMessage `json:"design"`
	// DesignHash and OptionsHash are the SHA-256 of Design and of Options, as JSON with sorted keys
	// and no spaces. Earlier releases wrote neither.
	DesignHash  string `json:"design_hash,omitempty"`
	OptionsHash string `json:"options_hash,omitempty"`
}

// NewRecord records a design and its options for this program.
func NewRecord(design json.RawMessage, options RecordedOptions) *Record {
	return &Record{ThisProgram(), options, design, HashOf(design), HashOf(options)}
}

// HashOf is the same for every layout of one JSON value.
func HashOf[T any](value T) string {
	var tree any
	data, _ := json.Marshal(value)
	if json.Unmarshal(data, &tree) == nil {
		data, _ = json.Marshal(tree)
	}
	hash := sha256.Sum256(data)
	return hex.EncodeToString(hash[:])
}

// RecordedOptions are the [Options] with which a result was computed.
type RecordedOptions struct {
	Code     string   `json:"code,omitempty"`
	Annex    string   `json:"annex,omitempty"`
	Rules    []string `json:"rules,omitempty"`
	Catalogs []string `json:"catalogs,omitempty"`
	Set      []string `json:"set,omitempty"`
}

// Program identifies the program that computed a result.
type Program struct {
	// Version is this module's, as Go recorded it in the build.
	Version string `json:"version"`
	// Hash is the SHA-256 of the executable, or empty if it cannot read itself.
	Hash string `json:"hash"`
}

// ThisProgram identifies the running program.
func ThisProgram() Program { return thisProgram() }

var thisProgram = sync.OnceValue(func() Program { return Program{moduleVersion(), executableHash()} })

func moduleVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, module := range append([]*debug.Module{&info.Main}, info.Deps...) {
			if module.Path == modulePath && module.Version != "" {
				return module.Version
			}
		}
	}
	return "(devel)"
}

func executableHash() string {
	path, err := os.Executable()
	if err != nil {
		return ""
	}
	f, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer func() { _ = f.Close() }()
	hash := sha256.New()
	if _, err := io.Copy(hash, f); err != nil {
		return ""
	}
	return hex.EncodeToString(hash.Sum(nil))
}
