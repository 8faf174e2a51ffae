-- +goose Up
-- The column and the triggers are PostgreSQL's, whose migration explains them.
ALTER TABLE streams ADD COLUMN revision integer NOT NULL DEFAULT 0;

CREATE TRIGGER user_changed AFTER UPDATE ON users
BEGIN UPDATE streams SET revision = random() WHERE id = old.id; END;

CREATE TRIGGER session_ended AFTER UPDATE OF ended_seq ON sessions WHEN old.ended_seq IS NOT new.ended_seq
BEGIN UPDATE streams SET revision = random() WHERE id = old.user_id; END;

CREATE TRIGGER session_removed AFTER DELETE ON sessions WHEN old.ended_seq IS NULL
BEGIN UPDATE streams SET revision = random() WHERE id = old.user_id; END;
