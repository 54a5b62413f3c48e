//! What the fuzzer needs of the library. Not an interface.

use std::path::Path;

use crate::suite::parsers::PARSERS;

/// The parser of that name. Its seeds are written into `corpus`.
pub fn parser(name: &str, corpus: &Path) -> fn(&[u8]) {
    let parser = PARSERS.iter().find(|parser| parser.name == name).expect("no such parser");
    for (number, seed) in (parser.seeds)().into_iter().enumerate() {
        std::fs::write(corpus.join(format!("seed-{number}")), seed).unwrap();
    }
    parser.feed
}
