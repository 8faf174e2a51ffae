package mail

import (
	"fmt"
	"net/url"
	"strings"
	"time"
	"unicode"

	"github.com/tillbell/tillbell/internal/brand"
)

// Subjects are fixed, so that a lock screen or the list of the queue shows no code and no amount.
var subjects = map[Kind]string{
	Activation:       "Confirm your email address",
	Welcome:          "Welcome to Tillbell",
	SignInCode:       "Your sign-in code",
	PasswordReset:    "Reset your password",
	NewAddress:       "Confirm your new email address",
	PaymentCode:      "Confirm your payment",
	SecurityAlert:    "Security alert for your account",
	Invitation:       "You are invited to Tillbell",
	TransferSent:     "You sent a transfer",
	TransferReceived: "You received a transfer",
	BankCredit:       "Money was paid into your account",
	BankDebit:        "Money was taken from your account",
	BalanceAlert:     "Balance alert",
	AccountFrozen:    "Your account is frozen",
	AccountLocked:    "Your account is locked",
	AccountActive:    "Your account is active again",
	Announcement:     "An announcement from your bank",
	StaffAlert:       "The bank needs your attention",
}

// Subject is the subject of every letter of this kind. It is empty for Custom.
func (k Kind) Subject() string { return subjects[k] }

// SubjectAt is Subject for a bank with a name of its own.
func (k Kind) SubjectAt(bankName string) string {
	return strings.Replace(k.Subject(), brand.Brand{}.Name(), bankName, 1)
}

// wording is what a letter says. The templates lay it out, in this order, as text and as HTML.
type wording struct {
	Title    string
	Greeting string
	Lead     string
	Code     string
	Amount   string
	Link     string
	// Action is the label of the button that opens Link.
	Action string
	Facts  []fact
	Note   string
	// Unsubscribe is the link that turns off letters like this one, if they can be.
	Unsubscribe string
	Brand       brand.Brand
}

type fact struct {
	Label, Value string
}

const keepCodeSecret = "Never share this code: we will not ask you for it."

func (l Letter) wording() (wording, error) {
	var w wording
	switch l.Kind {
	case Activation:
		w = l.code("Enter this code to confirm your email address.", "If you did not register, you can ignore this message.")
	case SignInCode:
		w = l.code("Enter this code to finish signing in.", "If this was not you, someone knows your password. Change it now.")
	case PasswordReset:
		w = l.code("Enter this code to choose a new password.", "If you did not ask for it, do nothing and your password stays as it is.")
	case NewAddress:
		w = l.code("Enter this code to use this address for your account.", "If you did not ask for it, you can ignore this message.")
	case PaymentCode:
		w = l.code("Enter this code to confirm the payment below.", "If this payment is not yours, freeze your account now and contact your bank.")
		w.Facts = facts(fact{"Amount", l.field("amount")}, fact{"To", l.field("to")})
	case Welcome:
		w = wording{
			Lead: "Your email address is confirmed. You can send and receive money, and see each movement as it happens.",
			Note: "To protect your account, turn on two-step sign-in in your security settings.",
		}
	case SecurityAlert:
		w = l.alert()
	case Invitation:
		w = l.invitation()
	case TransferSent:
		w = l.transfer("This amount has left your account.", "If you did not make this transfer, freeze your account now and contact your bank.")
	case TransferReceived:
		w = l.transfer("This amount has arrived in your account.", "The receipt is in your transaction history.")
	case BankCredit:
		w = l.transfer("The bank has paid this amount into your account.", "The receipt is in your transaction history.")
	case BankDebit:
		w = l.transfer("The bank has taken this amount from your account.", "If you did not expect this, contact your bank.")
	case BalanceAlert:
		w = l.balanceAlert()
	case AccountFrozen:
		w = l.status("is frozen. Money can still arrive, but none can be sent or withdrawn.", "To have it unfrozen, contact your bank.")
	case AccountLocked:
		w = l.status("is locked. You cannot sign in, and no money can move.", "To have it unlocked, contact your bank.")
	case AccountActive:
		w = l.status("is active again, and you can use it as before.", "If you did not expect this, contact your bank.")
	case Announcement:
		w = wording{Lead: l.Fields["message"], Note: "You get announcements by mail because you asked for them."}
	case StaffAlert:
		w = wording{Lead: l.field("message"), Facts: facts(fact{"Time", l.time("time")}), Note: "Every administrator gets this message."}
	default:
		return w, fmt.Errorf("no template for the kind %q", l.Kind)
	}
	w.Title, w.Greeting = l.Kind.SubjectAt(l.brand.Name()), strings.TrimSpace("Hello "+oneLine(l.Name))+","
	w.Unsubscribe, w.Brand = l.unsubscribeURL, l.brand
	return w, nil
}

