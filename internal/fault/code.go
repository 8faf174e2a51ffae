package fault

// Code names a kind of failure. Clients switch on it, so a code never changes.
type Code string

// Codes for a request that cannot be carried out as it stands.
const (
	InvalidInput          Code = "INVALID_INPUT"
	MissingField          Code = "MISSING_REQUIRED_FIELD"
	InvalidEmail          Code = "INVALID_EMAIL"
	EmailExists           Code = "EMAIL_ALREADY_EXISTS"
	UsernameExists        Code = "USERNAME_ALREADY_EXISTS"
	InvalidAmount         Code = "INVALID_AMOUNT"
	InsufficientBalance   Code = "INSUFFICIENT_BALANCE"
	AlreadyFrozen         Code = "ACCOUNT_ALREADY_FROZEN"
	InvalidStatus         Code = "ACCOUNT_INVALID_STATUS"
	AccountNotEmpty       Code = "ACCOUNT_NOT_EMPTY"
	ReceiverLocked        Code = "RECEIVER_ACCOUNT_LOCKED"
	ReceiverInvalidStatus Code = "RECEIVER_ACCOUNT_INVALID_STATUS"
	InvalidInvite         Code = "INVALID_INVITE"
	Conflict              Code = "CONFLICT"
	LastAdmin             Code = "LAST_ADMIN"
	TooLarge              Code = "PAYLOAD_TOO_LARGE"
	KeyReused             Code = "IDEMPOTENCY_KEY_REUSED"
	CurrencyMismatch      Code = "CURRENCY_MISMATCH"
	HoldNotPending        Code = "HOLD_NOT_PENDING"
	RefundExceedsOriginal Code = "REFUND_EXCEEDS_ORIGINAL"
	LimitExceeded         Code = "LIMIT_EXCEEDED"
)

// Codes for a caller who is unknown, or known and not allowed.
const (
	Unauthorized           Code = "UNAUTHORIZED"
	InvalidToken           Code = "INVALID_TOKEN"
	TokenExpired           Code = "TOKEN_EXPIRED"
	InvalidPassword        Code = "INVALID_PASSWORD"
	InvalidOTP             Code = "INVALID_OTP"
	Forbidden              Code = "FORBIDDEN"
	Frozen                 Code = "ACCOUNT_FROZEN"
	Locked                 Code = "ACCOUNT_LOCKED"
	EmailNotVerified       Code = "EMAIL_NOT_VERIFIED"
	ApprovalPending        Code = "APPROVAL_PENDING"
	PasswordChangeRequired Code = "PASSWORD_CHANGE_REQUIRED"
	TOTPSetupRequired      Code = "TOTP_SETUP_REQUIRED"
	ConfirmationRequired   Code = "CONFIRMATION_REQUIRED"
)

// Codes for something that does not exist, or is not the caller's to see.
const (
	NotFound         Code = "NOT_FOUND"
	UserNotFound     Code = "USER_NOT_FOUND"
	AccountNotFound  Code = "ACCOUNT_NOT_FOUND"
	ReceiverNotFound Code = "RECEIVER_ACCOUNT_NOT_FOUND"
)

// Codes for a server that cannot do the work now.
const (
	RateLimited       Code = "RATE_LIMITED"
	Unavailable       Code = "UNAVAILABLE"
	TransactionFailed Code = "TRANSACTION_FAILED"
	Internal          Code = "INTERNAL_ERROR"
)

// Codes that only a socket sees.
const (
	SlowConsumer   Code = "SLOW_CONSUMER"
	ProtocolError  Code = "PROTOCOL_ERROR"
	ServerShutdown Code = "SERVER_SHUTDOWN"
)
