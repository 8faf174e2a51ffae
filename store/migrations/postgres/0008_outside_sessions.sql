-- +goose Up

-- Of the issuer's tokens that name no login, those issued up to this Unix second have been logged out.
ALTER TABLE identities ADD COLUMN ended_through bigint NOT NULL DEFAULT 0;

-- Shows which codes a previous SECRET_KEY may have hashed. It is null for those made before the time was kept.
ALTER TABLE recovery_codes ADD COLUMN created_at timestamptz;
