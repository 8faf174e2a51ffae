-- +goose Up
-- Of a run of plain payments, only the first event has a row in notifications. The ledger tells the rest.
-- A stream's row holds the numbers of the run that may yet go on, and event_runs those of the earlier ones.
ALTER TABLE streams ADD COLUMN run_start bigint NOT NULL DEFAULT 0, ADD COLUMN run_end bigint NOT NULL DEFAULT 0;

CREATE TABLE event_runs (
    stream_id uuid NOT NULL,
    run_start bigint NOT NULL,
    run_end   bigint NOT NULL,
    PRIMARY KEY (stream_id, run_start)
);
