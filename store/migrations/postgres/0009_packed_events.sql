-- +goose Up
-- A transaction's event is stored packed, with no kind or body. An older node fails to read it, rather than send it empty.
ALTER TABLE notifications ALTER COLUMN kind DROP NOT NULL;
ALTER TABLE notifications ALTER COLUMN body DROP NOT NULL;
ALTER TABLE notifications ADD COLUMN packed bytea;
