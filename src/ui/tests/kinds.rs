//! The kinds of field, as the window offers them.

use super::Window;
use super::inspectors::saved;
use crate::editor::kind::FieldKind;
use crate::testing::support::label;
use crate::ui::state::Command;

#[test]
fn each_kind_of_field_has_a_tile_that_inserts_it() {
    let mut window = Window::with(&label("ax350i", &[""]));
    // A spacing is made by nudging a field, so only the menu offers it.
    let tiles: Vec<FieldKind> = FieldKind::ALL.iter().copied().filter(|kind| *kind != FieldKind::Space).collect();
    for kind in &tiles {
        window.click(&Command::Insert(*kind).title().english());
    }
    assert_eq!(saved(&mut window).fields().count(), tiles.len());
}
