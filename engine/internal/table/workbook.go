package table

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Limits on a workbook, unpacked. Its shared texts are held in memory; its sheets are not.
const (
	MaxUnpackedSize = 512 << 20
	MaxTextsSize    = 64 << 20
	MaxSheets       = 256
	maxXMLDepth     = 32
)

// workbook reads xlsx as a stream of XML. The streaming readers of the usual libraries do not say
// whether 1.234 is a number or a text, or whether an empty cell is a formula with no value, and a
// load can be read safely only with both.
type workbook struct {
	file   string
	parts  map[string]*zip.File
	sheets []sheet
	texts  []string
	// formats has the number format of each style.
	formats []*Format
	// stale marks a workbook that asks to be computed when opened. Its writer may have put 0 for every formula.
	stale bool
}

type sheet struct {
	name   string
	part   *zip.File
	hidden bool
}

func openWorkbook(large *source.Large) (*workbook, error) {
	w := &workbook{file: large.Name, parts: map[string]*zip.File{}}
	if err := w.read(large); err != nil {
		return nil, source.Errorf(source.Pos{File: w.file}, "the workbook cannot be read: %v", err)
	}
	return w, nil
}

func (w *workbook) read(large *source.Large) error {
	archive, err := zip.NewReader(large, large.Size)
	if err != nil {
		return err
	}
	// archive/zip refuses a part that is longer than it says here.
	var unpacked uint64
	for _, part := range archive.File {
		if unpacked += min(part.UncompressedSize64, MaxUnpackedSize+1); unpacked > MaxUnpackedSize {
			return fmt.Errorf("it unpacks to more than the limit of %d MB", MaxUnpackedSize>>20)
		}
		w.parts[partName(part)] = part
	}
	if w.parts["xl/workbook.xml"] == nil {
		return errors.New("it is a zip file, but not xlsx; save it as xlsx or CSV")
	}
	related, err := w.related(w.parts["xl/workbook.xml"])
	if err != nil {
		return err
	}
	targets, ofKind := map[string]*zip.File{}, map[string]*zip.File{"styles": w.parts["xl/styles.xml"]}
	for _, r := range related {
		targets[r.id], ofKind[r.kind] = r.part, r.part
	}
	from1904 := false
	err = each(w.parts["xl/workbook.xml"], "sheet", func(_ *tokens, e xml.StartElement) error {
		s := sheet{attribute(e, "name"), targets[attribute(e, "id")], strings.Contains(strings.ToLower(attribute(e, "state")), "hidden")}
		if w.sheets = append(w.sheets, s); s.part == nil {
			return fmt.Errorf("the sheet %q is missing", s.name)
		} else if len(w.sheets) > MaxSheets {
			return fmt.Errorf("it has more than the limit of %d sheets", MaxSheets)
		}
		return nil
	})
	if err == nil {
		err = each(w.parts["xl/workbook.xml"], "calcPr", func(_ *tokens, e xml.StartElement) error {
			w.stale, _ = strconv.ParseBool(attribute(e, "fullCalcOnLoad"))
			return nil
		})
	}
	if err == nil {
		err = each(w.parts["xl/workbook.xml"], "workbookPr", func(_ *tokens, e xml.StartElement) error {
			if stated, _ := strconv.ParseBool(attribute(e, "date1904")); stated {
				from1904 = true
			}
			return nil
		})
	}
	if err == nil {
		w.formats, err = readFormats(ofKind["styles"], from1904)
	}
	if err != nil {
		return err
	}
	return each(ofKind["sharedStrings"], "si", func(t *tokens, _ xml.StartElement) error {
		content, err := t.content()
		w.texts = append(w.texts, content.text)
		return err
	})
}

func (w *workbook) views() []View {
	var views []View
	for _, s := range w.sheets {
		views = append(views, View{
			Sheet: s.name, Hidden: s.hidden,
			Open: func() Rows { return w.rows(s) }, Remarks: func() ([]string, error) { return w.remarks(s) },
		})
	}
	return views
}

// relation ties one part to another, whose kind is the likes of "styles".
type relation struct {
	id, kind string
	part     *zip.File
}

func (w *workbook) related(part *zip.File) ([]relation, error) {
	var all []relation
	folder, name := path.Split(partName(part))
	err := each(w.parts[folder+"_rels/"+name+".rels"], "Relationship", func(_ *tokens, e xml.StartElement) error {
		target, absolute := strings.CutPrefix(strings.ToLower(attribute(e, "Target")), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		all = append(all, relation{attribute(e, "Id"), path.Base(attribute(e, "Type")), w.parts[target]})
		return nil
	})
	return all, err
}

func partName(part *zip.File) string { return strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/")) }

func (w *workbook) remarks(s sheet) ([]string, error) {
	var texts []string
	related, err := w.related(s.part)
	for _, r := range related {
		if element := map[string]string{"comments": "comment", "drawing": "p"}[r.kind]; element != "" && err == nil {
			err = each(r.part, element, func(t *tokens, _ xml.StartElement) error {
				content, err := t.content()
				texts = append(texts, content.text)
				return err
			})
		}
	}
	if err != nil {
		return nil, source.Errorf(source.Pos{File: w.file}, "the workbook cannot be read: %v", err)
	}
	return texts, nil
}

// each visits the elements of one name in a part that is not a sheet. The part may be nil.
func each(part *zip.File, name string, visit func(*tokens, xml.StartElement) error) error {
	if part == nil {
		return nil
	}
	if part.UncompressedSize64 > MaxTextsSize {
		return fmt.Errorf("%s unpacks to more than the limit of %d MB", part.Name, MaxTextsSize>>20)
	}
	for t := openTokens(part); ; {
		token, err := t.next()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if e, ok := token.(xml.StartElement); ok && e.Name.Local == name {
			err = visit(t, e)
		}
		if err != nil {
			return err
		}
	}
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
