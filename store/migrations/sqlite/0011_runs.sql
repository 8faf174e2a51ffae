-- +goose Up
-- The columns are PostgreSQL's, whose migration explains them.
ALTER TABLE streams ADD COLUMN run_end integer NOT NULL DEFAULT 0;
ALTER TABLE streams ADD COLUMN unstored integer NOT NULL DEFAULT 0;
