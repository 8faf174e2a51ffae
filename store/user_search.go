package store

import (
	"cmp"
	"context"
	"strconv"
	"strings"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/auth"
	"github.com/tillbell/tillbell/bank"
	"github.com/tillbell/tillbell/internal/page"
	"github.com/tillbell/tillbell/internal/text"
)

var userOrders = map[auth.UserOrder]string{
	"createdAt": "u.created_at", "name": "u.name_key", "username": "u.username_key",
	"email": "u.email", "role": "u.roles", "lastLogin": "u.last_login",
}

var userStatuses = map[auth.Status]string{
	auth.Locked: "u.locked",
	auth.Frozen: "u.frozen AND NOT u.locked",
	auth.Active: "NOT u.frozen AND NOT u.locked",
}

// Users returns a page of users. Erased ones are never listed.
func (q queries) Users(ctx context.Context, by auth.UserFilter, request page.Request) (page.Of[*auth.User], error) {
	l := listing{columns: userColumns, from: "users u", order: userOrder(by), filter: q.userFilter(by, filter{})}
	var (
		rows page.Of[userRow]
		err  error
	)
	if by == (auth.UserFilter{SortBy: by.SortBy, Ascending: by.Ascending}) {
		rows = page.New[userRow](request, 0, nil)
		if rows.Total, err = q.CountUsers(ctx); err == nil {
			rows.Items, err = pageItems[userRow](ctx, q, l, request)
		}
	} else if rows, err = q.usersNearby(ctx, by, request); err == nil && rows.Total < int64(request.Reach()) {
		rows, err = paged[userRow](ctx, q, l, request)
	} else if err == nil && !request.Uncounted {
		rows = page.New(request, 0, rows.Items)
		rows.Total, err = q.count(ctx, l)
	}
	return page.Map(rows, userRow.user), err
}

// usersNearby searches only the first users in the list's order. A common word fills the page
// there, while the search index would find all who have it, only for most to be sorted away.
func (q queries) usersNearby(ctx context.Context, by auth.UserFilter, request page.Request) (none page.Of[userRow], _ error) {
	const usersPerItem, mostUsers = 100, 20_000
	request.Uncounted = true
	first := usersPerItem * request.Reach()
	if by.Search == "" || first > mostUsers {
		return none, nil
	}
	l := listing{columns: userColumns, order: userOrder(by), filter: q.userFilter(by, filter{nearby: true})}
	l.from = "(SELECT * FROM users u ORDER BY " + l.order + " LIMIT " + strconv.Itoa(first) + ") AS u"
	return paged[userRow](ctx, q, l, request)
}

func userOrder(by auth.UserFilter) string {
	column, direction, nulls := userOrders[cmp.Or(by.SortBy, "createdAt")], " DESC", " NULLS LAST"
	if by.Ascending {
		direction, nulls = " ASC", " NULLS FIRST"
	}
	if by.SortBy != "lastLogin" {
		nulls = ""
	}
	return column + direction + nulls + ", u.id" + direction
}

func (q queries) userFilter(by auth.UserFilter, f filter) filter {
	if by.Deleted {
		f.add("u.deleted AND NOT u.erased")
	} else {
		f.add("NOT u.deleted")
	}
	q.addSearch(&f, by.Search)
	if by.Status != "" {
		f.add(userStatuses[by.Status])
	}
	if by.Role != "" {
		addRole(&f, by.Role)
	}
	match(&f, "u.verified = ?", by.Verified)
	match(&f, "u.approved = ?", by.Approved)
	match(&f, "u.organization_id = ?", by.OrganizationID)
	return f
}

// addSearch matches the owner of an IBAN, or else those who have every word somewhere in their names and email.
func (q queries) addSearch(f *filter, search string) {
	var iban bank.IBAN
	if iban.UnmarshalText([]byte(search)) == nil {
		f.add("u.id IN (SELECT owner_id FROM accounts WHERE iban = ?)", iban)
		return
	}
	for _, word := range text.SearchWords(text.EmailKey(search)) {
		q.dialect.searchUsers(f, word)
	}
}

func addRole(f *filter, role string) {
	if role != auth.RoleUser {
		// This lets the small index of staff serve.
		f.add("u.roles <> 'USER'")
	}
	f.add(`',' || u.roles || ',' LIKE ? ESCAPE '\'`, containing(","+role+","))
}

// containing returns a LIKE pattern in which every character of part stands for itself.
func containing(part string) string {
	return "%" + strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`).Replace(part) + "%"
}

// HoldersOf returns everyone who has a role other than USER.
func (q queries) HoldersOf(ctx context.Context, role string) ([]uuid.UUID, error) {
	var f filter
	addRole(&f, role)
	return all[uuid.UUID](ctx, q, `SELECT u.id FROM users u`+f.where(), f.args...)
}

// ErasedWithFiles returns some erased users whose files have not been removed yet.
func (q queries) ErasedWithFiles(ctx context.Context) ([]*auth.User, error) {
	rows, err := all[userRow](ctx, q, `SELECT `+userColumns+` FROM users u WHERE u.roles <> 'USER' AND u.erased AND u.files <> '' LIMIT 100`)
	return mapRows(rows, userRow.user), err
}
