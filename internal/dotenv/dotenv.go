// Package dotenv reads a .env file as editors and shells save it.
//
// Where the usual parsers guess, and cut a password short without a word, this one says what is wrong.
// No error repeats any of the file, which holds secrets.
package dotenv

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	utf16 "golang.org/x/text/encoding/unicode"

	"github.com/tillbell/tillbell/internal/text"
)

// Entry is one assignment.
type Entry struct {
	Line int
	// Name is in upper case.
	Name, Value string
	// Doubt says why Value may not be what was meant. It matters only to whoever uses the value.
	Doubt error
	// Used says that a later value refers to it.
	Used bool
}

var (
	errSyntax     = errors.New("expected NAME=value, with any quotes closed")
	errEncoding   = errors.New("is not in UTF-8; save the file as UTF-8")
	errMixed      = errors.New("has zero bytes, as when PowerShell adds UTF-16 to a file; save the file as UTF-8")
	errUnknown    = errors.New("has a $ before a name that no earlier line sets; put single quotes around the value to keep the $")
	errCurlyQuote = errors.New("begins with a curly quote; use straight quotes")
)

var (
	assignment  = regexp.MustCompile(`^(?:export[\s\pZ]+)?([\pL\pN\p{Cf}_.]+)[\t\pZ]*[=:]`)
	comment     = regexp.MustCompile(`[\t\pZ]#`)
	variable    = regexp.MustCompile(`\\\$|\$\{[A-Z0-9_]+\}?|\$[A-Z0-9_]+`)
	windowsPath = regexp.MustCompile(`^"[A-Za-z]:\\[^\\]`)

	lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")
	escapes  = strings.NewReplacer(`\n`, "\n", `\r`, "\r", `\"`, `"`, `\\`, `\`)
)

// Parse returns the assignments in order, or an error that names the first line that is not one.
func Parse(file []byte) ([]Entry, error) {
	all := lineEnds.Replace(decode(file))
	var p parser
	for rest := all; ; {
		rest = strings.TrimLeftFunc(rest, isBlank)
		if rest == "" {
			return p.entries, nil
		}
		number := 1 + strings.Count(all[:len(all)-len(rest)], "\n")
		line, after, _ := strings.Cut(rest, "\n")
		var err error
		switch {
		case strings.ContainsRune(line, 0):
			err = errMixed
		case line[0] == '#':
			rest = after
		default:
			rest, err = p.entry(number, rest)
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", number, err)
		}
	}
}

func isBlank(r rune) bool {
	const endOfFile = 0x1a
	return unicode.IsSpace(r) || text.Invisible(r) || r == endOfFile
}

// decode goes by a byte-order mark, or else by the zero byte that UTF-16 gives an ASCII character.
func decode(file []byte) string {
	var order utf16.Endianness
	switch {
	case len(file) < 2:
		return string(file)
	case bytes.HasPrefix(file, []byte{0xff, 0xfe}) || file[1] == 0:
		order = utf16.LittleEndian
	case bytes.HasPrefix(file, []byte{0xfe, 0xff}) || file[0] == 0:
		order = utf16.BigEndian
	default:
		return string(file)
	}
	// What cannot be decoded becomes U+FFFD, and never an error.
	decoded, _ := utf16.UTF16(order, utf16.IgnoreBOM).NewDecoder().Bytes(file)
	return string(decoded)
}

type parser struct{ entries []Entry }

// entry reads the assignment that source begins with, and returns what follows it.
func (p *parser) entry(line int, source string) (rest string, _ error) {
	match := assignment.FindStringSubmatch(source)
	if match == nil {
		return "", errSyntax
	}
	e := Entry{Line: line, Name: strings.ToUpper(text.Identifier(match[1]))}
	source = source[len(match[0]):]
	value := strings.TrimLeftFunc(source, func(r rune) bool { return r != '\n' && isBlank(r) })
	if strings.HasPrefix(value, `"`) || strings.HasPrefix(value, "'") {
		end := closingQuote(value)
		if end < 0 {
			return "", errSyntax
		}
		e.Value, rest = value[1:end], value[end+1:]
		if value[0] == '"' {
			if !windowsPath.MatchString(value) {
				e.Value = escapes.Replace(e.Value)
			}
			p.expand(&e)
		}
	} else {
		e.Value, rest, _ = strings.Cut(value, "\n")
		p.unquoted(&e, len(value) < len(source))
	}
	if !utf8.ValidString(e.Value) || strings.ContainsRune(e.Value, utf8.RuneError) {
		e.Doubt = errEncoding
	}
	p.entries = append(p.entries, e)
	return rest, nil
}

func (p *parser) unquoted(e *Entry, afterSpace bool) {
	// "COLOR = #fff" has a value, and "PASSWORD= # ask for it" has none.
	if afterSpace && strings.HasPrefix(e.Value+" ", "# ") {
		e.Value = ""
	}
	e.Value = strings.TrimRightFunc(comment.Split(e.Value, 2)[0], isBlank)
	p.expand(e)
	if first, _ := utf8.DecodeRuneInString(e.Value); strings.ContainsRune("“”„‘’‚", first) {
		e.Doubt = errCurlyQuote
	}
}

// closingQuote finds the quote that ends a value, which only a comment may follow. It returns -1 when there is none.
func closingQuote(value string) int {
	escaping := value[0] == '"' && !windowsPath.MatchString(value)
	for i := 1; i < len(value); i++ {
		if value[i] == '\\' && escaping {
			i++
		} else if value[i] == value[0] {
			after, _, _ := strings.Cut(value[i+1:], "\n")
			if after = strings.TrimLeftFunc(after, isBlank); after == "" || after[0] == '#' {
				return i
			}
			if escaping || value[i-1] != '\\' {
				return -1
			}
		}
	}
	return -1
}

// expand replaces each $NAME or ${NAME} by an earlier line's value.
func (p *parser) expand(e *Entry) {
	e.Value = variable.ReplaceAllStringFunc(e.Value, func(reference string) string {
		if reference == `\$` {
			return "$"
		}
		for i := len(p.entries) - 1; i >= 0; i-- {
			if earlier := &p.entries[i]; earlier.Name == strings.Trim(reference, "${}") {
				if earlier.Used = true; earlier.Doubt != nil {
					e.Doubt = fmt.Errorf("uses line %d, which %w", earlier.Line, earlier.Doubt)
				}
				return earlier.Value
			}
		}
		e.Doubt = errUnknown
		return ""
	})
}
