//! Every command of the window. Menus, the toolbar, context menus and shortcuts are all made from this list.

use eframe::egui::{Context, Event, Key, KeyboardShortcut, Modifiers, ViewportCommand};

use super::app::{Action, App, Screen};
use super::canvas::Zoom;
use super::check::Task;
use super::files::Export;
use super::prefs::{Theme, Units};
use super::records;
use crate::editor::kind::FieldKind;
use crate::editor::{Edit, Heading, Selection, clip};
use crate::store::label_file;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    New,
    Open,
    ImportCapture,
    Save,
    SaveAs,
    Export(Export),
    Close,
    NextTab,
    Quit,
    Undo,
    Redo,
    Cut,
    Copy,
    Paste,
    Duplicate,
    Delete,
    SelectAll,
    TypeInPlace,
    Move(Heading),
    Add(FieldKind),
    AddLine,
    Zoom(Zoom),
    Grid,
    Units(Units),
    Theme(Theme),
    TextSize(u16),
    Check(Task),
    TestConnection,
    Compare,
    NewBatch,
    Fonts,
    Download,
    Screen(Screen),
    Polling,
    SetClocks,
    Records(records::Task),
}

/// A menu's name and its groups of commands.
pub fn menus() -> Vec<(&'static str, Vec<Vec<Command>>)> {
    use Command::*;
    let moves = [Heading::Left, Heading::Right, Heading::Up, Heading::Down].map(Move);
    let zooms = [self::Zoom::In, self::Zoom::Out, self::Zoom::Fit, self::Zoom::ActualSize].map(Zoom);
    let themes = [self::Theme::System, self::Theme::Light, self::Theme::Dark].map(Theme);
    let screens = [self::Screen::Label, self::Screen::Plant, self::Screen::Service].map(Screen);
    let screens = [&screens[..], &[Polling, SetClocks]].concat();
    let units = vec![Grid, Units(self::Units::Millimetres), Units(self::Units::Inches)];
    vec![
        (
            "File",
            vec![
                vec![New, Open, ImportCapture],
                vec![Save, SaveAs],
                self::Export::ALL.map(Export).to_vec(),
                vec![NextTab, Close, Quit],
            ],
        ),
        (
            "Edit",
            vec![
                vec![Undo, Redo],
                vec![Cut, Copy, Paste, Duplicate, Delete],
                vec![SelectAll, TypeInPlace],
                moves.to_vec(),
            ],
        ),
        ("Add", vec![FieldKind::ALL.iter().copied().map(Add).collect(), vec![AddLine]]),
        ("View", vec![zooms.to_vec(), units, themes.to_vec(), [100, 125, 150].map(TextSize).to_vec()]),
        ("Check", Task::MENU.iter().map(|tasks| tasks.iter().copied().map(Check).collect()).collect()),
        ("Printer", vec![vec![TestConnection, Compare, NewBatch], vec![Download], vec![Fonts], screens.to_vec()]),
        ("Records", records::Task::GROUPS.map(|group| group.iter().copied().map(Records).collect()).to_vec()),
    ]
}

impl Command {
    pub fn title(self, app: &App) -> String {
        let editor = &app.tab().editor;
        let fixed = match self {
            Self::New => "New…",
            Self::Open => "Open…",
            Self::ImportCapture => "Import captured commands…",
            Self::Compare => "Is this printer printing this label?",
            Self::Save => "Save",
            Self::SaveAs => "Save as…",
            Self::Export(export) => export.title(),
            Self::Close => "Close label",
            Self::NextTab => "Next label",
            Self::Quit => "Quit",
            Self::Undo => {
                return format!("Undo {}", editor.undo_name().cloned().unwrap_or_default()).trim_end().to_owned();
            }
            Self::Redo => {
                return format!("Redo {}", editor.redo_name().cloned().unwrap_or_default()).trim_end().to_owned();
            }
            Self::Cut => "Cut",
            Self::Copy => "Copy",
            Self::Paste => "Paste",
            Self::Duplicate => "Duplicate",
            Self::Delete => "Delete",
            Self::SelectAll => "Select all",
            Self::TypeInPlace => "Type in place",
            Self::Move(heading) => ["Move left", "Move right", "Move up", "Move down"][heading as usize],
            Self::Add(kind) => return format!("Add {}", crate::ui::words::lowercase(kind.name())),
            Self::AddLine => "Add row",
            Self::Zoom(zoom) => ["Zoom in", "Zoom out", "Fit", "Actual size"][zoom as usize],
            Self::Grid => "Grid",
            Self::Units(units) => ["Millimetres", "Inches"][units as usize],
            Self::Theme(theme) => ["Theme of the desktop", "Light theme", "Dark theme"][theme as usize],
            Self::TextSize(percent) => return format!("Text size {percent}%"),
            Self::Check(task) => task.title(),
            Self::TestConnection => "Test connection",
            Self::NewBatch => "New batch",
            Self::Fonts => "Fonts…",
            Self::Download => "Download",
            Self::Screen(screen) => ["Label view", "Plant view", "Service view", "Download log"][screen as usize],
            Self::Polling => "Live status",
            Self::SetClocks => "Set all clocks",
            Self::Records(task) => task.title(),
        };
        fixed.to_owned()
    }

