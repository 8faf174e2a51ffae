-- +goose Up

-- When the user took this name. It is null for those taken before the time was kept.
ALTER TABLE names ADD COLUMN created_at timestamptz;

-- The user who had this address and has since changed it, so that erasing them finds the invitation.
ALTER TABLE invites ADD COLUMN former_holder_id uuid;

-- Identity files in storage. Each upload has a key of its own, and takes effect when its row stops expiring.
CREATE TABLE uploads (
    storage_key text PRIMARY KEY,
    user_id     uuid NOT NULL REFERENCES users (id),
    kind        text NOT NULL,
    expires_at  timestamptz
);
CREATE INDEX uploads_by_user ON uploads (user_id, kind);
CREATE INDEX uploads_by_expiry ON uploads (expires_at) WHERE expires_at IS NOT NULL;
