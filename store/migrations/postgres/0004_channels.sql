-- +goose Up

-- What the router needs to know of a user comes with their lock. This goes first, as it does in every transaction.
ALTER TABLE streams
    -- JSON, or empty for the defaults.
    ADD COLUMN preferences text NOT NULL DEFAULT '',
    ADD COLUMN has_devices boolean NOT NULL DEFAULT FALSE,
    -- How many letters of two sorts have gone to an unverified address, and when those counts start again, in seconds.
    ADD COLUMN mailed_payments integer NOT NULL DEFAULT 0,
    ADD COLUMN mailed_alerts integer NOT NULL DEFAULT 0,
    ADD COLUMN mail_window bigint NOT NULL DEFAULT 0;
CREATE INDEX streams_audience ON streams (id) WHERE has_devices OR preferences <> '';

CREATE TABLE push_devices (
    id          uuid PRIMARY KEY,
    user_id     uuid NOT NULL REFERENCES users,
    session_id  uuid NOT NULL REFERENCES sessions ON DELETE CASCADE,
    kind        text NOT NULL,
    name        text NOT NULL,
    service     text NOT NULL,
    fingerprint bytea NOT NULL UNIQUE,
    -- The encrypted endpoint and keys, or token.
    sealed      bytea NOT NULL,
    created_at  timestamptz NOT NULL
);
CREATE INDEX push_devices_by_user ON push_devices (user_id);
CREATE INDEX push_devices_by_session ON push_devices (session_id);

-- The bank's one VAPID key, under the nil id.
CREATE TABLE push_keys (
    id     uuid PRIMARY KEY,
    sealed bytea NOT NULL
);

CREATE TABLE webhooks (
    id            uuid PRIMARY KEY,
    url           text NOT NULL,
    -- Routing keys, separated by commas.
    events        text NOT NULL,
    description   text NOT NULL,
    active        boolean NOT NULL,
    off_reason    text NOT NULL,
    failing_since timestamptz,
    -- The encrypted signing secrets.
    sealed        bytea NOT NULL,
    created_at    timestamptz NOT NULL
);
CREATE INDEX webhooks_active ON webhooks (id) WHERE active;
-- Only ever locked.
INSERT INTO counters VALUES ('webhooks', 0);

-- The mail queue becomes every channel's, and its rows stay where they are. A lane is a channel, a destination and bulk.
-- While a delivery is leased, next_attempt_at is the lease's end. Once it is dead, that is when it died.
ALTER TABLE mail RENAME TO deliveries;
ALTER INDEX mail_pkey RENAME TO deliveries_pkey;
DROP INDEX mail_due, mail_dead;
ALTER TABLE deliveries
    ADD COLUMN position    bigint,
    ADD COLUMN channel     text COLLATE "C" NOT NULL DEFAULT 'mail',
    ADD COLUMN destination text COLLATE "C" NOT NULL DEFAULT '',
    ADD COLUMN user_id     uuid,
    -- JSON. A letter has none: it is in sealed.
    ADD COLUMN body        text NOT NULL DEFAULT '',
    ADD COLUMN last_status bigint NOT NULL DEFAULT 0,
    ALTER COLUMN next_attempt_at SET DEFAULT '1970-01-01 00:00:00Z',
    ALTER COLUMN bulk SET DEFAULT FALSE,
    ALTER COLUMN recipient SET DEFAULT '';

LOCK TABLE broker_outbox;
INSERT INTO deliveries (id, position, channel, created_at, kind, body)
SELECT id, position, 'broker', created_at, routing_key, body FROM broker_outbox;
CREATE SEQUENCE delivery_positions OWNED BY deliveries.position;
SELECT setval('delivery_positions', max(position)) FROM broker_outbox;
ALTER TABLE deliveries ALTER COLUMN position SET DEFAULT nextval('delivery_positions');
DROP TABLE broker_outbox;

CREATE INDEX deliveries_due ON deliveries (channel, destination, bulk, next_attempt_at) WHERE status = 'queued';
CREATE INDEX deliveries_dead ON deliveries (channel, destination, next_attempt_at) WHERE status = 'dead';
CREATE INDEX deliveries_listed ON deliveries (destination, id, channel) WHERE channel = 'mail' OR channel = 'webhook';
CREATE INDEX deliveries_in_order ON deliveries (channel, position) WHERE channel = 'broker';

-- Through these, a node that knows only schema 1 goes on queueing and sending until its turn to be upgraded.
-- It sees no letter that it could not word.
CREATE VIEW mail AS
SELECT id, created_at, next_attempt_at, sent_at, attempts, bulk, status, kind, recipient, last_error, sealed
FROM deliveries
WHERE channel = 'mail' AND destination = '' AND kind IN (
    'activation', 'welcome', 'sign-in-code', 'password-reset', 'security-alert', 'invitation', 'transfer-sent', 'transfer-received', 'custom'
);
CREATE VIEW broker_outbox AS
SELECT id, position, created_at, kind AS routing_key, body, channel FROM deliveries WHERE channel = 'broker';
ALTER VIEW broker_outbox ALTER COLUMN channel SET DEFAULT 'broker';