    pub fn shortcut(self) -> Option<KeyboardShortcut> {
        let (plain, ctrl, both) = (Modifiers::NONE, Modifiers::COMMAND, Modifiers::COMMAND | Modifiers::SHIFT);
        let (modifiers, key) = match self {
            Self::New => (ctrl, Key::N),
            Self::Open => (ctrl, Key::O),
            Self::Save => (ctrl, Key::S),
            Self::SaveAs => (both, Key::S),
            Self::Export(Export::Picture) => (ctrl, Key::E),
            Self::Close => (ctrl, Key::W),
            Self::NextTab => (ctrl, Key::PageDown),
            Self::Quit => (ctrl, Key::Q),
            Self::Undo => (ctrl, Key::Z),
            Self::Redo => (ctrl, Key::Y),
            Self::Cut => (ctrl, Key::X),
            Self::Copy => (ctrl, Key::C),
            Self::Paste => (ctrl, Key::V),
            Self::Duplicate => (ctrl, Key::D),
            Self::Delete => (plain, Key::Delete),
            Self::SelectAll => (ctrl, Key::A),
            Self::TypeInPlace => (plain, Key::F2),
            Self::Move(heading) => {
                (Modifiers::ALT, [Key::ArrowLeft, Key::ArrowRight, Key::ArrowUp, Key::ArrowDown][heading as usize])
            }
            Self::Zoom(zoom) => (ctrl, [Key::Plus, Key::Minus, Key::Num0, Key::Num1][zoom as usize]),
            Self::Screen(screen) => (plain, *[Key::F6, Key::F7, Key::F8].get(screen as usize)?),
            Self::Download => (plain, Key::F9),
            _ => return None,
        };
        Some(KeyboardShortcut::new(modifiers, key))
    }

    /// Whether a text box has its own use for the shortcut.
    fn yields_to_typing(self) -> bool {
        matches!(self, Self::Cut | Self::Copy | Self::Paste | Self::Delete | Self::SelectAll | Self::Move(_))
    }

    /// A stray key must not change or send a label that cannot be seen.
    fn needs_label_in_sight(self) -> bool {
        use Command::*;
        self.yields_to_typing() || matches!(self, Undo | Redo | Duplicate | TypeInPlace | Add(_) | AddLine | Download)
    }

    /// For a command that is one of a set, or a switch.
    pub fn is_on(self, app: &App) -> Option<bool> {
        match self {
            Self::Screen(screen) => Some(app.screen == screen),
            Self::Polling => Some(app.prefs.polling),
            Self::Grid => Some(app.prefs.grid),
            Self::Units(units) => Some(app.prefs.units == units),
            Self::Theme(theme) => Some(app.prefs.theme == theme),
            Self::TextSize(percent) => Some(app.prefs.text_size == percent),
            _ => None,
        }
    }

    pub fn why_not(self, app: &App) -> Option<String> {
        let (tab, selection) = (app.tab(), app.tab().editor.selection());
        let unless = |sound: bool, why: &str| (!sound).then(|| why.to_owned());
        let error = || tab.preview.first_error().map(|error| error.text.to_string());
        match self {
            _ if app.prefs.operator && !records::operator::allows(self) => {
                Some("Leave the operator's view first.".to_owned())
            }
            Self::Records(task) => task.why_not(app),
            _ if app.screen != Screen::Label && self.needs_label_in_sight() => {
                Some("Go back to the label first.".to_owned())
            }
            Self::Undo => unless(tab.editor.undo_name().is_some(), "There is nothing to undo."),
            Self::Redo => unless(tab.editor.redo_name().is_some(), "There is nothing to redo."),
            Self::Cut | Self::Copy | Self::Duplicate => unless(!selection.fields().is_empty(), "Select a field first."),
            Self::Delete | Self::Move(_) => unless(*selection != Selection::Label, "Select a field or a row first."),
            Self::TypeInPlace => unless(super::canvas::text_selected(tab).is_some(), "Select a text field first."),
            Self::SetClocks => unless(!app.settings.printers.is_empty(), "No printer is saved yet.")
                .or(unless(!app.plant.is_setting_clocks(), "Clocks are being set.")),
            Self::NextTab => unless(app.tabs.len() > 1, "Only one label is open."),
            Self::Export(export) => error().or_else(|| export.why_not(tab)),
            Self::Compare => error().or_else(|| app.why_no_comparison()),
            Self::TestConnection => app.why_no_connection(),
            Self::Download => app.why_no_release().or_else(error).or_else(|| app.why_no_connection()),
            _ => None,
        }
    }

