package auth

import "github.com/tillbell/tillbell/notify"

// Contact returns where the user's mail goes, and how it greets them.
func (u *User) Contact() notify.Contact {
	return notify.Contact{Email: u.Email, Name: u.givenName(), Verified: u.Verified, Deleted: u.Deleted}
}
