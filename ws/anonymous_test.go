package ws

import (
	"strings"
	"testing"

	"github.com/gobwas/ws"

	"github.com/tillbell/tillbell/internal/fault"
)

func TestLittleIsHeldForAConnectionThatHasNotSignedIn(t *testing.T) {
	padding := strings.Repeat("x", 1<<10)
	for name, piece := range map[string]func(first bool) ws.Frame{
		"messages": func(first bool) ws.Frame {
			return ws.NewTextFrame([]byte(map[bool]string{true: "CONNECT\npad:"}[first] + padding))
		},
		"fragments": func(first bool) ws.Frame {
			return ws.NewFrame(map[bool]ws.OpCode{true: ws.OpText, false: ws.OpContinuation}[first], false, []byte(padding))
		},
	} {
		t.Run(name, func(t *testing.T) {
			simulate(t, func(_ *testing.T, b *bank) {
				c := b.dial()
				for i := range 21 {
					c.write(piece(i == 0))
				}
				c.wantError(fault.TooLarge)
			})
		})
	}
	simulate(t, func(_ *testing.T, b *bank) { b.connect(b.newUser(), "pad:"+strings.Repeat(padding, 19)) })
}

func TestEmptyPiecesAreCounted(t *testing.T) {
	for _, frames := range [][2]ws.Frame{
		{ws.NewFrame(ws.OpText, false, nil), ws.NewFrame(ws.OpContinuation, false, nil)},
		{ws.NewTextFrame([]byte("CONN")), ws.NewTextFrame(nil)},
	} {
		simulate(t, func(_ *testing.T, b *bank) {
			c := b.dial()
			c.write(frames[0])
			for range frameBurst + 1 {
				c.write(frames[1])
			}
			c.wantError(fault.RateLimited)
		})
	}
}
