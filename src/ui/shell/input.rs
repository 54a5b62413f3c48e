//! Spreads input over frames.
//!
//! On a slow computer a move, a press and a release can all come between two frames, as can a whole scan with its Tab.
//! egui would then act on where the pointer or the keyboard was before them.

use std::collections::VecDeque;

use eframe::egui::{Event, Key};

#[derive(Default)]
pub struct InputQueue(VecDeque<Event>);

/// Whether what follows it may depend on a frame having been drawn.
fn ends_frame(event: &Event) -> bool {
    match event {
        Event::PointerButton { .. } => true,
        Event::Key { key, pressed: true, modifiers, .. } => {
            modifiers.command
                || modifiers.alt
                || key.name().starts_with('F') && key.name().len() > 1
                || matches!(key, Key::Enter | Key::Tab | Key::Escape)
        }
        _ => false,
    }
}

impl InputQueue {
    /// Leaves in `events` those that this frame takes, and says whether more are waiting.
    pub fn pace(&mut self, events: &mut Vec<Event>) -> bool {
        self.0.extend(events.drain(..));
        while let Some(next) = self.0.front() {
            let is_last = ends_frame(next);
            let has_prelude = events.iter().any(|event| matches!(event, Event::PointerMoved(_) | Event::Text(_)));
            if is_last && has_prelude {
                break;
            }
            events.extend(self.0.pop_front());
            if is_last {
                break;
            }
        }
        !self.0.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use eframe::egui::{Modifiers, PointerButton, pos2};

    use super::*;

    fn frames(mut events: Vec<Event>) -> Vec<usize> {
        let (mut queue, mut lengths) = (InputQueue::default(), Vec::new());
        loop {
            let has_more = queue.pace(&mut events);
            lengths.push(std::mem::take(&mut events).len());
            if !has_more {
                return lengths;
            }
        }
    }

    #[test]
    fn a_quick_click_takes_three_frames() {
        let (pos, modifiers) = (pos2(5.0, 5.0), Modifiers::NONE);
        let button = |pressed| Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers };
        assert_eq!(
            frames(vec![Event::PointerMoved(pos), Event::PointerMoved(pos), button(true), button(false)]),
            [2, 1, 1]
        );
    }

    #[test]
    fn a_scan_is_typed_before_its_tab_moves_the_keyboard() {
        let tab =
            Event::Key { key: Key::Tab, physical_key: None, pressed: true, repeat: false, modifiers: Modifiers::NONE };
        let digit = || Event::Text("4".to_owned());
        assert_eq!(frames(vec![digit(), digit(), tab, digit()]), [2, 1, 1]);
    }
}
