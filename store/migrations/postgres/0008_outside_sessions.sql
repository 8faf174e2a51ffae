-- +goose Up

-- Of the issuer's tokens that name no login, those issued up to this Unix second have been logged out.
ALTER TABLE identities ADD COLUMN ended_through bigint NOT NULL DEFAULT 0;
