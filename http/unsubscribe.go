package http

import (
	"context"
	"html/template"

	"github.com/gofiber/fiber/v2"

	"github.com/tillbell/tillbell/notify"
)

const unsubscribePath = "/notifications/unsubscribe/"

// UnsubscribeURL is the link in a mail that turns off others like it.
func UnsubscribeURL(publicURL, token string) string {
	return publicURL + apiPrefix + unsubscribePath + token
}

var topicWords = map[notify.Topic]string{
	notify.MoneyIn: "money that you receive", notify.MoneyOut: "money that leaves your account",
	notify.BalanceAlerts: "your balance alerts", notify.Announcements: "the bank's announcements",
}

// The form posts to the page's own address, as a mail reader's one click does.
var unsubscribeLayout = template.Must(template.New("").Parse(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Unsubscribe | {{.Bank}}</title>
<main style="max-width:32rem;margin:15vh auto;padding:0 1rem;font:1rem/1.5 system-ui,sans-serif">
<p><strong>{{.Bank}}</strong></p>
{{- if .Done}}
<h1>You are unsubscribed</h1>
<p>You will get no more mail about {{.About}}. You can turn it on again in your settings.</p>
{{- else}}
<h1>Unsubscribe</h1>
<p>Stop the mail about {{.About}}? Security alerts will still be sent.</p>
<form method="post"><button name="List-Unsubscribe" value="One-Click" style="padding:.6rem 1.2rem;font:inherit">Unsubscribe</button></form>
{{- end}}
</main>
</html>
`))

type unsubscribePage struct {
	Bank, About string
	Done        bool
}

func (unsubscribePage) ContentTypes() []string { return []string{fiber.MIMETextHTML} }

func (p unsubscribePage) respond(ctx *fiber.Ctx) error {
	ctx.Set(fiber.HeaderContentType, fiber.MIMETextHTMLCharsetUTF8)
	ctx.Set(fiber.HeaderContentSecurityPolicy, "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'")
	return unsubscribeLayout.Execute(ctx, p)
}

type unsubscribeLink struct {
	Token string `path:"token"`
}

// offerToUnsubscribe changes nothing, since mail filters follow every link.
func (s *Server) offerToUnsubscribe(ctx context.Context, _ *call, in unsubscribeLink) (unsubscribePage, error) {
	_, topic, err := s.Chooser.ReadUnsubscribeToken(ctx, in.Token)
	return unsubscribePage{Bank: s.Brand.Name(), About: topicWords[topic]}, err
}

// unsubscribe ignores its body, which mail readers send in either of a form's encodings.
func (s *Server) unsubscribe(ctx context.Context, c *call, in unsubscribeLink) (unsubscribePage, error) {
	topic, err := s.Chooser.Unsubscribe(ctx, c.Actor, in.Token)
	return unsubscribePage{Bank: s.Brand.Name(), About: topicWords[topic], Done: true}, err
}
