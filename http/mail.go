package http

import (
	"cmp"
	"context"
	"strings"

	"github.com/gofiber/fiber/v2"
	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/internal/text"
	"github.com/tillbell/tillbell/notify/mail"
)

const maxSubjectLength = 255

// MailQueue is the outgoing mail, as staff handle it. Each change commits with its audit entry.
type MailQueue interface {
	QueueMail(ctx context.Context, letter mail.Letter, entry audit.Entry) error
	MailQueue(ctx context.Context, status mail.Status, request page.Request) (page.Of[mail.Entry], error)
	RetryMail(ctx context.Context, id uuid.UUID, entry audit.Entry) error
	RetryDeadMail(ctx context.Context, by audit.Actor) (int, error)
}

func (s *Server) mailRoutes() []route {
	return []route{
		on(post, "/email/send", holding(auth.EmailSend), "Queue a mail", s.sendMail).answering(fiber.StatusAccepted),
		on(get, "/admin/mail", holding(auth.EmailRead), "List the mail queue", s.mailQueue),
		on(post, "/admin/mail/{id}/retry", holding(auth.EmailSend), "Try a mail again", s.retryMail),
		on(post, "/admin/mail/retry", holding(auth.EmailSend), "Try every dead mail again", s.retryDeadMail),
	}
}

type mailRequest struct {
	To      string `json:"to"`
	Subject string `json:"subject"`
	Text    string `json:"text,omitempty" text:"verbatim"`
	HTML    string `json:"html,omitempty" text:"verbatim"`
}

func (r mailRequest) Check(p *fault.Problems) {
	auth.CheckEmail(p, "to", r.To)
	p.MaxLength("subject", r.Subject, maxSubjectLength)
	if strings.TrimSpace(r.Text+r.HTML) == "" {
		p.Add(fault.MissingField, "text", "or html is required")
	}
}

func (s *Server) sendMail(ctx context.Context, c *call, in mailRequest) (message, error) {
	letter := mail.Letter{
		Kind: mail.Custom, To: strings.ToLower(text.Identifier(in.To)),
		Fields: map[string]string{"subject": in.Subject, "text": in.Text, "html": in.HTML},
	}
	return message{"Email queued"}, s.Mail.QueueMail(ctx, letter, c.Actor.Did("EMAIL_QUEUED", uuid.Nil, nil))
}

type mailQuery struct {
	paging
	Status mail.Status `query:"status"`
}

func (s *Server) mailQueue(ctx context.Context, _ *call, in mailQuery) (page.Of[mail.Entry], error) {
	queue, err := s.Mail.MailQueue(ctx, in.Status, in.request())
	for i, entry := range queue.Items {
		queue.Items[i].Subject = cmp.Or(entry.Kind.SubjectAt(s.Brand.Name()), entry.Subject)
	}
	return queue, err
}

func (s *Server) retryMail(ctx context.Context, c *call, in idRef) (message, error) {
	return message{"Email queued"}, s.Mail.RetryMail(ctx, in.ID, c.Actor.Did("EMAIL_RETRIED", uuid.Nil, audit.Details{"mailId": in.ID}))
}

type mailRetried struct {
	Retried int `json:"retried"`
}

func (s *Server) retryDeadMail(ctx context.Context, c *call, _ none) (mailRetried, error) {
	count, err := s.Mail.RetryDeadMail(ctx, c.Actor)
	return mailRetried{count}, err
}
