package http

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/notify"
)

func (s *Server) notificationRoutes() []route {
	return []route{
		on(get, "/notifications", signedIn, "List your notifications", s.notifications),
		on(get, "/notifications/unread", signedIn, "List those that you have not read", s.unreadNotifications),
		on(get, "/notifications/system", signedIn, "List broadcasts", s.broadcasts),
		on(patch, "/notifications/read-all", signedIn, "Mark them all as read", s.markAllRead),
		on(patch, "/notifications/{id}/read", signedIn, "Mark one as read", s.markRead),
		on(post, "/admin/broadcast", holding(auth.Broadcast), "Send a message to everyone", s.broadcast),
	}
}

type inboxQuery struct {
	paging
	Event notify.Kind `query:"event"`
	Since *int64      `query:"since" min:"0" max:"9223372036854775807" doc:"Only those numbered above this, oldest first."`
}

func (s *Server) notifications(ctx context.Context, c *call, in inboxQuery) (page.Of[notify.Notification], error) {
	return s.Inbox.List(ctx, c.UserID, notify.Filter{Kind: in.Event, Since: in.Since}, in.request())
}

func (s *Server) unreadNotifications(ctx context.Context, c *call, in inboxQuery) (page.Of[notify.Notification], error) {
	return s.Inbox.List(ctx, c.UserID, notify.Filter{Kind: in.Event, Since: in.Since, UnreadOnly: true}, in.request())
}

func (s *Server) broadcasts(ctx context.Context, _ *call, in inboxQuery) (page.Of[notify.Notification], error) {
	return s.Inbox.List(ctx, notify.SystemStream, notify.Filter{Kind: in.Event, Since: in.Since}, in.request())
}

func (s *Server) markAllRead(ctx context.Context, c *call, _ none) (message, error) {
	return message{"All notifications marked as read"}, s.Inbox.MarkAllRead(ctx, c.UserID)
}

type idRef struct {
	ID uuid.UUID `path:"id"`
}

func (s *Server) markRead(ctx context.Context, c *call, in idRef) (message, error) {
	return message{"Notification marked as read"}, s.Inbox.MarkRead(ctx, c.UserID, in.ID)
}

func (s *Server) broadcast(ctx context.Context, c *call, in notify.Broadcast) (message, error) {
	return message{"Broadcast sent"}, s.Inbox.Broadcast(ctx, c.Actor, in)
}

// providedBy turns routes off in a server that was put together without the service behind them.
func providedBy[Service any](service *Service, routes []route) []route {
	for i := range routes {
		if service == nil {
			routes[i].handler.run = func(*call) (any, error) { return nil, fault.New(fault.NotFound, "This server does not offer that") }
		}
	}
	return routes
}
