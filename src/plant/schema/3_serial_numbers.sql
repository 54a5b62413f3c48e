-- `used` counts the pool's rows in `serial_numbers`. `streamed` is when a stream last began.
CREATE TABLE serial_pools (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    used BIGINT NOT NULL,
    streamed BIGINT
);

-- A label is recognised by several marks: its id, the digest of its name, and the place of its file.
CREATE TABLE serial_pool_labels (
    mark TEXT PRIMARY KEY,
    pool TEXT NOT NULL REFERENCES serial_pools (id),
    label TEXT NOT NULL
);

-- The primary key is what keeps a value from printing twice. A value with `is_printed` 0 is in doubt. One from a
-- released ledger has no operation and no times. `plain` is the value in capitals without spaces, where that differs.
CREATE TABLE serial_numbers (
    value TEXT NOT NULL,
    pool TEXT NOT NULL REFERENCES serial_pools (id),
    plain TEXT,
    is_printed BIGINT NOT NULL,
    operation TEXT,
    sent BIGINT,
    printed BIGINT,
    PRIMARY KEY (value, pool)
);
CREATE INDEX serial_numbers_as_typed ON serial_numbers (plain) WHERE plain IS NOT NULL;

-- Released ledgers that could not be read whole. Each stops the streams of its pool, on every computer.
CREATE TABLE damaged_ledgers (
    source TEXT PRIMARY KEY,
    pool TEXT NOT NULL REFERENCES serial_pools (id),
    computer TEXT NOT NULL,
    finding TEXT NOT NULL
);