func (l Letter) alert() wording {
	note := "If this was not you, change your password or freeze your account now, and contact your bank."
	if l.Fields["alert"] == "SELF_FREEZE" {
		note = "No money can leave it, and every login was ended. Change your password, and contact your bank to have it unfrozen."
	}
	return wording{Lead: l.field("message"), Link: l.page("/security"), Action: "Review your security", Facts: facts(fact{"Time", l.time("time")}), Note: note}
}

func (l Letter) status(state, note string) wording {
	whose := "Your account "
	if l.field("account") != "" {
		whose = "One of your accounts "
	}
	return wording{
		Lead:  whose + state,
		Facts: facts(fact{"Account", l.field("account")}, fact{"Reason", l.field("reason")}, fact{"Time", l.time("time")}),
		Note:  note,
	}
}

func (l Letter) balanceAlert() wording {
	return wording{
		Lead:   fmt.Sprintf("Your balance has gone %s %s %s. It is now:", strings.ToLower(l.field("side")), l.field("threshold"), l.field("currency")),
		Amount: l.field("amount") + " " + l.field("currency"),
		Facts:  facts(fact{"Account", l.field("account")}, fact{"Time", l.time("time")}),
		Note:   "You set this alert yourself, and can change it in the account's settings.",
	}
}

func (l Letter) code(lead, otherwise string) wording {
	return wording{
		Lead: fmt.Sprintf("%s It works once, for %s minutes.", lead, l.field("minutes")),
		Code: l.field("code"),
		Note: keepCodeSecret + " " + otherwise,
	}
}

func (l Letter) invitation() wording {
	return wording{
		Lead: "You have been invited to open an account. The link works once.",
		Link: l.field("link"), Action: "Accept the invitation",
		Facts: facts(
			fact{"Invited by", l.field("inviter")},
			fact{"Organization", l.field("organization")},
			fact{"Role", l.field("role")},
			fact{"Valid until", l.time("expires")},
		),
		Note: "If you did not expect this invitation, you can ignore it.",
	}
}

func (l Letter) transfer(lead, note string) wording {
	return wording{
		Lead:   lead,
		Amount: l.field("amount") + " " + l.field("currency"),
		Link:   l.page("/history?payment=" + url.QueryEscape(l.field("id"))), Action: "See the payment",
		Facts: facts(
			fact{"From", l.field("from")},
			fact{"From IBAN", l.field("fromIban")},
			fact{"To", l.field("to")},
			fact{"To IBAN", l.field("toIban")},
			fact{"Description", l.field("description")},
			fact{"Reference", l.field("reference")},
			fact{"Time", l.time("time")},
			fact{"Transaction", l.field("id")},
		),
		Note: note,
	}
}

// facts leaves out those without a value.
func facts(all ...fact) []fact {
	kept := all[:0]
	for _, f := range all {
		if f.Value != "" {
			kept = append(kept, f)
		}
	}
	return kept
}

// page returns the address of one of the app's pages, if the app has one.
func (l Letter) page(path string) string {
	if l.brand.URL == "" {
		return ""
	}
	return l.brand.URL + path
}

func (l Letter) field(name string) string { return oneLine(l.Fields[name]) }

func (l Letter) time(name string) string {
	at, err := time.Parse(time.RFC3339, l.Fields[name])
	if err != nil {
		return l.field(name)
	}
	zone, err := time.LoadLocation(l.Fields["tz"])
	if err != nil {
		zone = time.UTC
	}
	return at.In(zone).Format("2 January 2006, 15:04:05 MST")
}

// oneLine keeps a person's text from starting a header or a line that looks like the bank's,
// and from reversing the direction of the text around it.
func oneLine(s string) string {
	return strings.Join(strings.FieldsFunc(s, func(r rune) bool {
		return r == ' ' || unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp) || isDirectionOverride(r)
	}), " ")
}

func isDirectionOverride(r rune) bool {
	return '\u202a' <= r && r <= '\u202e' || '\u2066' <= r && r <= '\u2069'
}
