package engine_test

import (
	"cmp"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const enginePath = "github.com/anchorcheck/anchorcheck/engine"

// The list has one line for each thing that a program can rely on, as Go's own api files do. Unlike
// apidiff, it takes an alias of an internal type for the type that once stood in its place.
func TestTheReleasedAPIHolds(t *testing.T) {
	now := featuresOf(compiledEngine(t))
	for _, feature := range releasedLines(t, "api.txt") {
		if !slices.Contains(now, feature) {
			t.Errorf("the API has lost: %s", feature)
		}
	}
}

func releasedLines(t *testing.T, name string) []string {
	t.Helper()
	data, err := os.ReadFile("testdata/released/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' })
}

func compiledEngine(t *testing.T) *types.Package {
	t.Helper()
	export, err := exec.CommandContext(t.Context(), "go", "list", "-export", "-f", "{{.Export}}", ".").Output()
	if err != nil {
		t.Fatal(err)
	}
	open := func(string) (io.ReadCloser, error) { return os.Open(strings.TrimSpace(string(export))) }
	pkg, err := importer.ForCompiler(token.NewFileSet(), "gc", open).Import(enginePath)
	if err != nil {
		t.Fatal(err)
	}
	return pkg
}

var qualified = regexp.MustCompile(regexp.QuoteMeta(enginePath) + `[\w/]*\.\w+`)

func featuresOf(pkg *types.Package) []string {
	// A type goes by its name in the facade, so one that the facade does not name is a change.
	public := map[string]string{}
	for _, name := range pkg.Scope().Names() {
		if object, ok := pkg.Scope().Lookup(name).(*types.TypeName); ok {
			for typ := object.Type(); ; {
				public[typ.String()] = name
				alias, ok := typ.(*types.Alias)
				if !ok {
					break
				}
				typ = alias.Rhs()
			}
		}
	}
	var features []string
	add := func(format string, args ...any) {
		features = append(features, qualified.ReplaceAllStringFunc(fmt.Sprintf(format, args...), func(name string) string {
			return cmp.Or(public[name], name)
		}))
	}
	for _, name := range slices.DeleteFunc(pkg.Scope().Names(), func(name string) bool { return !token.IsExported(name) }) {
		switch object := pkg.Scope().Lookup(name).(type) {
		case *types.Const:
			add("const %s %s = %s", name, object.Type(), object.Val())
		case *types.Func:
			add("func %s%s", name, signatureOf(object))
		case *types.TypeName:
			features = append(features, "type "+name)
			describeType(name, object.Type(), add)
		default:
			add("var %s %s", name, object.Type())
		}
	}
	return features
}

func describeType(name string, typ types.Type, add func(format string, args ...any)) {
	if types.Comparable(typ) {
		add("type %s is comparable", name)
	}
	if fields, ok := typ.Underlying().(*types.Struct); ok {
		for i := range fields.NumFields() {
			if field := fields.Field(i); field.Embedded() && field.Exported() {
				add("field %s embeds %s", name, field.Type())
			} else if field.Exported() {
				add("field %s.%s %s `%s`", name, field.Name(), field.Type(), fields.Tag(i))
			}
		}
	} else {
		add("type %s is a %s", name, typ.Underlying())
	}
	for i, receiver := range []types.Type{typ, types.NewPointer(typ)} {
		for method := range types.NewMethodSet(receiver).Methods() {
			if function, ok := method.Obj().(*types.Func); ok && function.Exported() {
				add("method (%s%s) %s%s", "*"[:i], name, function.Name(), signatureOf(function))
			}
		}
	}
}

// signatureOf leaves out the names of the parameters.
func signatureOf(function *types.Func) string {
	signature := function.Signature()
	list := func(tuple *types.Tuple) string {
		var names []string
		for variable := range tuple.Variables() {
			names = append(names, variable.Type().String())
		}
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("(%s%s) (%s)", list(signature.Params()), map[bool]string{true: "..."}[signature.Variadic()], list(signature.Results()))
}
