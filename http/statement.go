package http

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"log/slog"
	"net"
	"time"

	"github.com/gofiber/fiber/v2"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/bank/statement"
	"github.com/tillbell/tillbell/internal/fault"
)

const (
	// maxExports bounds the statements that one node streams at once.
	maxExports = 16
	chunkBytes = 32 << 10

	mimeOFX = "application/x-ofx"
)

type statementFormat string

func (statementFormat) Values() []statementFormat {
	return []statementFormat{"pdf", "csv", "ofx", "camt053"}
}

type statementLayout string

func (statementLayout) Values() []statementLayout { return []statementLayout{"full", "plain"} }

type statementQuery struct {
	accountRef
	Format statementFormat `query:"format" default:"pdf"`
	Layout statementLayout `query:"layout" default:"full" doc:"For csv. plain has a YYYY-MM-DD date and one movement a line, for programs that import it."`
	dates
}

// statementFile is a PDF in memory, or another format that is written while it is sent.
type statementFile struct {
	file
	stream io.ReadCloser
}

func (statementFile) ContentTypes() []string {
	return []string{mimePDF, "text/csv", mimeOFX, fiber.MIMEApplicationXML}
}

func (f statementFile) respond(ctx *fiber.Ctx) error {
	if f.stream == nil {
		return f.file.respond(ctx)
	}
	f.describe(ctx)
	// An error from the stream breaks the connection, so half a statement cannot pass for a whole one.
	ctx.Context().SetBodyStream(deadlineReader{f.stream, ctx.Context().Conn()}, -1)
	return nil
}

func (s *Server) statement(ctx context.Context, c *call, in statementQuery) (f statementFile, err error) {
	request := bank.StatementRequest{UserID: c.UserID, AccountID: in.AccountID, Period: in.period(), Zone: in.Zone.location()}
	if in.Format == "pdf" {
		request.MaxLines = statement.MaxPDFLines
	}
	figures, err := s.Bank.Statement(ctx, request)
	if err != nil {
		return f, err
	}
	name := fmt.Sprintf("statement-%s-%s-%s", figures.IBAN, figures.From.Format("20060102"), figures.To.Format("20060102"))
	switch in.Format {
	case "csv":
		write := statement.CSV
		if in.Layout == "plain" {
			write = statement.PlainCSV
		}
		return s.export(name+".csv", "text/csv", func(w io.Writer) error { return write(w, figures) })
	case "ofx":
		return s.export(name+".ofx", mimeOFX, func(w io.Writer) error { return statement.OFX(w, figures) })
	case "camt053":
		return s.export(name+".xml", fiber.MIMEApplicationXML, func(w io.Writer) error { return statement.Camt053(w, figures, s.Brand.Name()) })
	default:
		var pdf bytes.Buffer
		err = s.Renderer.Statement(ctx, &pdf, figures)
		return statementFile{file: file{name: name + ".pdf", contentType: mimePDF, data: pdf.Bytes()}}, err
	}
}

// export writes a file as fast as it is read, and stops when the reader is closed.
func (s *Server) export(name, contentType string, write func(io.Writer) error) (statementFile, error) {
	select {
	case s.exports <- struct{}{}:
	default:
		return statementFile{}, fault.Busy("Too many statements are being downloaded", nil)
	}
	reader, writer := io.Pipe()
	go func() {
		defer func() { <-s.exports }()
		buffered := bufio.NewWriterSize(writer, chunkBytes)
		err := recovering(func() error { return write(buffered) })
		if err == nil {
			err = buffered.Flush()
		}
		if err != nil {
			slog.Warn("a statement was cut short", "error", err)
		}
		writer.CloseWithError(err)
	}()
	return statementFile{file{name: name, contentType: contentType + "; charset=utf-8"}, reader}, nil
}

// deadlineReader gives each chunk its own time limit. The server's would cover the whole download.
type deadlineReader struct {
	io.ReadCloser
	conn net.Conn
}

func (p deadlineReader) Read(chunk []byte) (int, error) {
	if err := p.conn.SetWriteDeadline(time.Now().Add(writeTimeout)); err != nil {
		return 0, err
	}
	return p.ReadCloser.Read(chunk)
}
