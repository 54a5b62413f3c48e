-- `folded` is the name in lower case. The columns after it follow from the revisions and the decisions, and are kept
-- so that a search reads this table alone. `in_use` and `awaiting` are numbers of revisions, `state` is the newest
-- one's, and `printers` has a line for each model and each saved printer that the label is for.
CREATE TABLE labels (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    folded TEXT NOT NULL UNIQUE,
    newest BIGINT NOT NULL,
    state TEXT NOT NULL,
    in_use BIGINT,
    awaiting BIGINT,
    printers TEXT NOT NULL,
    words TEXT NOT NULL
);

-- The plant's fonts as revisions hold them. `id` is the font's name with a digest of `body`.
CREATE TABLE label_fonts (
    id TEXT PRIMARY KEY,
    body TEXT NOT NULL
);

-- `body` is a label file. `content` is the digest of what it prints, and `digest` is that of the whole row. `instant`
-- is by the database's clock, and `wall` by the author's.
CREATE TABLE label_revisions (
    id TEXT PRIMARY KEY,
    label TEXT NOT NULL REFERENCES labels (id),
    number BIGINT NOT NULL,
    content TEXT NOT NULL,
    author TEXT NOT NULL,
    note TEXT NOT NULL,
    instant BIGINT NOT NULL,
    wall TEXT NOT NULL,
    digest TEXT NOT NULL,
    body TEXT NOT NULL,
    UNIQUE (label, number)
);
CREATE INDEX label_revisions_of_content ON label_revisions (content);

-- `instant` grows with each decision on a label. `scope` says which profiles and which table an approval covers.
CREATE TABLE label_decisions (
    id TEXT PRIMARY KEY,
    label TEXT NOT NULL,
    revision BIGINT NOT NULL,
    content TEXT NOT NULL,
    kind TEXT NOT NULL,
    who TEXT NOT NULL,
    reason TEXT NOT NULL,
    instant BIGINT NOT NULL,
    wall TEXT NOT NULL,
    scope TEXT NOT NULL,
    digest TEXT NOT NULL,
    UNIQUE (label, instant),
    FOREIGN KEY (label, revision) REFERENCES label_revisions (label, number)
);
CREATE INDEX label_decisions_of_content ON label_decisions (content);

-- What a withdrawal has stopped. It refers to nothing, because it outlasts a restore that removes its label.
CREATE TABLE withdrawn_prints (
    content TEXT NOT NULL,
    label TEXT NOT NULL,
    instant BIGINT NOT NULL,
    name TEXT NOT NULL,
    who TEXT NOT NULL,
    reason TEXT NOT NULL,
    wall TEXT NOT NULL,
    PRIMARY KEY (content, label, instant)
);

-- The events that gave or withdrew the approval of a label file. `approval` is a digest of that approval.
CREATE TABLE file_approvals (
    event TEXT PRIMARY KEY,
    position BIGINT NOT NULL,
    number BIGINT NOT NULL,
    is_withdrawal BIGINT NOT NULL,
    content TEXT NOT NULL,
    approval TEXT NOT NULL,
    name TEXT NOT NULL,
    wall TEXT NOT NULL
);
CREATE INDEX file_approvals_of_content ON file_approvals (content);
