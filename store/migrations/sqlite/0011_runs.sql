-- +goose Up
-- The columns and the table are PostgreSQL's, whose migration explains them.
ALTER TABLE streams ADD COLUMN run_start integer NOT NULL DEFAULT 0;
ALTER TABLE streams ADD COLUMN run_end integer NOT NULL DEFAULT 0;

CREATE TABLE event_runs (
    stream_id blob NOT NULL,
    run_start integer NOT NULL,
    run_end   integer NOT NULL,
    PRIMARY KEY (stream_id, run_start)
) WITHOUT ROWID;
