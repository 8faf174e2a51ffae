package http

import (
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/notify"
)

// event describes a notification's payload, which is stored and sent as ready JSON.
type event struct{}

func (event) OneOf() []any {
	return []any{
		transactionEvent{}, holdEvent{}, balanceAlertEvent{}, accountStatusEvent{}, securityAlertEvent{}, inviteStatusEvent{}, broadcastEvent{},
	}
}

type eventHead struct {
	Timestamp      time.Time `json:"timestamp"`
	Seq            int64     `json:"seq"`
	NotificationID uuid.UUID `json:"notificationId"`
}

type (
	transactionEvent struct {
		Event string `json:"event" const:"TRANSACTION"`
		eventHead
		notify.Transaction
	}
	holdEvent struct {
		Event string `json:"event" const:"HOLD"`
		eventHead
		notify.Hold
	}
	balanceAlertEvent struct {
		Event string `json:"event" const:"BALANCE_ALERT"`
		eventHead
		notify.BalanceAlert
	}
	accountStatusEvent struct {
		Event string `json:"event" const:"ACCOUNT_STATUS"`
		eventHead
		notify.AccountStatus
	}
	securityAlertEvent struct {
		Event string `json:"event" const:"SECURITY_ALERT"`
		eventHead
		notify.SecurityAlert
	}
	inviteStatusEvent struct {
		Event string `json:"event" const:"INVITE_STATUS"`
		eventHead
		notify.InviteStatus
	}
	broadcastEvent struct {
		Event string `json:"event" const:"SYSTEM_BROADCAST"`
		eventHead
		notify.Broadcast
	}
)
