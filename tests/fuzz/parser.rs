//! Feeds the parser that `PARSER` names. `run` describes the whole.
#![no_main]

use std::sync::LazyLock;

static FEED: LazyLock<fn(&[u8])> = LazyLock::new(|| {
    let variable = |name: &str| std::env::var(name).unwrap_or_else(|_| panic!("{name} is not set"));
    dotmark::fuzz::parser(&variable("PARSER"), variable("CORPUS").as_ref())
});

libfuzzer_sys::fuzz_target!(init: { LazyLock::force(&FEED); }, |bytes: &[u8]| FEED(bytes));
