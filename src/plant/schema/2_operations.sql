-- These tables are an index: all that they hold follows from the events, and is written anew with each of them.

-- `position` and `number` are those of the event that began it. `day` is like 20270315. `place` and `printer` are
-- digests of the address and of the id. `line`, `person`, `product`, `product_name` and `words` are in lower case.
CREATE TABLE operations (
    id TEXT PRIMARY KEY,
    short_id TEXT NOT NULL,
    position BIGINT NOT NULL,
    number BIGINT NOT NULL,
    role BIGINT NOT NULL,
    day BIGINT NOT NULL,
    place BIGINT NOT NULL,
    printer BIGINT NOT NULL,
    line TEXT NOT NULL,
    person TEXT NOT NULL,
    product TEXT NOT NULL,
    product_name TEXT NOT NULL,
    label TEXT NOT NULL,
    label_id TEXT NOT NULL,
    version BIGINT NOT NULL,
    words TEXT NOT NULL
);
CREATE INDEX operations_in_order
    ON operations (position, number, day, place, printer, line, person, product, product_name, id);
CREATE INDEX operations_by_short_id ON operations (short_id);
CREATE INDEX operations_by_label ON operations (label, role, position, number, version);
CREATE INDEX operations_by_label_id ON operations (label_id, position, number);
CREATE INDEX operations_by_version ON operations (version);

-- The lines and the people that the log names, as they were written.
CREATE TABLE operation_names (
    kind TEXT NOT NULL,
    folded TEXT NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (kind, folded)
);

-- The operations that changed a printer's label, its clock or its address. The times are microseconds: `instant` in
-- universal time, and the others by a wall clock. `outlined` is the last minute that `outline` has the dates for.
CREATE TABLE switches (
    operation TEXT PRIMARY KEY,
    position BIGINT NOT NULL,
    number BIGINT NOT NULL,
    role BIGINT NOT NULL,
    place BIGINT NOT NULL,
    printer BIGINT NOT NULL,
    name BIGINT NOT NULL,
    label BIGINT NOT NULL,
    instant BIGINT NOT NULL,
    took BIGINT NOT NULL,
    wall BIGINT NOT NULL,
    by_rule BIGINT,
    clock_read BIGINT,
    clock_set BIGINT,
    outlined BIGINT NOT NULL,
    outline TEXT NOT NULL
);
CREATE INDEX switches_in_order ON switches (position, number);
CREATE INDEX switches_at_place ON switches (place, position, number);
CREATE INDEX switches_of_printer ON switches (printer, position, number);

-- `made` is a digest of the product, or else of the label with the values that name one.
CREATE TABLE batch_numbers (
    operation TEXT NOT NULL,
    batch TEXT NOT NULL,
    made BIGINT NOT NULL,
    position BIGINT NOT NULL,
    number BIGINT NOT NULL,
    PRIMARY KEY (operation, batch)
);
CREATE INDEX batch_numbers_by_batch ON batch_numbers (batch);

-- How many of an operation's events could not be read.
CREATE TABLE unread_events (
    operation TEXT PRIMARY KEY,
    newer BIGINT NOT NULL,
    damaged BIGINT NOT NULL
);
