-- +goose Up

-- What every spelling of the address shares. It is empty when that is the address itself, or is already
-- another user's, and NULL in a row that an earlier release wrote.
ALTER TABLE users ADD COLUMN email_key text;
CREATE UNIQUE INDEX users_by_email_key ON users (COALESCE(NULLIF(email_key, ''), email));

-- The rows whose keys a start must remake. Those of plain ASCII are right as they are.
CREATE INDEX users_to_rekey ON users (id)
    WHERE email_key IS NULL AND (octet_length(email || search_key) <> length(email || search_key) OR email LIKE '%xn--%');
