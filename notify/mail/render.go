package mail

import (
	"embed"
	"errors"
	htmltemplate "html/template"
	"io"
	"strings"
	texttemplate "text/template"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

//go:embed templates
var templates embed.FS

var (
	textLayout = texttemplate.Must(texttemplate.ParseFS(templates, "templates/letter.txt"))
	htmlLayout = htmltemplate.Must(htmltemplate.ParseFS(templates, "templates/letter.html"))
)

// rendering is a letter as its reader sees it.
type rendering struct {
	subject, text, html string
}

type layout interface {
	Execute(w io.Writer, data any) error
}

func (l Letter) render() (rendering, error) {
	if l.Kind == Custom {
		return l.renderCustom()
	}
	w, err := l.wording()
	if err != nil {
		return rendering{}, err
	}
	text, textErr := w.in(textLayout)
	markup, markupErr := w.in(htmlLayout)
	return rendering{subject: w.Title, text: text, html: markup}, errors.Join(textErr, markupErr)
}

// renderCustom keeps the parts that staff wrote as they are, and makes the one that they left out.
func (l Letter) renderCustom() (rendering, error) {
	r := rendering{subject: l.field("subject"), text: l.Fields["text"], html: l.Fields["html"]}
	var err error
	switch {
	case r.html == "":
		r.html, err = wording{Title: r.subject, Lead: r.text, Brand: l.brand}.in(htmlLayout)
	case r.text == "":
		r.text, err = textOf(r.html)
	}
	return r, err
}

func (w wording) in(l layout) (string, error) {
	var out strings.Builder
	err := l.Execute(&out, w)
	return out.String(), err
}

// textOf returns what a reader would see of the markup, a line for each block.
func textOf(markup string) (string, error) {
	root, err := html.Parse(strings.NewReader(markup))
	if err != nil {
		return "", err
	}
	var raw, out strings.Builder
	writeText(&raw, root)
	for line := range strings.Lines(raw.String()) {
		if line = oneLine(line); line != "" {
			out.WriteString(line + "\n")
		}
	}
	return out.String(), nil
}

func writeText(out *strings.Builder, node *html.Node) {
	if node.Type == html.TextNode {
		out.WriteString(strings.ReplaceAll(node.Data, "\n", " "))
	}
	switch node.DataAtom {
	case atom.Head, atom.Script, atom.Style:
		return
	case atom.P, atom.Div, atom.Br, atom.Li, atom.Tr, atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6:
		out.WriteString("\n")
		defer out.WriteString("\n")
	case atom.Td, atom.Th:
		out.WriteString(" ")
	}
	for child := range node.ChildNodes() {
		writeText(out, child)
	}
	for _, attribute := range node.Attr {
		if attribute.Key == "href" {
			out.WriteString(" (" + attribute.Val + ")")
		}
	}
}
