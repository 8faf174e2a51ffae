package statement

import (
	"context"
	"io"
	"runtime"
	"sync"
	"time"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/brand"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/pdf"
	"github.com/tillbell/tillbell/internal/typeset"
)

// MaxPDFLines is the most movements in a PDF statement. A PDF is built in memory; the other formats have no such limit.
const MaxPDFLines = 5000

const (
	// coresPerPDF leaves most of the machine to transfers, however many documents are asked for.
	coresPerPDF = 4
	maxWaiting  = 64
	longestWait = 10 * time.Second
)

// Renderer makes PDFs, a few at a time. It writes nothing until a document is whole.
type Renderer struct {
	head *letterhead
	// admitted holds a token for each caller, waiting or drawing; drawing holds one for each of the latter.
	admitted, drawing chan struct{}
}

// Config says how documents look.
type Config struct {
	Brand brand.Brand
	// Font is a file to use before DejaVu Sans, if any.
	Font string
	// FontDir holds the fonts for letters that those two lack. Empty means the machine's own folders.
	FontDir string
}

// NewRenderer is New with only a font.
func NewRenderer(fontPath string) (*Renderer, error) { return New(Config{Font: fontPath}) }

// New returns a renderer, or an error if the font cannot be used.
func New(config Config) (*Renderer, error) {
	fonts, err := typeset.Load(config.Font, config.FontDir)
	if err != nil {
		return nil, err
	}
	logo := sync.OnceValue(func() *pdf.Image { return pdf.NewImage(config.Brand.Logo(logoPixels)) })
	head := &letterhead{brand: config.Brand, logo: logo, fonts: fonts}
	atOnce := max(1, runtime.GOMAXPROCS(0)/coresPerPDF)
	return &Renderer{head: head, admitted: make(chan struct{}, atOnce+maxWaiting), drawing: make(chan struct{}, atOnce)}, nil
}

// Receipt writes a one-page receipt, with its time in the zone that it is given in.
func (r *Renderer) Receipt(ctx context.Context, w io.Writer, receipt bank.Receipt) error {
	return r.render(ctx, w, func(d *document) error {
		drawReceipt(d, receipt)
		return nil
	})
}

// Statement writes a statement of at most MaxPDFLines movements.
func (r *Renderer) Statement(ctx context.Context, w io.Writer, s bank.Statement) error {
	return r.render(ctx, w, func(d *document) error {
		lines, err := collect(s)
		if err == nil {
			drawStatement(d, s, lines)
		}
		return err
	})
}

func collect(s bank.Statement) (lines []bank.StatementLine, _ error) {
	for line, err := range balanced(s) {
		if err != nil {
			return nil, err
		}
		if len(lines) == MaxPDFLines {
			return nil, fault.Field(fault.InvalidInput, "format", "must be csv for more than %d movements", MaxPDFLines)
		}
		lines = append(lines, line)
	}
	return lines, nil
}

func (r *Renderer) render(ctx context.Context, w io.Writer, draw func(*document) error) error {
	file, err := r.inTurn(ctx, draw)
	if err == nil {
		// The turn is over by now, so a slow reader holds nobody up.
		_, err = w.Write(file)
	}
	return err
}

func (r *Renderer) inTurn(ctx context.Context, draw func(*document) error) ([]byte, error) {
	const busy = "Too many documents are being made; try again shortly"
	select {
	case r.admitted <- struct{}{}:
		defer func() { <-r.admitted }()
	default:
		return nil, fault.Busy(busy, nil)
	}
	ctx, cancel := context.WithTimeout(ctx, longestWait)
	defer cancel()
	select {
	case r.drawing <- struct{}{}:
		defer func() { <-r.drawing }()
		return compose(*r.head, draw)
	case <-ctx.Done():
		return nil, fault.Busy(busy, ctx.Err())
	}
}
