-- +goose Up

-- The PostgreSQL migration of this number explains each part.

ALTER TABLE streams ADD COLUMN preferences text NOT NULL DEFAULT '';
ALTER TABLE streams ADD COLUMN has_devices boolean NOT NULL DEFAULT FALSE;
ALTER TABLE streams ADD COLUMN mailed_payments integer NOT NULL DEFAULT 0;
ALTER TABLE streams ADD COLUMN mailed_alerts integer NOT NULL DEFAULT 0;
ALTER TABLE streams ADD COLUMN mail_window integer NOT NULL DEFAULT 0;
CREATE INDEX streams_audience ON streams (id) WHERE has_devices OR preferences <> '';

CREATE TABLE push_devices (
    id          blob PRIMARY KEY,
    user_id     blob NOT NULL REFERENCES users (id),
    session_id  blob NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
    kind        text NOT NULL,
    name        text NOT NULL,
    service     text NOT NULL,
    fingerprint blob NOT NULL UNIQUE,
    sealed      blob NOT NULL,
    created_at  timestamp NOT NULL
);
CREATE INDEX push_devices_by_user ON push_devices (user_id);
CREATE INDEX push_devices_by_session ON push_devices (session_id);

CREATE TABLE push_keys (
    id     blob PRIMARY KEY,
    sealed blob NOT NULL
);

CREATE TABLE webhooks (
    id            blob PRIMARY KEY,
    url           text NOT NULL,
    events        text NOT NULL,
    description   text NOT NULL,
    active        boolean NOT NULL,
    off_reason    text NOT NULL,
    failing_since timestamp,
    sealed        blob NOT NULL,
    created_at    timestamp NOT NULL
);
CREATE INDEX webhooks_active ON webhooks (id) WHERE active;
INSERT INTO counters VALUES ('webhooks', 0);

CREATE TABLE deliveries (
    id              blob NOT NULL UNIQUE,
    position        integer PRIMARY KEY,
    created_at      timestamp NOT NULL,
    next_attempt_at timestamp NOT NULL,
    sent_at         timestamp,
    attempts        integer NOT NULL DEFAULT 0,
    channel         text NOT NULL,
    destination     text NOT NULL DEFAULT '',
    bulk            boolean NOT NULL DEFAULT FALSE,
    status          text NOT NULL DEFAULT 'queued',
    user_id         blob,
    kind            text NOT NULL,
    recipient       text NOT NULL DEFAULT '',
    last_status     integer NOT NULL DEFAULT 0,
    last_error      text NOT NULL DEFAULT '',
    body            text NOT NULL DEFAULT '',
    sealed          blob
);
INSERT INTO deliveries (id, position, channel, created_at, next_attempt_at, kind, body)
SELECT id, position, 'broker', created_at, 0, routing_key, body FROM broker_outbox;
INSERT INTO deliveries (id, channel, created_at, next_attempt_at, sent_at, attempts, bulk, status, kind, recipient, last_error, sealed)
SELECT id, 'mail', created_at, next_attempt_at, sent_at, attempts, bulk, status, kind, recipient, last_error, sealed FROM mail;
DROP TABLE broker_outbox;
DROP TABLE mail;

CREATE INDEX deliveries_due ON deliveries (channel, destination, bulk, next_attempt_at) WHERE status = 'queued';
CREATE INDEX deliveries_dead ON deliveries (channel, destination, next_attempt_at) WHERE status = 'dead';
CREATE INDEX deliveries_listed ON deliveries (destination, id, channel) WHERE channel = 'mail' OR channel = 'webhook';
CREATE INDEX deliveries_in_order ON deliveries (channel, position) WHERE channel = 'broker';

-- No older node shares this file. These only keep an operator's queries working.
CREATE VIEW mail AS
SELECT id, created_at, next_attempt_at, sent_at, attempts, bulk, status, kind, recipient, last_error, sealed
FROM deliveries WHERE channel = 'mail';
CREATE VIEW broker_outbox AS
SELECT id, position, created_at, kind AS routing_key, body FROM deliveries WHERE channel = 'broker';
