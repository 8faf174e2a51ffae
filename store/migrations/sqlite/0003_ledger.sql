-- +goose Up
-- The tables are PostgreSQL's, whose migration explains them.

CREATE TABLE currencies (
    code     text PRIMARY KEY,
    decimals integer NOT NULL
);
INSERT INTO currencies SELECT value, 2 FROM facts WHERE name = 'currency';

CREATE TABLE transaction_details (
    transaction_id blob PRIMARY KEY,
    hold_id        blob,
    batch_id       blob,
    refund_of      blob,
    refund_total   integer NOT NULL,
    author_id      blob NOT NULL,
    by_staff       boolean NOT NULL,
    reference      text NOT NULL,
    metadata       text NOT NULL
);
CREATE INDEX transaction_details_by_hold ON transaction_details (hold_id) WHERE hold_id IS NOT NULL;
CREATE INDEX transaction_details_by_batch ON transaction_details (batch_id) WHERE batch_id IS NOT NULL;
CREATE INDEX transaction_details_by_original ON transaction_details (refund_of, refund_total) WHERE refund_of IS NOT NULL;

CREATE TABLE transaction_tags (
    tag            blob NOT NULL,
    transaction_id blob NOT NULL,
    PRIMARY KEY (tag, transaction_id)
) WITHOUT ROWID;

CREATE INDEX transactions_by_id_group ON transactions (substr(id, 11));

CREATE TABLE history_words (
    user_id        blob NOT NULL,
    word           text NOT NULL,
    transaction_id blob NOT NULL,
    name_of        blob,
    PRIMARY KEY (user_id, word, transaction_id)
) WITHOUT ROWID;
CREATE INDEX history_words_by_name ON history_words (name_of) WHERE name_of IS NOT NULL;
CREATE TABLE history_indexes (
    user_id blob PRIMARY KEY,
    through blob NOT NULL
) WITHOUT ROWID;

CREATE TABLE holds (
    id              blob PRIMARY KEY,
    payer_id        blob NOT NULL,
    from_account_id blob NOT NULL,
    payee_id        blob,
    to_account_id   blob,
    author_id       blob NOT NULL,
    amount          integer NOT NULL CHECK (amount > 0),
    captured        integer NOT NULL CHECK (captured BETWEEN 0 AND amount),
    expires_at      timestamp NOT NULL,
    created_at      timestamp NOT NULL,
    by_staff        boolean NOT NULL,
    watched         boolean NOT NULL,
    status          text NOT NULL,
    currency        text NOT NULL,
    description     text NOT NULL,
    reference       text NOT NULL,
    metadata        text NOT NULL
);
CREATE INDEX holds_by_payer ON holds (payer_id, id);
CREATE INDEX holds_by_payee ON holds (payee_id, id) WHERE payee_id IS NOT NULL;
CREATE INDEX holds_pending ON holds (from_account_id, expires_at) WHERE status = 'PENDING';
CREATE INDEX holds_pending_by_payee ON holds (payee_id, id) WHERE status = 'PENDING';
CREATE INDEX holds_due ON holds (expires_at) WHERE watched;

CREATE TABLE clock_corrections (
    since   integer PRIMARY KEY,
    through integer NOT NULL
);

ALTER TABLE idempotency_keys ADD COLUMN answer text;

ALTER TABLE accounts ADD COLUMN currency text NOT NULL DEFAULT '';
ALTER TABLE accounts ADD COLUMN held integer NOT NULL DEFAULT 0 CHECK (held BETWEEN 0 AND balance);
ALTER TABLE accounts ADD COLUMN pending_holds integer NOT NULL DEFAULT 0;
ALTER TABLE accounts ADD COLUMN alert_below integer;
ALTER TABLE accounts ADD COLUMN alert_above integer;
CREATE INDEX accounts_by_currency ON accounts (currency) WHERE currency <> '';

ALTER TABLE activity ADD COLUMN currency text;
UPDATE activity SET currency = '';

-- +goose StatementBegin
CREATE TRIGGER activity_outdated_node BEFORE INSERT ON activity WHEN new.currency IS NULL
    BEGIN SELECT RAISE(ABORT, 'this node is older than the ledger: upgrade it'); END;
CREATE TRIGGER transaction_details_no_update BEFORE UPDATE ON transaction_details BEGIN SELECT RAISE(ABORT, 'transaction_details is append-only'); END;
CREATE TRIGGER transaction_details_no_delete BEFORE DELETE ON transaction_details BEGIN SELECT RAISE(ABORT, 'transaction_details is append-only'); END;
-- +goose StatementEnd
