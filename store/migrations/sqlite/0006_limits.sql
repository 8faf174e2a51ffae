-- +goose Up
-- The tables are PostgreSQL's, whose migration explains them.
CREATE TABLE limits (
    user_id       blob NOT NULL,
    is_default    boolean NOT NULL,
    own           boolean NOT NULL,
    currency      text NOT NULL,
    per_payment   integer,
    per_day       integer,
    confirm_above integer,
    PRIMARY KEY (user_id, own, currency)
) WITHOUT ROWID;
CREATE INDEX limits_defaults ON limits (currency) WHERE is_default;

ALTER TABLE transaction_details ADD COLUMN confirmed boolean NOT NULL DEFAULT FALSE;
ALTER TABLE holds ADD COLUMN confirmed boolean NOT NULL DEFAULT FALSE;
CREATE INDEX holds_by_time ON holds (payer_id, created_at) WHERE NOT by_staff;
