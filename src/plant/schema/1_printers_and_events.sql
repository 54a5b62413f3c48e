-- Single values, such as where the list of printers is shared.
CREATE TABLE settings (
    name TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

-- `body` is one line of the log, and `id` is its digest, so an event that arrives twice is stored once. `number` counts
-- the events as they were stored. `position` orders them as they took effect, which differs for one that came late.
CREATE TABLE events (
    id TEXT PRIMARY KEY,
    number BIGINT NOT NULL UNIQUE,
    position BIGINT NOT NULL,
    operation TEXT NOT NULL,
    origin TEXT NOT NULL,
    body TEXT NOT NULL
);
CREATE INDEX events_in_order ON events (position, number);
CREATE INDEX events_of_operation ON events (operation);

-- Two names may stand for one machine, and then share its id. `computer` is the one whose serial port it is on.
CREATE TABLE printers (
    name TEXT PRIMARY KEY,
    id TEXT NOT NULL,
    computer TEXT NOT NULL,
    body TEXT NOT NULL
);

-- `turn` grows with every change to any history.
CREATE TABLE printer_histories (
    place TEXT PRIMARY KEY,
    turn BIGINT NOT NULL,
    body TEXT NOT NULL
);

-- Who took a printer's lock last. It says nothing about whether the lock is still held.
CREATE TABLE printer_holders (
    place TEXT PRIMARY KEY,
    holder TEXT NOT NULL
);

CREATE TABLE fonts (
    name TEXT PRIMARY KEY,
    body TEXT NOT NULL
);

-- How far each file of the first release has been imported.
CREATE TABLE imports (
    source TEXT PRIMARY KEY,
    state TEXT NOT NULL
);
