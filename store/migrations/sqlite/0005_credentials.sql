-- +goose Up

-- A key's id is also that of a row in streams, which is its lock. A revoked key stays, for the audit log to name.
CREATE TABLE api_keys (
    id                blob PRIMARY KEY,
    name              text NOT NULL,
    permissions       text NOT NULL,
    -- The SHA-256 of the key's text, and who saw that text unless it was an ADMIN.
    secret_sum        blob NOT NULL,
    shown_to          blob,
    -- The same for the secret before the last rotation, while that has a grace period.
    previous_sum      blob,
    previous_shown_to blob,
    previous_until    timestamp,
    rotations         integer NOT NULL,
    last_four         text NOT NULL,
    revoked           boolean NOT NULL,
    created_by        blob NOT NULL REFERENCES users (id),
    created_at        timestamp NOT NULL,
    expires_at        timestamp,
    last_used_at      timestamp
);

CREATE TABLE passkeys (
    id            blob PRIMARY KEY,
    user_id       blob NOT NULL REFERENCES users (id),
    name          text NOT NULL,
    credential_id blob NOT NULL UNIQUE,
    -- The public key, its counter and its flags, as JSON.
    credential    text NOT NULL,
    backed_up     boolean NOT NULL,
    created_at    timestamp NOT NULL,
    last_used_at  timestamp
);
CREATE INDEX passkeys_by_user ON passkeys (user_id);

-- A passkey's sign-in begins before its user is known. Terms says, as JSON, what a challenge is bound to.
CREATE TABLE new_challenges (
    id          blob PRIMARY KEY,
    user_id     blob REFERENCES users (id),
    purpose     text NOT NULL,
    code_sum    blob,
    tries       integer NOT NULL,
    app_version text NOT NULL,
    expires_at  timestamp NOT NULL,
    terms       text NOT NULL DEFAULT '{}'
);
INSERT INTO new_challenges SELECT *, '{}' FROM challenges;
DROP TABLE challenges;
ALTER TABLE new_challenges RENAME TO challenges;
CREATE INDEX challenges_by_user ON challenges (user_id, purpose);

-- An API key may invite a customer, so invited_by need not be a user.
CREATE TABLE new_invites (
    id                blob PRIMARY KEY,
    token_sum         blob NOT NULL UNIQUE,
    email             text NOT NULL,
    role              text NOT NULL,
    organization_id   blob REFERENCES organizations,
    organization_name text NOT NULL,
    invited_by        blob NOT NULL,
    status            text NOT NULL,
    created_at        timestamp NOT NULL,
    expires_at        timestamp NOT NULL,
    former_holder_id  blob
);
INSERT INTO new_invites SELECT * FROM invites;
DROP TABLE invites;
ALTER TABLE new_invites RENAME TO invites;
CREATE INDEX invites_by_organization ON invites (organization_id, id);
CREATE INDEX invites_by_email ON invites (email);
