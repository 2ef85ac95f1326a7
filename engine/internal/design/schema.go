package design

import (
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Key is a key of the design file, with the keys beneath it.
type Key struct {
	// Path is the whole key, such as concrete.edges.left or anchors[].x.
	Path string
	// Inputs read the key's value. A range has two; a section may have none.
	Inputs   []*rulebook.Rule
	Children map[string]*Key
	// IsList tells that the children belong to each item of a list.
	IsList bool
	// Foreign marks a key that only another code declares.
	Foreign bool
}

// Schema arranges the keys of inputs as a tree.
func Schema(inputs []*rulebook.Rule) *Key {
	root := &Key{}
	root.add(inputs, false)
	return root
}

func (root *Key) add(inputs []*rulebook.Rule, foreign bool) {
	for _, input := range inputs {
		for _, path := range input.Input.Keys {
			key := root
			for part := range strings.SplitSeq(path, ".") {
				if foreign && !key.Foreign && key.Children == nil && len(key.Inputs) > 0 && key.Inputs[0].Type != "section" && !key.IsList {
					break // here the key is a value, and only another code has keys beneath it
				}
				name, isList := strings.CutSuffix(part, "[]")
				key = key.child(name, foreign)
				key.IsList = key.IsList || isList && key.Foreign == foreign
			}
			if key.Foreign != foreign || foreign && len(key.Inputs) > 0 {
				continue
			}
			key.Inputs, key.IsList = append(key.Inputs, input), key.IsList || input.Type == "list"
		}
	}
}

func (k *Key) child(name string, foreign bool) *Key {
	if k.Children[name] == nil {
		path := name
		if k.IsList {
			path = k.Path + "[]." + name
		} else if k.Path != "" {
			path = k.Path + "." + name
		}
		if k.Children == nil {
			k.Children = map[string]*Key{}
		}
		k.Children[name] = &Key{Path: path, Foreign: foreign}
	}
	return k.Children[name]
}

// Find returns the child of a name, in any letter case as long as only one fits.
func (k *Key) Find(name string) *Key {
	if exact := k.Children[name]; exact != nil {
		return exact
	}
	var found *Key
	for candidate, child := range k.Children {
		if strings.EqualFold(candidate, name) {
			if found != nil {
				return nil
			}
			found = child
		}
	}
	return found
}

// Names lists the children in alphabetical order.
func (k *Key) Names() []string { return slices.Sorted(maps.Keys(k.Children)) }

// Shown is the key as messages write it.
func (k *Key) Shown() string { return strings.ReplaceAll(k.Path, "[]", "") }

// suggest looks for what an unknown key was meant to be: a near name here, or the same name elsewhere.
func (k *Key) suggest(name string, root *Key, also []string) string {
	// The nearest name is another component of the load, so following it would move the load.
	if k.Children["Mx"] != nil && slices.Contains([]string{"fx", "fy", "fz", "vz", "mz", "v", "m"}, strings.ToLower(name)) {
		return "; the loads are N (along z), Vx, Vy, Mx, My and T (about z)"
	}
	if k == root && strings.EqualFold(name, "supports") {
		return "; this is a project, and here one of its designs is needed"
	}
	if near := source.Suggest(name, append(k.Names(), also...)); near != "" {
		return near
	}
	if path := root.pathOf(name); path != "" {
		return "; did you mean " + path + "?"
	}
	return ""
}

func (k *Key) pathOf(name string) string {
	if child := k.Children[name]; child != nil {
		return child.Shown()
	}
	for _, child := range k.Names() {
		if path := k.Children[child].pathOf(name); path != "" {
			return path
		}
	}
	return ""
}
