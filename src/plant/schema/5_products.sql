-- `state` is that of the newest revision. `place` orders the products for people, and `words` is what a search reads.
CREATE TABLE products (
    id TEXT PRIMARY KEY,
    newest BIGINT NOT NULL,
    state TEXT NOT NULL,
    place TEXT NOT NULL,
    words TEXT NOT NULL
);

CREATE TABLE product_revisions (
    product TEXT NOT NULL REFERENCES products (id),
    revision BIGINT NOT NULL,
    body TEXT NOT NULL,
    author TEXT NOT NULL,
    saved BIGINT NOT NULL,
    note TEXT NOT NULL,
    PRIMARY KEY (product, revision)
);

-- Each approval, rejection and withdrawal. `turn` is shared by those that were made together, and grows.
CREATE TABLE product_decisions (
    product TEXT NOT NULL,
    turn BIGINT NOT NULL,
    revision BIGINT NOT NULL,
    state TEXT NOT NULL,
    who TEXT NOT NULL,
    decided BIGINT NOT NULL,
    reason TEXT NOT NULL,
    PRIMARY KEY (product, turn),
    FOREIGN KEY (product, revision) REFERENCES product_revisions (product, revision)
);
CREATE INDEX product_decisions_in_turn ON product_decisions (turn);

-- The numbers and GTINs of the newest revisions. Each belongs to one product.
CREATE TABLE product_keys (
    code TEXT PRIMARY KEY,
    product TEXT NOT NULL REFERENCES products (id)
);
CREATE INDEX product_keys_of_product ON product_keys (product);

-- The labels of the newest revisions and of those in use. `lines` is a list in JSON, and `words` finds the label.
CREATE TABLE product_labels (
    label TEXT NOT NULL,
    product TEXT NOT NULL REFERENCES products (id),
    lines TEXT NOT NULL,
    words TEXT NOT NULL,
    PRIMARY KEY (label, product)
);
CREATE INDEX product_labels_of_product ON product_labels (product);

-- The revision that was approved last. It has a copy of the body, so that a draft never changes what the snapshot holds.
-- A withdrawn one stays, so that its labels go on asking for a product.
CREATE TABLE approved_products (
    product TEXT PRIMARY KEY REFERENCES products (id),
    revision BIGINT NOT NULL,
    is_in_use BIGINT NOT NULL,
    turn BIGINT NOT NULL,
    body TEXT NOT NULL
);
CREATE INDEX approved_products_in_turn ON approved_products (turn);

-- The numbers and GTINs of the revisions in use.
CREATE TABLE approved_product_keys (
    code TEXT PRIMARY KEY,
    product TEXT NOT NULL REFERENCES products (id)
);
CREATE INDEX approved_product_keys_of_product ON approved_product_keys (product);

CREATE TABLE approved_product_labels (
    label TEXT NOT NULL,
    product TEXT NOT NULL REFERENCES products (id),
    lines TEXT NOT NULL,
    PRIMARY KEY (label, product)
);
CREATE INDEX approved_product_labels_of_product ON approved_product_labels (product);
