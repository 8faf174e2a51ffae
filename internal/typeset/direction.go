package typeset

import (
	"slices"

	"github.com/go-text/typesetting/bidi"
	classes "golang.org/x/text/unicode/bidi"
)

// levelsOf gives each letter its depth in Unicode's bidirectional algorithm. An odd one runs from right to left.
// The text takes its direction from its first letter, and has no explicit embeddings.
func levelsOf(letters []rune) (levels []bidi.Level, rightToLeft bool) {
	if first := slices.IndexFunc(letters, func(r rune) bool { return is(r, classes.L, classes.R, classes.AL) }); first >= 0 {
		rightToLeft = !is(letters[first], classes.L)
	}
	levels = make([]bidi.Level, len(letters))
	var paragraph bidi.Paragraph
	runs := paragraph.Segment(letters, bidi.Neutral)
	for i := range runs.NumRuns() {
		run := runs.Run(i)
		// The library joins a number that belongs to right-to-left words, at level 2, with the level 0 that follows.
		if !rightToLeft && run.Level == 2 {
			run.End = run.Start + numberLength(letters[run.Start:run.End])
		}
		for at := run.Start; at < run.End; at++ {
			levels[at] = run.Level
		}
	}
	return levels, rightToLeft
}

// numberLength measures the number that letters begin with, signs such as % included.
func numberLength(letters []rune) int {
	for i, r := range letters {
		separates := is(r, classes.CS, classes.ES) && i+1 < len(letters) && is(letters[i+1], classes.EN, classes.AN)
		if !separates && !is(r, classes.EN, classes.AN, classes.ET, classes.NSM) {
			return i
		}
	}
	return len(letters)
}

func is(r rune, wanted ...classes.Class) bool {
	properties, _ := classes.LookupRune(r)
	return slices.Contains(wanted, properties.Class())
}

// reorder puts a line's clusters in the order in which they are drawn, left to right.
func reorder(line []cluster) {
	const deepest = 2
	for level := bidi.Level(deepest); level > 0; level-- {
		for start := 0; start < len(line); start++ {
			end := start
			for end < len(line) && line[end].level >= level {
				end++
			}
			slices.Reverse(line[start:end])
			start = end
		}
	}
}
