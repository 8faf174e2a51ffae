-- +goose Up
-- The table is PostgreSQL's, whose migration explains it.
ALTER TABLE notifications ALTER COLUMN kind DROP NOT NULL;
ALTER TABLE notifications ALTER COLUMN body DROP NOT NULL;
ALTER TABLE notifications ADD COLUMN packed blob;
