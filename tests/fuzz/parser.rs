//! Feeds the parser that `PARSER` names, after writing its seeds into the folder `CORPUS`. `run` describes the whole.
#![no_main]

use std::path::PathBuf;
use std::sync::LazyLock;

use dotmark::internals::testing::parsers::PARSERS;

static FEED: LazyLock<fn(&[u8])> = LazyLock::new(|| {
    // The fuzzer's own hook aborts at any panic, even one in another's decoder that Dotmark catches and reports as a
    // damaged file. Without the hook, it aborts at those that reach it.
    drop(std::panic::take_hook());
    let variable = |name: &str| std::env::var(name).unwrap_or_else(|_| panic!("{name} is not set"));
    let (name, corpus) = (variable("PARSER"), PathBuf::from(variable("CORPUS")));
    let parser = PARSERS.iter().find(|parser| parser.name == name).expect("no such parser");
    for (number, seed) in (parser.seeds)().into_iter().enumerate() {
        std::fs::write(corpus.join(format!("seed-{number}")), seed).unwrap();
    }
    parser.feed
});

libfuzzer_sys::fuzz_target!(init: { LazyLock::force(&FEED); }, |bytes: &[u8]| FEED(bytes));
