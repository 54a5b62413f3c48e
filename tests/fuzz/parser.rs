//! Feeds the parser that `PARSER` names, after writing its seeds into the folder `CORPUS`. `run` describes the whole.
#![no_main]

use std::panic;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering};

use dotmark::internals::testing::parsers::PARSERS;

static IS_HARMLESS: AtomicBool = AtomicBool::new(false);

static FEED: LazyLock<fn(&[u8])> = LazyLock::new(|| {
    // The fuzzer's own hook aborts at any panic, even one in another's decoder that Dotmark catches and reports as a
    // damaged file. With this one, it aborts only at those that reach it.
    panic::set_hook(Box::new(|panic| {
        eprintln!("{panic}");
        IS_HARMLESS.store(is_harmless(&panic.to_string()), Ordering::Relaxed);
    }));
    let variable = |name: &str| std::env::var(name).unwrap_or_else(|_| panic!("{name} is not set"));
    let (name, corpus) = (variable("PARSER"), PathBuf::from(variable("CORPUS")));
    let parser = PARSERS.iter().find(|parser| parser.name == name).expect("no such parser");
    for (number, seed) in (parser.seeds)().into_iter().enumerate() {
        std::fs::write(corpus.join(format!("seed-{number}")), seed).unwrap();
    }
    parser.feed
});

/// A damaged font trips these checks in the font libraries. A release build has neither of them.
fn is_harmless(panic: &str) -> bool {
    let is_debug_check = panic.contains("with overflow") || panic.contains("len as u64 <= u32::MAX");
    is_debug_check && (panic.contains("ttf-parser-") || panic.contains("rustybuzz-"))
}

fn feed(bytes: &[u8]) {
    if panic::catch_unwind(|| FEED(bytes)).is_err() && !IS_HARMLESS.load(Ordering::Relaxed) {
        std::process::abort();
    }
}

libfuzzer_sys::fuzz_target!(init: { LazyLock::force(&FEED); }, |bytes: &[u8]| feed(bytes));
