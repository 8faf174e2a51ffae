package auth

import (
	"context"
	"net/mail"
	"regexp"
	"strings"

	"github.com/google/uuid"
	"golang.org/x/text/unicode/norm"

	"github.com/tillbell/tillbell/internal/fault"
	"github.com/tillbell/tillbell/internal/text"
	"github.com/tillbell/tillbell/notify"
)

const (
	maxEmailLength    = 100
	maxUsernameLength = 50
	maxNameLength     = 100
	maxProfileLength  = 255
)

var (
	usernamePattern = regexp.MustCompile(`^[\pL\pN][\pL\pM\pN._-]{1,49}$`)
	domainPattern   = regexp.MustCompile(`@[\pL\pN]([\pL\pM\pN-]*\.)+[\pL\pM\pN-]*[\pL\pM\pN]$`)
)

// Profile holds a user's optional details. In an edit, a field that is left out stays, and an empty one is cleared.
type Profile struct {
	Phone            *string `json:"phone,omitempty"`
	Gender           *string `json:"gender,omitempty"`
	FatherName       *string `json:"fatherName,omitempty"`
	MotherName       *string `json:"motherName,omitempty"`
	MaritalStatus    *string `json:"maritalStatus,omitempty"`
	PresentAddress   *string `json:"presentAddress,omitempty"`
	PermanentAddress *string `json:"permanentAddress,omitempty"`
	// SupervisorID is a user's id, and only staff may set it.
	SupervisorID *string `json:"supervisorId,omitempty"`
}

type profileField struct {
	name  string
	value **string
}

func (p *Profile) fields() []profileField {
	return []profileField{
		{"phone", &p.Phone}, {"gender", &p.Gender}, {"fatherName", &p.FatherName}, {"motherName", &p.MotherName},
		{"maritalStatus", &p.MaritalStatus}, {"presentAddress", &p.PresentAddress},
		{"permanentAddress", &p.PermanentAddress}, {"supervisorId", &p.SupervisorID},
	}
}

func (p *Profile) check(problems *fault.Problems, prefix string) {
	for _, field := range p.fields() {
		problems.MaxLength(prefix+field.name, valueOf(*field.value), maxProfileLength)
	}
	if id := valueOf(p.SupervisorID); id != "" && uuid.Validate(id) != nil {
		problems.Add(fault.InvalidInput, prefix+"supervisorId", "must be a UUID")
	}
}

func (p *Profile) merge(edit Profile) {
	edited := edit.fields()
	for i, field := range p.fields() {
		if value := *edited[i].value; value != nil {
			if *field.value = value; *value == "" {
				*field.value = nil
			}
		}
	}
}

// Names is what a user is called. In an edit, a field that is left out stays, and an empty one is cleared.
type Names struct {
	Username  *string `json:"username,omitempty"`
	FullName  *string `json:"fullName,omitempty"`
	FirstName *string `json:"firstName,omitempty"`
	LastName  *string `json:"lastName,omitempty"`
}

func (n Names) check(p *fault.Problems) {
	username := text.Identifier(valueOf(n.Username))
	if p.Exceeds("username", username, maxUsernameLength) || username != "" && !usernamePattern.MatchString(username) {
		p.Add(fault.InvalidInput, "username", "must be 2 to 50 letters, digits, dots, dashes or underscores, starting with a letter or digit")
	}
	p.MaxLength("fullName", valueOf(n.FullName), maxNameLength)
	p.MaxLength("firstName", valueOf(n.FirstName), maxNameLength)
	p.MaxLength("lastName", valueOf(n.LastName), maxNameLength)
}

func (n Names) applyTo(user *User) {
	// A full name that only repeated the other two goes on following them.
	follows := user.FullName == "" || user.FullName == joinNames(user.FirstName, user.LastName)
	if n.Username != nil && *n.Username != user.Username {
		user.Username = text.Identifier(*n.Username)
	}
	assign(&user.FirstName, n.FirstName)
	assign(&user.LastName, n.LastName)
	if follows {
		user.FullName = joinNames(user.FirstName, user.LastName)
	}
	assign(&user.FullName, n.FullName)
}

// ProfileEdit is what users may change about themselves.
type ProfileEdit struct {
	Names
	Profile Profile `json:"profile,omitzero"`
}

// Check bounds every field.
func (e ProfileEdit) Check(p *fault.Problems) {
	e.check(p)
	e.Profile.check(p, "profile.")
}

// EditProfile changes the caller's own names and profile.
func (s *Service) EditProfile(ctx context.Context, by Caller, edit ProfileEdit) (*User, error) {
	if err := fault.Check(edit); err != nil {
		return nil, err
	}
	// Ignored rather than refused, so that a client can send back the profile that it read.
	edit.Profile.SupervisorID = nil
	return s.updateUser(ctx, by.Actor, by.UserID, func(c *change, user *User) error {
		c.rename(user, edit.Names)
		user.Profile.merge(edit.Profile)
		user.UpdatedAt = c.now
		c.audit("PROFILE_UPDATED", user, nil)
		return nil
	})
}

// normalEmail is for looking an address up. Those of earlier releases were stored in this form.
func normalEmail(typed string) string {
	return strings.ToLower(norm.NFC.String(strings.TrimSpace(typed)))
}

// cleanEmail is for storing an address.
func cleanEmail(typed string) string { return strings.ToLower(text.Identifier(typed)) }

// CheckEmail records a problem unless typed is one plain address.
func CheckEmail(p *fault.Problems, field, typed string) {
	email := cleanEmail(typed)
	tooLong := p.Exceeds(field, email, maxEmailLength)
	parsed, err := mail.ParseAddress(email)
	switch {
	case err != nil || parsed.Address != email || !domainPattern.MatchString(email) || strings.HasSuffix(email, notify.NoAddress):
		p.Add(fault.InvalidEmail, field, "must be an address such as name@example.com")
	case tooLong:
		p.Add(fault.InvalidEmail, field, "must be at most %d characters", maxEmailLength)
	}
}

func valueOf[T any](pointer *T) (value T) {
	assign(&value, pointer)
	return value
}

func assign[T any](field, edit *T) {
	if edit != nil {
		*field = *edit
	}
}
