//! Adds and removes tabs.

use std::path::PathBuf;

use crate::label::Label;
use crate::store::label_file::Stamp;
use crate::store::templates;
use crate::ui::state::{AppContext, Connection, Screen, Tab, TabId, Way};

/// The new tab comes to the front, in place of a template that was never touched. It is aimed at the virtual printer.
pub fn add(cx: &mut AppContext, label: Label) -> &mut Tab {
    cx.tabs_ever += 1;
    let mut tab = Tab::new(TabId(cx.tabs_ever), label, cx.now, &cx.operations.fonts);
    tab.destination = cx.prefs.connection.to_practice();
    let is_in_use = |tab: &Tab| {
        let is_kept = tab.origin.is_some() || tab.is_of_library();
        is_kept || tab.is_unsaved() || tab.is_batch_sent || tab.destination.way != Way::Practice
    };
    cx.tabs.retain(is_in_use);
    cx.current = cx.tabs.len();
    cx.screen = Screen::Design;
    cx.tabs.push_mut(tab)
}

/// Adds the tab of a file. It goes to the printers that its label names, or else where the user last sent this file.
pub fn add_file(cx: &mut AppContext, label: Label, (path, stamp): (PathBuf, Stamp)) -> &mut Tab {
    let named = (!label.printers.is_empty()).then(|| Connection::to_saved(&label.printers));
    // An operator's station stands at one line, and every label that is opened there is for that line.
    let station = Some(cx.prefs.connection.clone()).filter(|own| cx.prefs.operator && own.way != Way::Practice);
    let destination = named.or(station).or(cx.prefs.destination(&path).cloned());
    let tab = add(cx, label);
    tab.origin = Some((path, stamp));
    if let Some(destination) = destination {
        tab.destination = destination;
    }
    tab
}

/// A revision that is open already, and unchanged, only comes to the front.
pub fn add_revision(cx: &mut AppContext, label: Label) {
    if let Some(id) = cx.tabs.iter().find(|tab| tab.is_of_library() && *tab.label() == label).map(|tab| tab.id) {
        return bring_to_front(cx, id);
    }
    let named = (!label.printers.is_empty()).then(|| Connection::to_saved(&label.printers));
    let tab = add(cx, label);
    if let Some(named) = named {
        tab.destination = named;
    }
}

pub fn index_of(cx: &AppContext, id: TabId) -> Option<usize> {
    cx.tabs.iter().position(|tab| tab.id == id)
}

pub fn find_mut(cx: &mut AppContext, id: TabId) -> Option<&mut Tab> {
    cx.tabs.iter_mut().find(|tab| tab.id == id)
}

pub fn bring_to_front(cx: &mut AppContext, id: TabId) {
    if let Some(index) = index_of(cx, id) {
        (cx.current, cx.screen) = (index, Screen::Design);
    }
}

pub fn remove(cx: &mut AppContext, id: TabId) {
    let front = cx.tab().id;
    cx.tabs.retain(|tab| tab.id != id);
    if cx.tabs.is_empty() {
        add(cx, templates::first());
    }
    cx.current = index_of(cx, front).unwrap_or(cx.current.min(cx.tabs.len() - 1));
}
