CREATE TABLE users (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    -- The name in lower case, so that no two differ by that alone.
    name_key TEXT NOT NULL UNIQUE,
    -- Their names, with spaces between them.
    roles TEXT NOT NULL,
    password_hash TEXT NOT NULL,
    is_disabled BIGINT NOT NULL
);

CREATE TABLE wrong_tries (
    user_id TEXT PRIMARY KEY REFERENCES users (id),
    in_a_row BIGINT NOT NULL,
    last_at BIGINT NOT NULL
);
