-- +goose Up
-- A node may keep what it has read of a user for as long as this stays the same. Triggers change it, so that
-- it holds whoever writes. It is random, since a failover can take a counter back, to climb to the same value again.
ALTER TABLE streams ADD COLUMN revision bigint NOT NULL DEFAULT 0;

-- +goose StatementBegin
CREATE FUNCTION revise_user() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    revised uuid := old.id;
BEGIN
    IF TG_TABLE_NAME = 'sessions' THEN
        revised := old.user_id;
    END IF;
    EXECUTE format('UPDATE %I.streams SET revision = random() * 2 ^ 53 WHERE id = $1', TG_TABLE_SCHEMA) USING revised;
    RETURN NULL;
END
$$;
-- +goose StatementEnd

CREATE TRIGGER user_changed AFTER UPDATE ON users FOR EACH ROW EXECUTE FUNCTION revise_user();
CREATE TRIGGER session_ended AFTER UPDATE OF ended_seq ON sessions FOR EACH ROW
    WHEN (old.ended_seq IS DISTINCT FROM new.ended_seq) EXECUTE FUNCTION revise_user();
-- Expired sessions are removed without their users' locks, and their tokens are refused by their own dates.
CREATE TRIGGER session_removed AFTER DELETE ON sessions FOR EACH ROW
    WHEN (old.ended_seq IS NULL AND old.expires_at > now()) EXECUTE FUNCTION revise_user();
