// Package demo fills a throwaway bank with sample customers, and keeps them busy.
package demo

import (
	"context"
	"slices"
	"time"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/notify"
	"github.com/tillbell/tillbell/notify/webhook"
)

const (
	historyDays = 30
	userAgent   = "demo"
)

// Services are the parts of the bank that the town uses.
type Services struct {
	People   *auth.Service
	Books    *bank.Service
	Inbox    *notify.Inbox
	Webhooks *webhook.Service
}

// Login is one that a visitor can try.
type Login struct {
	Role, Email string
	IBAN        bank.IBAN
}

// resident is a sample person, shop or member of staff.
type resident struct {
	handle, fullName, firstName string
	role                        string
	// sells is what a shop's takings are for.
	sells   []purchase
	caller  auth.Caller
	account bank.AccountView
}

func (r *resident) email() string { return r.handle + "@example.com" }

func person(handle, fullName, firstName string) *resident {
	return &resident{handle: handle, fullName: fullName, firstName: firstName, role: auth.RoleUser}
}

func shop(handle, name string, sells ...purchase) *resident {
	return &resident{handle: handle, fullName: name, role: auth.RoleUser, sells: sells}
}

// Town is the sample bank's users, and the clock that they live by while their past is made up.
type Town struct {
	password             auth.Password
	people, shops, staff []*resident
	// extras appear only in the showcase.
	extras []*resident
	now    time.Time
}

// New returns a town in which everyone has the same password.
func New(password string) *Town {
	return &Town{
		password: auth.Password(password),
		now:      hourOf(time.Now().AddDate(0, 0, -historyDays-1), 0),
		people: []*resident{
			person("alice", "Alice Moreau", "Alice"), person("bob", "Bob Lindqvist", "Bob"),
			person("linh", "Nguyễn Thùy Linh", "Linh"), person("cagla", "Çağla Yıldız", "Çağla"),
			person("lukasz", "Łukasz Wójcik", "Łukasz"), person("eleni", "Ελένη Παπαδάκη", "Ελένη"),
			person("layla", "ليلى حداد", "ليلى"),
		},
		shops: []*resident{
			shop("grocer", "Corner Grocer", purchase{"Groceries", 86_00}, purchase{"Fruit and bread", 18_00}),
			shop("cafe", "Harbour Café", purchase{"Coffee", 7_50}, purchase{"Lunch", 24_00}),
			shop("transit", "City Transit", purchase{"Day ticket", 9_00}, purchase{"Bike hire", 14_00}),
			shop("books", "Lantern Books", purchase{"Paperbacks", 42_00}),
		},
		extras: []*resident{shop("hotel", "Seaview Hotel"), shop("plumber", "Sam Reed")},
		staff: []*resident{
			{handle: "admin", fullName: "Amara Okafor", firstName: "Amara", role: auth.RoleAdmin},
			{handle: "manager", fullName: "Mateo Rivas", firstName: "Mateo", role: auth.RoleManager},
			{handle: "operator", fullName: "Oda Berg", firstName: "Oda", role: auth.RoleOperator},
		},
	}
}

// Now is the town's clock.
func (t *Town) Now() time.Time { return t.now }

// Logins lists two customers and the staff.
func (t *Town) Logins() (logins []Login) {
	for _, r := range slices.Concat(t.people[:2], t.staff) {
		logins = append(logins, Login{r.role, r.email(), r.account.IBAN})
	}
	return logins
}

// Found adds everyone, and lives through a month by the town's clock.
func (t *Town) Found(ctx context.Context, s Services) error {
	for _, r := range t.everyone() {
		if err := t.enrol(ctx, s, r); err != nil {
			return err
		}
		t.now = t.now.Add(time.Minute)
	}
	// A name is new for 30 days, and these are not meant to be.
	t.now = t.now.AddDate(0, 0, 1)
	if err := t.livePast(ctx, s); err != nil {
		return err
	}
	return t.showcase(ctx, s)
}

func (t *Town) everyone() []*resident { return slices.Concat(t.staff, t.shops, t.people, t.extras) }

func (t *Town) enrol(ctx context.Context, s Services, r *resident) error {
	user, err := s.People.AddUser(ctx, r.email(), t.password, []string{r.role})
	if err != nil {
		return err
	}
	r.caller = auth.Caller{
		Principal: auth.Principal{UserID: user.ID},
		Actor:     audit.Actor{ID: user.ID, UserAgent: userAgent},
	}
	names := auth.Names{Username: &r.handle, FullName: &r.fullName, FirstName: &r.firstName}
	if _, err := s.People.EditProfile(ctx, r.caller, auth.ProfileEdit{Names: names}); err != nil {
		return err
	}
	primary, err := s.Books.PrimaryAccount(ctx, user.ID)
	r.account = primary.AccountView
	return err
}
