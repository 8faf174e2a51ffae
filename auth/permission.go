// Package auth holds the rules about people: who they are, how they sign in, and what they may do.
package auth

import "strings"

// Permission is "collection.action".
type Permission string

// The built-in permissions.
const (
	UsersRead           Permission = "users.read"
	UsersWrite          Permission = "users.write"
	UsersUpdate         Permission = "users.update"
	UsersDelete         Permission = "users.delete"
	UsersVerify         Permission = "users.verify"
	UsersStatus         Permission = "users.status"
	UsersRoles          Permission = "users.roles"
	AccountsRead        Permission = "accounts.read"
	AccountsUpdate      Permission = "accounts.update"
	AccountsDelete      Permission = "accounts.delete"
	AccountsCash        Permission = "accounts.cash"
	AccountsHold        Permission = "accounts.hold"
	TransactionsRead    Permission = "transactions.read"
	TransactionsWrite   Permission = "transactions.write"
	TransactionsReverse Permission = "transactions.reverse"
	ReportsRead         Permission = "reports.read"
	LogsRead            Permission = "logs.read"
	Broadcast           Permission = "notifications.broadcast"
	RolesRead           Permission = "roles.read"
	RolesWrite          Permission = "roles.write"
	RolesUpdate         Permission = "roles.update"
	RolesDelete         Permission = "roles.delete"
	PermissionsRead     Permission = "permissions.read"
	PermissionsWrite    Permission = "permissions.write"
	PermissionsUpdate   Permission = "permissions.update"
	PermissionsDelete   Permission = "permissions.delete"
	InvitesRead         Permission = "invites.read"
	InvitesWrite        Permission = "invites.write"
	InvitesDelete       Permission = "invites.delete"
	EmailRead           Permission = "email.read"
	EmailSend           Permission = "email.send"
	WebhooksRead        Permission = "webhooks.read"
	WebhooksWrite       Permission = "webhooks.write"
	APIKeysRead         Permission = "apikeys.read"
	APIKeysWrite        Permission = "apikeys.write"
	LimitsRead          Permission = "limits.read"
	LimitsWrite         Permission = "limits.write"
)

// The built-in roles.
const (
	RoleAdmin    = "ADMIN"
	RoleManager  = "MANAGER"
	RoleOperator = "OPERATOR"
	RoleOrgAdmin = "ORG_ADMIN"
	RoleUser     = "USER"
)

var builtInPermissions = []Permission{
	UsersRead, UsersWrite, UsersUpdate, UsersDelete, UsersVerify, UsersStatus, UsersRoles,
	AccountsRead, AccountsUpdate, AccountsDelete, AccountsCash, AccountsHold,
	TransactionsRead, TransactionsWrite, TransactionsReverse, ReportsRead, LogsRead, Broadcast,
	RolesRead, RolesWrite, RolesUpdate, RolesDelete,
	PermissionsRead, PermissionsWrite, PermissionsUpdate, PermissionsDelete,
	InvitesRead, InvitesWrite, InvitesDelete, EmailRead, EmailSend,
	WebhooksRead, WebhooksWrite, APIKeysRead, APIKeysWrite, LimitsRead, LimitsWrite,
}

// builtInRoles lives in code, so that no edit to the database can widen one. ADMIN holds whatever exists.
var builtInRoles = map[string][]Permission{
	RoleAdmin: builtInPermissions,
	RoleManager: {
		UsersRead, UsersWrite, UsersUpdate, UsersVerify, UsersStatus, UsersRoles,
		AccountsRead, AccountsUpdate, TransactionsRead, ReportsRead, LogsRead, RolesRead,
		InvitesRead, InvitesWrite, InvitesDelete,
	},
	RoleOperator: {UsersRead, AccountsRead, TransactionsRead, InvitesRead, InvitesWrite, InvitesDelete},
	RoleOrgAdmin: nil,
	RoleUser:     nil,
}

func permissionOf(collection, action string) Permission {
	return Permission(collection + "." + action)
}

func (p Permission) split() (collection, action string) {
	collection, action, _ = strings.Cut(string(p), ".")
	return collection, action
}
