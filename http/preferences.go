package http

import (
	"cmp"
	"context"
	"encoding/json"
	"net/url"
	"time"

	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/notify"
)

func (s *Server) preferenceRoutes() []route {
	return providedBy(s.Chooser, []route{
		on(get, "/notifications/preferences", signedIn, "Read which mail and pushes you get", s.preferences),
		on(put, "/notifications/preferences", signedIn, "Choose which mail and pushes you get", s.choosePreferences),
		on(get, unsubscribePath+"{token}", public, "Show the page behind a mail's link to unsubscribe", s.offerToUnsubscribe),
		on(post, unsubscribePath+"{token}", public, "Turn off one kind of mail by its link", s.unsubscribe),
	})
}

type preferencesView struct {
	MoneyIn       notify.Choice `json:"moneyIn"`
	MoneyOut      notify.Choice `json:"moneyOut"`
	BalanceAlerts notify.Choice `json:"balanceAlerts"`
	Announcements notify.Choice `json:"announcements"`
	MinimumAmount json.Number   `json:"minimumAmount" doc:"Smaller payments in the bank's own currency bring no mail or push."`
	HideAmounts   bool          `json:"hideAmounts" doc:"Keeps amounts and names out of pushes."`
	TimeZone      string        `json:"tz" doc:"For times in mail and receipts."`
}

func (s *Server) viewPreferences(p notify.Preferences, err error) (preferencesView, error) {
	view := preferencesView{
		MoneyIn: p.MoneyIn, MoneyOut: p.MoneyOut, BalanceAlerts: p.BalanceAlerts, Announcements: p.Announcements,
		MinimumAmount: cmp.Or(p.MinimumAmount, json.Number(s.Bank.Currencies()[0].Format(0))), HideAmounts: p.HideAmounts, TimeZone: p.TimeZone,
	}
	return view, err
}

func (s *Server) preferences(ctx context.Context, c *call, _ none) (preferencesView, error) {
	return s.viewPreferences(s.Chooser.Preferences(ctx, c.UserID))
}

// preferencesEdit leaves a field as it is when it is left out, inside a choice too.
type preferencesEdit struct {
	MoneyIn       choiceEdit    `json:"moneyIn,omitzero"`
	MoneyOut      choiceEdit    `json:"moneyOut,omitzero"`
	BalanceAlerts choiceEdit    `json:"balanceAlerts,omitzero"`
	Announcements choiceEdit    `json:"announcements,omitzero"`
	MinimumAmount *bank.Decimal `json:"minimumAmount,omitempty"`
	HideAmounts   *bool         `json:"hideAmounts,omitempty"`
	TimeZone      *zone         `json:"tz,omitempty" doc:"An IANA time zone."`
}

type choiceEdit struct {
	Email *bool `json:"email,omitempty"`
	Push  *bool `json:"push,omitempty"`
}

func (e choiceEdit) applyTo(choice *notify.Choice) {
	setIfGiven(&choice.Email, e.Email)
	setIfGiven(&choice.Push, e.Push)
}

func setIfGiven[T any](field, given *T) {
	if given != nil {
		*field = *given
	}
}

func (s *Server) choosePreferences(ctx context.Context, c *call, in preferencesEdit) (preferencesView, error) {
	unit := s.Bank.Currencies()[0]
	minimum, err := cmp.Or(in.MinimumAmount, &bank.Decimal{}).In(unit, "minimumAmount")
	if err != nil {
		return preferencesView{}, err
	}
	return s.viewPreferences(s.Chooser.Change(ctx, c.Actor, func(p *notify.Preferences) {
		in.MoneyIn.applyTo(&p.MoneyIn)
		in.MoneyOut.applyTo(&p.MoneyOut)
		in.BalanceAlerts.applyTo(&p.BalanceAlerts)
		in.Announcements.applyTo(&p.Announcements)
		setIfGiven(&p.HideAmounts, in.HideAmounts)
		if in.MinimumAmount != nil {
			p.MinimumAmount, p.Currency = json.Number(unit.Format(minimum)), unit.Code
		}
		if in.TimeZone != nil {
			p.TimeZone = in.TimeZone.location().String()
		}
	}))
}

// inReadersZone adds the caller's time zone to a receipt's link, since whoever follows that is not signed in.
func (s *Server) inReadersZone(ctx context.Context, c *call, link string) (string, error) {
	if s.Chooser == nil {
		return link, nil
	}
	preferences, err := s.Chooser.Preferences(ctx, c.UserID)
	if preferences.TimeZone != time.UTC.String() {
		link += "&tz=" + url.QueryEscape(preferences.TimeZone)
	}
	return link, err
}
