-- +goose Up
-- The nil user's rows are the bank's defaults. A user may have one row from staff, and one of their own.
CREATE TABLE limits (
    user_id       uuid NOT NULL,
    is_default    boolean NOT NULL,
    own           boolean NOT NULL,
    currency      text NOT NULL,
    per_payment   bigint,
    per_day       bigint,
    confirm_above bigint,
    PRIMARY KEY (user_id, own, currency)
);
CREATE INDEX limits_defaults ON limits (currency) WHERE is_default;

-- What its payer confirmed with a code does not count towards the next confirmation.
ALTER TABLE transaction_details ADD COLUMN confirmed boolean NOT NULL DEFAULT FALSE;
ALTER TABLE holds ADD COLUMN confirmed boolean NOT NULL DEFAULT FALSE;
CREATE INDEX holds_by_time ON holds (payer_id, created_at) WHERE NOT by_staff;
