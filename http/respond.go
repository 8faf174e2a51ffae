package http

import (
	"cmp"
	"encoding/json"
	"mime"

	"github.com/gofiber/fiber/v2"
)

// responder is an answer that goes without the envelope.
type responder interface {
	respond(*fiber.Ctx) error
}

// jsonAppender is an answer so frequent that it writes what the encoder would, without reflection.
type jsonAppender interface {
	appendJSON([]byte) []byte
}

// message is the answer to an action that has nothing to return.
type message struct {
	Message string `json:"message"`
}

// none is the input of a route that takes nothing.
type none struct{}

func respond(ctx *fiber.Ctx, status int, out any) error {
	ctx.Status(cmp.Or(status, fiber.StatusOK))
	if own, ok := out.(responder); ok {
		return own.respond(ctx)
	}
	if own, ok := out.(jsonAppender); ok {
		ctx.Response().Header.SetContentType(fiber.MIMEApplicationJSONCharsetUTF8)
		ctx.Response().SetBody(append(own.appendJSON(append(make([]byte, 0, 384), `{"success":true,"data":`...)), "}\n"...))
		return nil
	}
	return sendJSON(ctx, struct {
		Success bool `json:"success"`
		Data    any  `json:"data"`
	}{true, out})
}

func sendJSON(ctx *fiber.Ctx, body any) error {
	ctx.Response().ResetBody()
	ctx.Response().Header.SetContentType(fiber.MIMEApplicationJSONCharsetUTF8)
	return json.NewEncoder(ctx).Encode(body)
}

// file is a document in memory.
type file struct {
	name, contentType string
	// inline lets a browser show it. Only our own documents may be, never an upload.
	inline bool
	data   []byte
}

func (f file) respond(ctx *fiber.Ctx) error {
	f.describe(ctx)
	return ctx.Send(f.data)
}

func (f file) describe(ctx *fiber.Ctx) {
	disposition := "attachment"
	if f.inline {
		disposition = "inline"
		// Browsers' PDF viewers do not run under the API's policy, which allows nothing.
		ctx.Set(fiber.HeaderContentSecurityPolicy, "frame-ancestors 'none'")
	}
	ctx.Set(fiber.HeaderContentType, f.contentType)
	ctx.Set(fiber.HeaderContentDisposition, mime.FormatMediaType(disposition, map[string]string{"filename": f.name}))
}