    pub fn run(self, app: &mut App) {
        let id = app.tab().id;
        let edit = |app: &mut App, edit: Edit| app.tab_mut().editor.apply(&edit);
        match self {
            Self::New => app.open_gallery(),
            Self::Open => app.pick_and_open(),
            Self::ImportCapture => app.import_capture(),
            Self::Compare => app.compare(),
            Self::Save => app.save(id, Box::new(|_| {})),
            Self::SaveAs => app.save_as(id, Box::new(|_| {})),
            Self::Export(export) => app.export(export),
            Self::Close => app.close(id, Box::new(|_| {})),
            Self::NextTab => app.current = (app.current + 1) % app.tabs.len(),
            Self::Quit => app.quit(),
            Self::Undo | Self::Redo => {
                // A box with the keyboard would go on showing what was typed in it.
                if app.ctx.text_edit_focused() {
                    app.ctx.memory_mut(|memory| memory.stop_text_input());
                }
                if self == Self::Undo { app.tab_mut().editor.undo() } else { app.tab_mut().editor.redo() }
            }
            Self::Cut => [Self::Copy, Self::Delete].into_iter().for_each(|command| command.run(app)),
            Self::Copy => {
                let clip = clip::copy(app.tab().label(), app.tab().editor.selection().fields());
                label_file::to_text(&clip).into_iter().for_each(|text| app.ctx.copy_text(text));
            }
            Self::Paste => app.ctx.send_viewport_cmd(ViewportCommand::RequestPaste),
            Self::Duplicate => edit(app, Edit::Duplicate),
            Self::Delete => edit(app, Edit::Delete),
            Self::SelectAll => {
                let all = app.tab().label().fields().map(|(id, _)| id).collect();
                app.tab_mut().editor.select(Selection::of(all));
            }
            Self::TypeInPlace => super::canvas::start_typing(app.tab_mut()),
            Self::Move(heading) => edit(app, Edit::Nudge(heading)),
            Self::Add(kind) => {
                edit(app, Edit::Add(kind, None));
                super::canvas::start_typing(app.tab_mut());
            }
            Self::AddLine => edit(app, Edit::AddLine),
            Self::Zoom(zoom) => app.tabs[app.current].view.zoom(zoom, app.ctx.zoom_factor()),
            Self::Grid => app.prefs.grid = !app.prefs.grid,
            Self::Units(units) => app.prefs.units = units,
            Self::Theme(theme) => app.prefs.theme = theme,
            Self::TextSize(percent) => app.prefs.text_size = percent,
            Self::Check(task) => task.run(app),
            Self::TestConnection => app.test_connection(),
            Self::NewBatch => app.new_batch(),
            Self::Fonts => app.open_fonts(),
            Self::Download => app.download(),
            Self::Screen(Screen::Plant) => {
                app.screen = Screen::Plant;
                app.reload_settings();
            }
            Self::Records(task) => task.run(app),
            Self::Screen(screen) => app.screen = screen,
            Self::Polling => app.switch_polling(),
            Self::SetClocks => app.set_all_clocks(),
        }
    }
}

pub fn shortcuts(ctx: &Context, actions: &mut Vec<Action>) {
    let typing = ctx.text_edit_focused();
    let commands =
        menus().into_iter().flat_map(|menu| menu.1).flatten().filter(|command| !(typing && command.yields_to_typing()));
    let mut all: Vec<(KeyboardShortcut, Command)> =
        commands.filter_map(|command| Some((command.shortcut()?, command))).collect();
    all.push((KeyboardShortcut::new(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z), Command::Redo));
    all.push((KeyboardShortcut::new(Modifiers::COMMAND, Key::Equals), Command::Zoom(Zoom::In)));
    // One without Shift also matches with it.
    all.sort_by_key(|(shortcut, _)| !shortcut.modifiers.shift);
    ctx.input_mut(|input| {
        for (shortcut, command) in
            all.into_iter().filter(|entry| !matches!(entry.1, Command::Cut | Command::Copy | Command::Paste))
        {
            if input.consume_shortcut(&shortcut) {
                actions.push(Action::Command(command));
            }
        }
        // The system turns the clipboard's shortcuts into events.
        actions.extend(input.events.iter().filter(|_| !typing).filter_map(|event| match event {
            Event::Cut => Some(Action::Command(Command::Cut)),
            Event::Copy => Some(Action::Command(Command::Copy)),
            Event::Paste(text) => Some(Action::Edit(Edit::Paste(Box::new(
                label_file::from_text(text).unwrap_or_else(|_| clip::of_text(text)),
            )))),
            _ => None,
        }));
    });
}
