package pdf

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strconv"

	"github.com/tillbell/tillbell/internal/typeset"
)

// A viewer highlights selected text from this far above the baseline to this far below.
const (
	ascent  = 930
	descent = -240
)

// writeFont embeds glyphs as a font in which a code is a glyph's number.
func writeFont(f *file, glyphs []*typeset.Glyph) reference {
	program, box := trueType(glyphs)
	var widths []byte
	for _, glyph := range glyphs {
		widths = append(strconv.AppendInt(widths, int64(glyph.Width), 10), '\n')
	}
	name := subsetTag(program) + "+Text"
	descriptor := f.add("<</Type/FontDescriptor/FontName/%s/Flags 4/FontBBox%v/ItalicAngle 0/Ascent %d/Descent %d/CapHeight 730/StemV 80/FontFile2 %s>>",
		name, box, ascent, descent, f.addStream(fmt.Sprint("/Length1 ", len(program)), f.deflate(program)))
	font := f.add("<</Type/Font/Subtype/CIDFontType2/BaseFont/%s/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"+
		"/FontDescriptor %s/CIDToGIDMap/Identity/W[1[%s]]>>", name, descriptor, widths)
	return f.add("<</Type/Font/Subtype/Type0/BaseFont/%s/Encoding/Identity-H/DescendantFonts[%s]/ToUnicode %s>>",
		name, font, f.addStream("", f.deflate(letterMap(glyphs))))
}

// subsetTag keeps a program that merges documents from taking their fonts for the same one.
func subsetTag(program []byte) string {
	tag, sum := make([]byte, 6), crc32.ChecksumIEEE(program)
	for i := range tag {
		tag[i], sum = 'A'+byte(sum%26), sum/26
	}
	return string(tag)
}

// letterMap says which letter each code stands for, which is what copying and searching use.
func letterMap(glyphs []*typeset.Glyph) []byte {
	const mostInOneList = 100
	out := []byte("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n" +
		"1 begincodespacerange\n<0000> <ffff>\nendcodespacerange\n")
	code := 0
	for list := range slices.Chunk(glyphs, mostInOneList) {
		out = fmt.Appendf(out, "%d beginbfchar\n", len(list))
		for _, glyph := range list {
			code++
			out = fmt.Appendf(out, "<%04x> <%s>\n", code, hexText(string(glyph.Letter)))
		}
		out = append(out, "endbfchar\n"...)
	}
	return append(out, "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n"...)
}
