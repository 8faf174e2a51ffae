-- +goose Up
-- Of a run of plain payments, only the first event has a row in notifications. The ledger tells the rest.
-- run_end is the number of the stream's latest plain payment, and unstored counts the kept events that have no row.
ALTER TABLE streams ADD COLUMN run_end bigint NOT NULL DEFAULT 0, ADD COLUMN unstored bigint NOT NULL DEFAULT 0;
