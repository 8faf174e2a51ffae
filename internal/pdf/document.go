// Package pdf writes A4 pages of typeset text, boxes and images.
//
// Go's PDF libraries pick a glyph for each letter themselves, which rules out joined scripts. Here a
// document has one font, made of the glyphs that the typesetter chose.
package pdf

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"strings"
	"time"
	"unicode/utf16"

	"github.com/tillbell/tillbell/internal/typeset"
)

// The size of a page. Lengths are in millimetres, from the top left corner.
const (
	PageWidth  = 210.0
	PageHeight = 297.0
)

// PointsPerMillimetre converts to the unit of type sizes.
const PointsPerMillimetre = 72 / 25.4

// Document is a PDF in the making.
type Document struct {
	Title, Author string
	Created       time.Time
	Pages         []*Page

	// glyphs[i] has the code i+1, since a font's first glyph is reserved.
	glyphs   []*typeset.Glyph
	codes    map[*typeset.Glyph]int
	images   []*Image
	pictures map[*typeset.Glyph]*Image
}

// AddPage adds a blank page.
func (d *Document) AddPage() *Page {
	if d.Pages == nil {
		d.codes, d.pictures = map[*typeset.Glyph]int{}, map[*typeset.Glyph]*Image{}
	}
	d.Pages = append(d.Pages, &Page{document: d})
	return d.Pages[len(d.Pages)-1]
}

// Bytes returns the file. The same drawing always gives the same bytes.
func (d *Document) Bytes() []byte {
	f := newFile()
	tree := f.reserve()
	var images, pages strings.Builder
	for i, image := range d.images {
		fmt.Fprintf(&images, "/I%d %s", i, image.write(f))
	}
	resources := f.add("<</Font<</F %s>>/XObject<<%s>>>>", writeFont(f, d.glyphs), &images)
	for _, page := range d.Pages {
		fmt.Fprint(&pages, f.add("<</Type/Page/Parent %s/Resources %s/Contents %s>>", tree, resources, f.addStream("", f.deflate(page.content))), " ")
	}
	f.put(tree, fmt.Appendf(nil, "<</Type/Pages/Kids[%s]/Count %d/MediaBox[0 0 %.2f %.2f]>>",
		&pages, len(d.Pages), PageWidth*PointsPerMillimetre, PageHeight*PointsPerMillimetre))
	catalog := f.add("<</Type/Catalog/Pages %s/Lang(en)/ViewerPreferences<</DisplayDocTitle true>>>>", tree)
	info := f.add("<</Title<feff%s>/Author<feff%s>/CreationDate(D:%sZ)>>", hexText(d.Title), hexText(d.Author), d.Created.UTC().Format("20060102150405"))
	return f.finish(catalog, info)
}

// hexText writes UTF-16 in hexadecimal, where no character needs escaping.
func hexText(text string) string {
	var digits []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		digits = appendCode(digits, int(unit))
	}
	return string(digits)
}

func appendCode(to []byte, code int) []byte {
	const digits = "0123456789abcdef"
	return append(to, digits[code>>12&15], digits[code>>8&15], digits[code>>4&15], digits[code&15])
}

// reference is the number of one of a file's objects.
type reference int

func (r reference) String() string { return fmt.Sprintf("%d 0 R", int(r)) }

// file is numbered objects, and the table of where each begins.
type file struct {
	out        bytes.Buffer
	offsets    []int
	compressor *zlib.Writer
}

func newFile() *file {
	f := &file{compressor: zlib.NewWriter(nil)}
	// The bytes of the second line tell programs that the file is not text.
	f.out.WriteString("%PDF-1.7\n%\xb5\xb6\xb7\xb8\n")
	return f
}

func (f *file) reserve() reference {
	f.offsets = append(f.offsets, 0)
	return reference(len(f.offsets))
}

func (f *file) put(object reference, content []byte) reference {
	f.offsets[object-1] = f.out.Len()
	fmt.Fprintf(&f.out, "%d 0 obj\n%s\nendobj\n", int(object), content)
	return object
}

func (f *file) add(format string, args ...any) reference {
	return f.put(f.reserve(), fmt.Appendf(nil, format, args...))
}

func (f *file) addStream(entries string, deflated []byte) reference {
	return f.add("<<%s/Filter/FlateDecode/Length %d>>\nstream\n%s\nendstream", entries, len(deflated), deflated)
}

func (f *file) deflate(content []byte) []byte { return deflate(f.compressor, content) }

func deflate(compressor *zlib.Writer, content []byte) []byte {
	var out bytes.Buffer
	compressor.Reset(&out)
	// Writing to memory cannot fail.
	_, _ = compressor.Write(content)
	_ = compressor.Close()
	return out.Bytes()
}

func (f *file) finish(catalog, info reference) []byte {
	table, size := f.out.Len(), len(f.offsets)+1
	fmt.Fprintf(&f.out, "xref\n0 %d\n0000000000 65535 f \n", size)
	for _, offset := range f.offsets {
		fmt.Fprintf(&f.out, "%010d 00000 n \n", offset)
	}
	fmt.Fprintf(&f.out, "trailer\n<</Size %d/Root %s/Info %s>>\nstartxref\n%d\n%%%%EOF\n", size, catalog, info, table)
	return f.out.Bytes()
}
