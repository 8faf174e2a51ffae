package notify

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/notify/mail"
)

const (
	// Anyone can register a stranger's address, and then write to it in the descriptions of payments, or cause alerts at will.
	unverifiedPaymentLetters = 10
	unverifiedAlertLetters   = 20
	allowanceWindow          = 24 * time.Hour

	selfFreezeAlert = "SELF_FREEZE"
)

// Alerts are mailed, so that they reach a user who has been signed out. These are not,
// because a stranger can cause them at will, or because they come with a letter of their own.
var unmailedAlerts = []string{"LOGIN_FAILED", "OTP_REQUESTED", "OTP_FAILED", "PAYMENT_CONFIRMATION"}

var statusLetters = map[string]mail.Kind{"FROZEN": mail.AccountFrozen, "LOCKED": mail.AccountLocked, "ACTIVE": mail.AccountActive}

// letterTopics lists the letters that can be turned off.
var letterTopics = map[mail.Kind]Topic{
	mail.TransferReceived: MoneyIn, mail.BankCredit: MoneyIn,
	mail.TransferSent: MoneyOut, mail.BankDebit: MoneyOut,
	mail.BalanceAlert: BalanceAlerts,
	mail.Announcement: Announcements,
}

// Contact is where a user's mail goes.
type Contact struct {
	Email, Name       string
	Verified, Deleted bool
}

// Allowance counts the letters that have gone to an address that nobody has shown to be theirs.
type Allowance struct {
	// Until is when the counts start again, in seconds since 1970.
	Until int64
	// Payments and Alerts are counted apart, so that no number of payments can silence an alert.
	Payments, Alerts int64
}

// take reports whether a letter may go. Those that only staff can cause always may.
func (a *Allowance) take(kind mail.Kind, at time.Time) bool {
	used, most := &a.Payments, int64(unverifiedPaymentLetters)
	if kind == mail.SecurityAlert {
		used, most = &a.Alerts, unverifiedAlertLetters
	} else if topic := letterTopics[kind]; topic == "" || topic == Announcements {
		return true
	}
	if at.Unix() >= a.Until {
		*a = Allowance{Until: at.Add(allowanceWindow).Unix()}
	}
	if *used >= most {
		return false
	}
	*used++
	return true
}

func (r *router) routeMail(ctx context.Context) error {
	for i := range r.payments {
		r.mailPayment(&r.payments[i])
	}
	var (
		users   []uuid.UUID
		letters []mail.Letter
	)
	for _, event := range r.events {
		if kind, fields := r.letterAbout(event); kind != "" && r.wantsLetter(event.user, kind) {
			fields["time"] = event.at.Format(time.RFC3339)
			users = append(users, event.user)
			letters = append(letters, mail.Letter{Kind: kind, UserID: event.user, To: event.address, Fields: fields})
		}
	}
	if len(letters) == 0 {
		return nil
	}
	contacts, err := r.directory.Contacts(ctx, users)
	for _, letter := range letters {
		contact, known := contacts[letter.UserID]
		if letter.To != "" {
			contact.Email = letter.To
		}
		if known && (letter.Kind != mail.Announcement || !contact.Deleted) {
			r.address(letter, contact)
		}
	}
	return err
}

func (r *router) wantsLetter(user uuid.UUID, kind mail.Kind) bool {
	topic, optional := letterTopics[kind]
	return !optional || r.directory.Reach(user).preferences().choice(topic).Email
}

// address queues a letter that its user wants, in their time zone.
func (r *router) address(letter mail.Letter, to Contact) {
	reach := r.directory.Reach(letter.UserID)
	if !to.Verified && !reach.Allowance.take(letter.Kind, time.Now()) {
		return
	}
	if zone := reach.preferences().TimeZone; zone != defaultPreferences.TimeZone {
		letter.Fields = maps.Clone(letter.Fields)
		letter.Fields["tz"] = zone
	}
	letter.To, letter.Name = to.Email, to.Name
	r.Mail(letter)
}

// letterAbout returns no kind for an event that is not mailed. A payment is mailed as a whole, and not by its events.
func (r *router) letterAbout(event routedEvent) (mail.Kind, map[string]string) {
	switch p := event.payload.(type) {
	case SecurityAlert:
		if !slices.Contains(unmailedAlerts, p.Kind) {
			return mail.SecurityAlert, map[string]string{"message": p.Message, "alert": p.Kind}
		}
	case AccountStatus:
		if r.frozeThemselves(event.user) {
			break
		}
		fields := map[string]string{"reason": p.Reason}
		if p.AccountID != nil {
			fields["account"] = p.AccountID.String()
		}
		return statusLetters[p.Status], fields
	case BalanceAlert:
		return mail.BalanceAlert, map[string]string{
			"side": p.Kind, "threshold": string(p.Threshold), "amount": string(p.Balance), "currency": p.Currency, "account": p.AccountID.String(),
		}
	case Broadcast:
		return mail.Announcement, map[string]string{"message": p.Message}
	}
	return "", nil
}

// frozeThemselves reports whether the user's change of status comes with an alert, whose letter says it all.
func (r *router) frozeThemselves(user uuid.UUID) bool {
	return slices.ContainsFunc(r.events, func(e routedEvent) bool {
		alert, ok := e.payload.(SecurityAlert)
		return ok && e.user == user && alert.Kind == selfFreezeAlert
	})
}

// isMailed is true of transfers, and of whatever staff do to an account.
func (p *Payment) isMailed() bool { return !p.Quiet && (p.ByStaff || p.From != nil && p.To != nil) }

func (r *router) mailPayment(p *Payment) {
	out, in := mail.TransferSent, mail.TransferReceived
	if p.From == nil || p.To == nil || p.ByStaff && p.RefundOf != nil {
		out, in = mail.BankDebit, mail.BankCredit
	}
	var fields map[string]string
	mailTo := func(party *Party, kind mail.Kind) {
		if party == nil || !r.wantsLetter(party.UserID, kind) || r.directory.Reach(party.UserID).preferences().ignores(p.Amount, p.Currency) {
			return
		}
		if fields == nil {
			fields = p.letterFields()
		}
		r.address(mail.Letter{Kind: kind, UserID: party.UserID, Fields: fields}, Contact{Email: party.Email, Name: party.Name, Verified: party.Verified})
	}
	mailTo(p.From, out)
	// One letter is enough for a move between a user's own accounts.
	if p.From == nil || p.PayeeID != nil {
		mailTo(p.To, in)
	}
}

func (p *Payment) letterFields() map[string]string {
	fields := make(map[string]string, 10)
	fields["id"], fields["time"], fields["description"] = p.TransactionID.String(), p.At.Format(time.RFC3339), p.Description
	fields["amount"], fields["currency"] = string(p.Amount), p.Currency
	if p.From != nil {
		fields["from"], fields["fromIban"] = p.From.Name, p.From.IBAN
	}
	if p.To != nil {
		fields["to"], fields["toIban"] = p.To.Name, p.To.IBAN
	}
	if p.Reference != "" {
		fields["reference"] = p.Reference
	}
	return fields
}
