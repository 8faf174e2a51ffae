-- +goose Up
-- No row of the ledger is rewritten: what is new about a transaction lives beside it.
-- Writers take this lock first, so waiting for it leaves none of them halfway. Reads go on.
LOCK TABLE streams IN EXCLUSIVE MODE;

-- Decimals are fixed at first use. A bank that is older than this table counts its currency in hundredths.
CREATE TABLE currencies (
    code     text PRIMARY KEY,
    decimals bigint NOT NULL
);
INSERT INTO currencies SELECT value, 2 FROM facts WHERE name = 'currency';

-- A row for each transaction that is more than a plain payment by its owner.
CREATE TABLE transaction_details (
    transaction_id uuid PRIMARY KEY,
    hold_id        uuid,
    batch_id       uuid,
    refund_of      uuid,
    -- How much of the original has been refunded, with this one.
    refund_total   bigint NOT NULL,
    -- Who set the metadata.
    author_id      uuid NOT NULL,
    by_staff       boolean NOT NULL,
    reference      text NOT NULL,
    -- A JSON object, or empty.
    metadata       text NOT NULL
);
CREATE INDEX transaction_details_by_hold ON transaction_details (hold_id) WHERE hold_id IS NOT NULL;
CREATE INDEX transaction_details_by_batch ON transaction_details (batch_id) WHERE batch_id IS NOT NULL;
CREATE INDEX transaction_details_by_original ON transaction_details (refund_of, refund_total) WHERE refund_of IS NOT NULL;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON transaction_details EXECUTE FUNCTION refuse_change();

-- Hashes of references and of metadata, by which transactions are found.
CREATE TABLE transaction_tags (
    tag            uuid NOT NULL,
    transaction_id uuid NOT NULL,
    PRIMARY KEY (tag, transaction_id)
);

-- The last group of an id is what people quote.
CREATE INDEX transactions_by_id_group ON transactions (substr(uuid_send(id), 11));

-- The words of the histories that have been searched. Emptying both tables only makes the next search slower.
CREATE TABLE history_words (
    user_id        uuid NOT NULL,
    word           text COLLATE "C" NOT NULL,
    transaction_id uuid NOT NULL,
    -- The user from whose name the word comes.
    name_of        uuid,
    PRIMARY KEY (user_id, word, transaction_id)
);
CREATE INDEX history_words_by_name ON history_words (name_of) WHERE name_of IS NOT NULL;
CREATE TABLE history_indexes (
    user_id uuid PRIMARY KEY,
    through uuid NOT NULL
);

CREATE TABLE holds (
    id              uuid PRIMARY KEY,
    payer_id        uuid NOT NULL,
    from_account_id uuid NOT NULL,
    payee_id        uuid,
    to_account_id   uuid,
    author_id       uuid NOT NULL,
    amount          bigint NOT NULL CHECK (amount > 0),
    captured        bigint NOT NULL CHECK (captured BETWEEN 0 AND amount),
    expires_at      timestamptz NOT NULL,
    created_at      timestamptz NOT NULL,
    by_staff        boolean NOT NULL,
    -- True until both parties have been told of its end.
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

-- Ranges of ids that a clock's jump made, and that all stand for the moment at which it was corrected.
CREATE TABLE clock_corrections (
    since   bigint PRIMARY KEY,
    through bigint NOT NULL
);

-- What a replay needs besides its result, as JSON.
ALTER TABLE idempotency_keys ADD COLUMN answer text;

-- Everywhere, an empty currency is the bank's main one.
ALTER TABLE accounts
    ADD COLUMN currency      text NOT NULL DEFAULT '',
    ADD COLUMN held          bigint NOT NULL DEFAULT 0 CHECK (held BETWEEN 0 AND balance),
    ADD COLUMN pending_holds bigint NOT NULL DEFAULT 0,
    ADD COLUMN alert_below   bigint,
    ADD COLUMN alert_above   bigint;
CREATE INDEX accounts_by_currency ON accounts (currency) WHERE currency <> '';

-- Each shard counts one currency. Every commit to the ledger writes here, and a program that knows nothing of
-- currencies or holds names none. Refusing it as an outage makes its clients retry, with their keys, on a newer node.
ALTER TABLE activity ADD COLUMN currency text;
UPDATE activity SET currency = '';
-- +goose StatementBegin
CREATE FUNCTION refuse_outdated_node() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'this node is older than the ledger: upgrade it' USING ERRCODE = 'operator_intervention';
END
$$;
-- +goose StatementEnd
CREATE TRIGGER outdated_node BEFORE INSERT ON activity FOR EACH ROW WHEN (new.currency IS NULL) EXECUTE FUNCTION refuse_outdated_node();
