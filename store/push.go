package store

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/tillbell/tillbell/audit"
	"github.com/tillbell/tillbell/notify/push"
)

// keptDevices bounds a user's rows. Those of ended logins are kept for their last push, and go with the login's own row.
const keptDevices = 40

type pushStore struct {
	queries
	db *DB
}

// Push returns where devices are kept.
func (db *DB) Push() push.Store { return pushStore{db.queries, db} }

func (s pushStore) SigningKey(ctx context.Context, fresh []byte) ([]byte, error) {
	var sealed []byte
	err := s.db.update(ctx, func(tx *Tx) (err error) {
		sealed, err = one[[]byte](ctx, tx.queries, `
			INSERT INTO push_keys (id, sealed) VALUES ($1, $2)
			ON CONFLICT (id) DO UPDATE SET sealed = push_keys.sealed RETURNING sealed`, uuid.Nil, s.db.keys.push.Seal(fresh, uuid.Nil[:]))
		return err
	})
	if err != nil {
		return nil, err
	}
	return s.db.keys.push.Open(sealed, uuid.Nil[:])
}

func (s pushStore) Devices(ctx context.Context, user uuid.UUID) ([]push.Device, error) {
	return all[push.Device](ctx, s.queries, `
		SELECT d.id, d.user_id, d.session_id, d.kind, d.name, d.service, d.fingerprint, d.created_at
		FROM push_devices d JOIN sessions s ON s.id = d.session_id
		WHERE d.user_id = $1 AND s.ended_seq IS NULL AND s.expires_at > $2 ORDER BY d.created_at, d.id`, user, time.Now())
}

func (s pushStore) Addressed(ctx context.Context, ids []uuid.UUID) ([]push.Device, error) {
	type row struct {
		push.Device
		Sealed []byte
	}
	rows, err := all[row](ctx, s.queries, `SELECT id, kind, sealed FROM push_devices WHERE id = ANY($1::uuid[])`, ids)
	return mapRows(rows, func(r row) push.Device {
		address, err := s.db.keys.push.Open(r.Sealed, r.ID[:])
		if err == nil {
			err = json.Unmarshal(address, &r.Address)
		}
		if err != nil {
			r.Unreadable = fmt.Errorf("the device's address: %w", err)
		}
		return r.Device
	}), err
}

func (s pushStore) Forget(ctx context.Context, id uuid.UUID) error {
	return s.db.update(ctx, func(tx *Tx) error { return s.in(tx).RemoveDevice(ctx, id) })
}

func (s pushStore) Update(ctx context.Context, by audit.Actor, change func(push.Tx) error) error {
	return s.db.updateUser(ctx, by, by.ID, func(tx *Tx) error { return change(s.in(tx)) })
}

type pushTx struct {
	*Tx
	reads pushStore
}

func (s pushStore) in(tx *Tx) pushTx { return pushTx{tx, pushStore{tx.queries, s.db}} }

func (tx pushTx) Devices(ctx context.Context, user uuid.UUID) ([]push.Device, error) {
	return tx.reads.Devices(ctx, user)
}

// SaveDevice replaces the id too, so what was queued for a device's last user never reaches its next.
func (tx pushTx) SaveDevice(ctx context.Context, d push.Device) error {
	if err := tx.upsert(ctx, "push_devices", "fingerprint", "id, user_id, session_id, kind, name, service, sealed, created_at",
		d.Fingerprint, d.ID, d.UserID, d.SessionID, string(d.Kind), d.Name, d.Service, tx.db.keys.push.Seal([]byte(toJSON(d.Address)), d.ID[:]), d.CreatedAt); err != nil {
		return err
	}
	if err := tx.run(ctx, `
		DELETE FROM push_devices WHERE id IN (
			SELECT d.id FROM push_devices d JOIN sessions s ON s.id = d.session_id WHERE d.user_id = $1
			ORDER BY s.ended_seq IS NULL AND s.expires_at > $2 DESC, d.created_at DESC LIMIT $3 OFFSET $3)`, d.UserID, time.Now(), keptDevices); err != nil {
		return err
	}
	return tx.run(ctx, `UPDATE streams SET has_devices = TRUE WHERE id = $1 AND NOT has_devices`, d.UserID)
}

func (tx pushTx) RemoveDevice(ctx context.Context, id uuid.UUID) error {
	return tx.run(ctx, `DELETE FROM push_devices WHERE id = $1`, id)
}
