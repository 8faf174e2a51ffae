package identity_test

// Who may call a route, when it is not the holder of a permission.
const (
	public   = "public"
	signedIn = "signed in"
	member   = "member"
	orgAdmin = "ORG_ADMIN"
)

// access lists every route under what it asks for. A parameter is written {}, and a route outside /api/v1 starts with //.
// It is written from the specification, and never from the server's table.
var access = map[string][]string{
	public: {
		"GET /bank", "GET //health", "GET //ready", "GET //.well-known/jwks.json",
		"POST /users/register", "POST /users/login", "POST /auth/refresh-token", "POST /users/forgot-password", "POST /users/reset-password",
		"POST /auth/verify-otp", "POST /auth/verify-totp", "POST /auth/verify-recovery", "POST /users/activate", "POST /users/resend-activation",
		"GET /invites/details/{}", "POST /invites/accept", "POST /auth/passkey-login/options", "POST /auth/passkey-login",
		"GET /push/key", "GET /notifications/unsubscribe/{}", "POST /notifications/unsubscribe/{}",
	},
	signedIn: {
		"POST /users/logout", "POST /users/change-password", "POST /users/self-freeze", "GET /users/me", "PUT /users/me", "GET /auth/validation",
		"GET /account/me", "GET /account/status", "POST /transactions/deposit", "POST /transactions/withdraw", "POST /transactions/transfer",
		"GET /transactions/history", "GET /transactions/{}",
		"GET /notifications", "GET /notifications/unread", "PATCH /notifications/{}/read", "PATCH /notifications/read-all",
		"GET /notifications/system", "GET /logs/me",
		"GET /notifications/preferences", "PUT /notifications/preferences",
		"POST /push/devices", "GET /push/devices", "DELETE /push/devices/{}", "POST /push/devices/{}/test",
		"POST /users/change-email", "POST /users/confirm-email",
		"POST /auth/passkeys/options", "POST /auth/passkeys", "GET /auth/passkeys", "DELETE /auth/passkeys/{}",
		"POST /auth/totp/setup", "POST /auth/totp/confirm", "POST /auth/mfa/change", "GET /auth/sessions", "DELETE /auth/sessions/{}",
		"POST /accounts", "GET /accounts", "GET /accounts/{}", "DELETE /accounts/{}", "GET /accounts/iban/{}", "GET /accounts/{}/statement",
		"POST /transactions/batch", "POST /transactions/{}/refund", "GET /payees", "GET /accounts/username/{}",
		"POST /holds", "GET /holds", "GET /holds/{}", "POST /holds/{}/capture", "POST /holds/{}/void",
		"GET /accounts/{}/balance", "GET /accounts/{}/alerts", "PUT /accounts/{}/alerts", "GET /limits", "PUT /limits",
		"GET /documents/transactions/{}", "GET /documents/{}",
	},
	member:   {"GET /organization", "GET /organization/members"},
	orgAdmin: {"PUT /organization", "POST /invites/create", "GET /invites/list", "DELETE /invites/{}/revoke"},

	"users.read": {
		"GET /admin/users", "GET /admin/users/search", "GET /admin/users/{}", "GET /admin/users/by-email/{}", "GET /admin/users/{}/files/{}",
	},
	"users.write": {"POST /admin/users"},
	"users.update": {
		"PUT /admin/users/{}", "PUT /admin/users/{}/reset-password", "DELETE /admin/users/{}/mfa", "PUT /admin/users/{}/files/{}",
	},
	"users.delete":            {"DELETE /admin/users/{}", "PATCH /admin/users/{}/restore"},
	"users.verify":            {"PATCH /admin/users/{}/verify"},
	"users.status":            {"PATCH /admin/lock/{}", "PATCH /admin/unlock/{}", "PATCH /admin/freeze/{}", "PATCH /admin/unfreeze/{}"},
	"users.roles":             {"POST /admin/users/{}/roles", "DELETE /admin/users/{}/roles"},
	"accounts.read":           {"GET /admin/accounts", "GET /admin/accounts/{}", "GET /admin/accounts/{}/balance"},
	"accounts.update":         {"PATCH /admin/accounts/{}/status"},
	"accounts.delete":         {"DELETE /admin/accounts/{}"},
	"accounts.cash":           {"POST /admin/accounts/{}/deposit", "POST /admin/accounts/{}/withdraw"},
	"transactions.read":       {"GET /admin/transactions", "GET /admin/transactions/{}", "GET /admin/documents", "GET /admin/holds", "GET /admin/holds/{}"},
	"transactions.write":      {"POST /admin/transactions/batch"},
	"transactions.reverse":    {"POST /admin/transactions/{}/reverse"},
	"accounts.hold":           {"POST /admin/accounts/{}/holds"},
	"limits.read":             {"GET /admin/limits", "GET /admin/users/{}/limits"},
	"limits.write":            {"PUT /admin/limits", "PUT /admin/users/{}/limits", "DELETE /admin/users/{}/limits"},
	"reports.read":            {"GET /admin/report", "GET /admin/reconciliation"},
	"logs.read":               {"GET /admin/logs"},
	"notifications.broadcast": {"POST /admin/broadcast"},
	"roles.read":              {"GET /admin/roles"},
	"roles.write":             {"POST /admin/roles"},
	"roles.update":            {"PUT /admin/roles/{}"},
	"roles.delete":            {"DELETE /admin/roles/{}"},
	"permissions.read":        {"GET /admin/permissions"},
	"permissions.write":       {"POST /admin/permissions"},
	"permissions.update":      {"PUT /admin/permissions/{}"},
	"permissions.delete":      {"DELETE /admin/permissions/{}"},
	"invites.read":            {"GET /invites/list"},
	"invites.write":           {"POST /invites/create"},
	"invites.delete":          {"DELETE /invites/{}/revoke"},
	"apikeys.read":            {"GET /admin/api-keys"},
	"apikeys.write":           {"POST /admin/api-keys", "POST /admin/api-keys/{}/rotate", "DELETE /admin/api-keys/{}"},
	"email.read":              {"GET /admin/mail"},
	"email.send":              {"POST /email/send", "POST /admin/mail/{}/retry", "POST /admin/mail/retry"},
	"webhooks.read":           {"GET /admin/webhooks", "GET /admin/webhooks/{}", "GET /admin/webhooks/{}/deliveries"},
	"webhooks.write": {
		"POST /admin/webhooks", "PUT /admin/webhooks/{}", "DELETE /admin/webhooks/{}",
		"POST /admin/webhooks/{}/rotate", "POST /admin/webhooks/{}/test", "POST /admin/webhooks/{}/replay",
	},
}

// signedLink takes no token, and is refused to everyone without its signature.
const signedLink = "GET /documents/{}/pdf"

// holds lists what each built-in role but ADMIN may do.
var holds = map[string][]string{
	"MANAGER": {
		"users.read", "users.write", "users.update", "users.verify", "users.status", "users.roles", "accounts.read", "accounts.update",
		"transactions.read", "reports.read", "logs.read", "roles.read", "invites.read", "invites.write", "invites.delete",
	},
	"OPERATOR":  {"users.read", "accounts.read", "transactions.read", "invites.read", "invites.write", "invites.delete"},
	"ORG_ADMIN": {},
	"USER":      {},
}
