package store

import (
	"context"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/internal/page"
)

const inviteColumns = `id, email, role, status, organization_id, organization_name, invited_by, created_at, expires_at`

// Invite returns nil when there is no such invitation.
func (q queries) Invite(ctx context.Context, id uuid.UUID) (*auth.Invite, error) {
	return find[auth.Invite](ctx, q, `SELECT `+inviteColumns+` FROM invites WHERE id = $1`, id)
}

// InviteByToken returns nil when there is no such invitation.
func (q queries) InviteByToken(ctx context.Context, tokenSum []byte) (*auth.Invite, error) {
	return find[auth.Invite](ctx, q, `SELECT `+inviteColumns+` FROM invites WHERE token_sum = $1`, tokenSum)
}

// Invites returns a page of invitations, newest first.
func (q queries) Invites(ctx context.Context, by auth.InviteFilter, request page.Request) (page.Of[auth.Invite], error) {
	l := listing{columns: inviteColumns, from: "invites", order: "id DESC"}
	match(&l.filter, "organization_id = ?", by.OrganizationID)
	match(&l.filter, "role = ?", by.Role)
	switch by.Status {
	case auth.InvitePending:
		l.add("status = 'pending' AND expires_at > ?", by.Now)
	case auth.InviteExpired:
		l.add("status = 'pending' AND expires_at <= ?", by.Now)
	case auth.InviteAccepted, auth.InviteRevoked:
		l.add("status = ?", by.Status)
	}
	return paged[auth.Invite](ctx, q, l, request)
}

// CreateInvite keeps only the HMAC of the invitation's token.
func (tx *Tx) CreateInvite(ctx context.Context, i *auth.Invite, tokenSum []byte) error {
	values := []any{i.ID, i.Email, i.Role, i.Status, i.OrganizationID, i.OrganizationName, i.InvitedBy, i.CreatedAt, i.ExpiresAt, tokenSum}
	return tx.run(ctx, `INSERT INTO invites (`+inviteColumns+`, token_sum) VALUES (`+placeholders(1, len(values))+`)`, values...)
}

// SaveInvite writes what became of an invitation.
func (tx *Tx) SaveInvite(ctx context.Context, i *auth.Invite) error {
	return tx.run(ctx, `UPDATE invites SET status = $2, organization_id = $3 WHERE id = $1`, i.ID, i.Status, i.OrganizationID)
}

// MarkInvitesTo ties the invitations to a user's address to the user, so that erasure finds them after the address has changed.
func (tx *Tx) MarkInvitesTo(ctx context.Context, u *auth.User) error {
	return tx.run(ctx, `UPDATE invites SET former_holder_id = $1 WHERE email = $2 AND former_holder_id IS NULL`, u.ID, u.Email)
}

// removeInvitesTo also finds the invitation of a user whose address changed before that was marked:
// one that their inviter had open when they joined, and that no user's address accounts for.
func (tx *Tx) removeInvitesTo(ctx context.Context, u *auth.User) error {
	return tx.run(ctx, `
		DELETE FROM invites WHERE former_holder_id = $1 OR email = $2
		OR status = 'accepted' AND former_holder_id IS NULL AND invited_by = $3 AND created_at <= $4 AND expires_at >= $4
			AND NOT EXISTS (SELECT 1 FROM users WHERE users.email = invites.email)`, u.ID, u.Email, u.InvitedBy, u.CreatedAt)
}
