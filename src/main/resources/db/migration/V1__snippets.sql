-- Runs on H2 and on PostgreSQL.
CREATE TABLE snippet (
    id          VARCHAR(32) PRIMARY KEY,
    -- UTF-8 bytes, because PostgreSQL's text cannot hold NUL. Null once deleted: the row stays, to answer 410.
    code        BYTEA,
    standard    VARCHAR(16) NOT NULL,
    target      VARCHAR(32) NOT NULL,
    title       VARCHAR(200),
    token_hash  BYTEA NOT NULL,
    created_at  TIMESTAMP WITH TIME ZONE DEFAULT CURRENT_TIMESTAMP NOT NULL
);
