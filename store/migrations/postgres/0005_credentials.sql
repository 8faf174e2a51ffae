-- +goose Up

-- A key's id is also that of a row in streams, which is its lock. A revoked key stays, for the audit log to name.
CREATE TABLE api_keys (
    id                uuid PRIMARY KEY,
    name              text NOT NULL,
    permissions       text NOT NULL,
    -- The SHA-256 of the key's text, and who saw that text unless it was an ADMIN.
    secret_sum        bytea NOT NULL,
    shown_to          uuid,
    -- The same for the secret before the last rotation, while that has a grace period.
    previous_sum      bytea,
    previous_shown_to uuid,
    previous_until    timestamptz,
    rotations         bigint NOT NULL,
    last_four         text NOT NULL,
    revoked           boolean NOT NULL,
    created_by        uuid NOT NULL REFERENCES users (id),
    created_at        timestamptz NOT NULL,
    expires_at        timestamptz,
    last_used_at      timestamptz
);

CREATE TABLE passkeys (
    id            uuid PRIMARY KEY,
    user_id       uuid NOT NULL REFERENCES users (id),
    name          text NOT NULL,
    credential_id bytea NOT NULL UNIQUE,
    -- The public key, its counter and its flags, as JSON.
    credential    text NOT NULL,
    backed_up     boolean NOT NULL,
    created_at    timestamptz NOT NULL,
    last_used_at  timestamptz
);
CREATE INDEX passkeys_by_user ON passkeys (user_id);

-- A passkey's sign-in begins before its user is known. Terms says, as JSON, what a challenge is bound to.
ALTER TABLE challenges ALTER COLUMN user_id DROP NOT NULL, ADD COLUMN terms text NOT NULL DEFAULT '{}';

-- An API key may invite a customer.
ALTER TABLE invites DROP CONSTRAINT invites_invited_by_fkey;
