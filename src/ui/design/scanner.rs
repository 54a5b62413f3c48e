//! Keeps a product's barcode out of whichever other box has the keyboard.
//!
//! A scanner types. While another box has the keyboard, characters are held back for an instant, to see whether they
//! come as fast as a scan and name a product. Anything else goes on to the box.

use std::time::Duration;

use eframe::egui::{Context, Event, Key};

use crate::label::products::Product;
use crate::store::products::Catalogue;

/// Characters are held for this many seconds. It is longer than a scanner takes for a character, and too
/// short for a typist to notice.
const HOLD: f64 = 0.07;
/// Nobody types so many characters within [`HOLD`] of each other.
const SHORTEST_SCAN: usize = 3;

#[derive(Default)]
pub struct Scanner {
    held: String,
    last: f64,
}

fn is_ending(event: &Event) -> bool {
    matches!(event, Event::Key { key: Key::Enter | Key::Tab, pressed: true, .. })
}

/// Whether the box would act on it, so that the characters before it must get there first.
fn needs_text_first(event: &Event) -> bool {
    match event {
        Event::Key { key, pressed: true, modifiers, .. } => {
            let is_character = key.symbol_or_name().chars().count() == 1
                || matches!(key, Key::Space | Key::ShiftLeft | Key::ShiftRight);
            let is_arrow = matches!(key, Key::ArrowLeft | Key::ArrowRight | Key::ArrowUp | Key::ArrowDown);
            !is_character || is_arrow || modifiers.command
        }
        Event::PointerButton { .. } | Event::Paste(_) | Event::Cut | Event::Copy | Event::AccessKitActionRequest(_) => {
            true
        }
        _ => false,
    }
}

impl Scanner {
    /// Call it before any box is shown. It returns the product that has just been scanned.
    pub fn intercept(&mut self, ctx: &Context, catalogue: &Catalogue, is_in_other_box: bool) -> Option<Product> {
        let (product, is_holding) = ctx.input_mut(|input| {
            let is_interrupted = input.events.iter().any(needs_text_first);
            if is_in_other_box && !is_interrupted {
                for event in input.events.extract_if(.., |event| matches!(event, Event::Text(_))) {
                    if let Event::Text(text) = event {
                        self.held += &text;
                        self.last = input.time;
                    }
                }
            }
            if self.held.is_empty() || !(is_interrupted || input.time - self.last >= HOLD) {
                return (None, !self.held.is_empty());
            }
            let held = std::mem::take(&mut self.held);
            let product = catalogue.scan(&held).ok().filter(|_| held.chars().count() >= SHORTEST_SCAN);
            match product {
                Some(_) => input.events.retain(|event| !is_ending(event)),
                None => input.events.insert(0, Event::Text(held)),
            }
            (product, false)
        });
        if is_holding {
            ctx.request_repaint_after(Duration::from_secs_f64(HOLD));
        }
        product
    }
}
