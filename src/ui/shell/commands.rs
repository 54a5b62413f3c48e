//! What each command does.

use eframe::egui::ViewportCommand;

use super::actions::set_clock;
use super::app::App;
use super::documents::After;
use super::palette::Palette;
use super::{export, help};
use crate::editor::{Edit, Selection, arrange, clip};
use crate::message::text;
use crate::operations::clock;
use crate::operations::practice_plant::PracticePlant;
use crate::store::label_file;
use crate::ui::state::{Action, AppContext, Command, Printer, Screen};
use crate::ui::widgets::invalid;
use crate::ui::{check, design, fonts, records, settings};
use crate::worker::Queue;

impl App {
    pub(super) fn run(&mut self, command: Command) {
        let cx = &mut self.cx;
        if let Some(why) = cx.why_not(command) {
            // A shortcut has no tooltip. On the design screen, the printer bar says why these wait.
            if cx.screen != Screen::Design && matches!(command, Command::Save | Command::SaveAs | Command::Download) {
                cx.tell(why);
            }
            return;
        }
        let (id, screens) = (cx.tab().id, &mut self.screens);
        match command {
            Command::New => design::open_gallery(cx),
            Command::Open => self.documents.pick_and_open(cx),
            Command::ImportCapture => screens.printer.import_capture(cx),
            Command::Save => self.documents.save(cx, id, After::Nothing),
            Command::SaveAs => self.documents.save_as(cx, id, After::Nothing),
            Command::SaveToLibrary => self.documents.save_to_library(cx, id, After::Nothing),
            Command::Export(kind) => export::run(cx, kind),
            Command::Close => self.documents.close(cx, id),
            Command::NextTab => cx.current = (cx.current + 1) % cx.tabs.len(),
            Command::Quit => self.documents.quit(cx),
            Command::Undo | Command::Redo => undo_or_redo(cx, command),
            Command::Cut => {
                copy(cx);
                cx.edit(Edit::Delete);
            }
            Command::Copy => copy(cx),
            Command::Paste => cx.egui.send_viewport_cmd(ViewportCommand::RequestPaste),
            Command::Duplicate => cx.edit(Edit::Duplicate),
            Command::Delete => cx.edit(Edit::Delete),
            Command::SelectAll => cx.select(Selection::of(cx.tab().label().fields().map(|(id, _)| id).collect())),
            Command::TypeInPlace => screens.design.start_typing(cx),
            Command::Reorder(heading) => cx.edit(Edit::Reorder(heading)),
            Command::Align(alignment) if !cx.arranges_fields() => cx.edit(Edit::Align(alignment)),
            Command::Align(_) | Command::Distribute => arrange_fields(cx, command),
            Command::Insert(kind) => {
                cx.edit(Edit::Add(kind, None));
                cx.send(Command::TypeInPlace);
            }
            Command::InsertWording => design::open_wording(cx),
            Command::InsertRow => cx.edit(Edit::AddLine),
            Command::Zoom(zoom) => screens.design.zoom(cx, zoom),
            Command::Grid => cx.prefs.grid = !cx.prefs.grid,
            Command::Units(units) => cx.prefs.units = units,
            Command::Language(language) => cx.prefs.language = language.map(|language| language.tag().to_owned()),
            Command::Theme(theme) => cx.prefs.theme = theme,
            Command::TextSize(percent) => cx.prefs.text_size = percent,
            Command::Go(Screen::Printer) => cx.send(Action::ShowPrinter(cx.tab().destination.clone(), None)),
            Command::Go(screen) => {
                cx.screen = screen;
                match screen {
                    Screen::Library => cx.library_changed(),
                    Screen::Plant => cx.send(Action::ReloadSettings),
                    Screen::Records => screens.records.open(cx),
                    Screen::Design | Screen::Printer | Screen::Run | Screen::Settings => {}
                }
            }
            Command::Focus(region) => {
                cx.screen = Screen::Design;
                screens.design.focus(region);
            }
            Command::CalendarCheck => check::open_calendar_check(cx),
            Command::Trace => check::trace(cx),
            Command::Convert => check::convert(cx),
            Command::Proof => check::proof(cx),
            Command::CodeCalendar => check::code_calendar(cx),
            Command::SetUpPrinter | Command::TestConnection => {
                cx.screen = Screen::Design;
                screens.design.open_device_panel(cx, command == Command::TestConnection);
            }
            Command::CompareWithPrinter => screens.printer.compare_with_label(cx),
            Command::TakeOver => screens.printer.take_over(cx),
            Command::NewBatch => cx.tabs[cx.current].start_new_batch(cx.now),
            Command::Download => screens.design.download(cx),
            Command::Fonts => fonts::open(cx),
            Command::Polling => cx.change_prefs(|prefs| prefs.polling = !prefs.polling),
            Command::SetClocks => {
                let printers = cx.settings.printers.iter().filter(|saved| !clock::is_kept(&saved.profile));
                for printer in printers.map(Printer::of_saved).collect::<Vec<_>>() {
                    set_clock(cx, &printer);
                }
                cx.screen = Screen::Plant;
            }
            Command::ProductTable => records::open_product_table(cx),
            Command::CompareVersions => records::compare_versions(cx),
            Command::Approve => records::approve(cx),
            Command::GuardPrinters => records::guard_printers(cx),
            Command::Station => {
                cx.prefs.operator = !cx.prefs.operator;
                cx.prefs.connection = cx.tab().destination.clone();
                // Whoever leaves a line's station wants to see the plant, and not whichever label was open.
                let has_left_line = !cx.prefs.operator && cx.prefs.line.is_some();
                cx.screen = if has_left_line { Screen::Plant } else { Screen::Design };
                screens.run.open(cx);
            }
            Command::PlantRules => settings::open_plant_rules(cx),
            Command::PracticePlant if cx.practice_plant.is_some() => self.is_left = true,
            Command::PracticePlant if self.awaited.practice_plant.is_running() => {}
            Command::PracticePlant => {
                let real = cx.operations.clone();
                self.awaited.practice_plant = cx.tasks.spawn(Queue::Database, move || PracticePlant::open(&real));
                cx.tell(text!("The practice plant is being set up…"));
            }
            Command::Palette => cx.open(Palette::default()),
            Command::Guide => self.guide.toggle(cx),
            Command::SaveDiagnostics => help::save_diagnostics(cx),
            Command::About => help::about(cx),
        }
    }
}

fn undo_or_redo(cx: &mut AppContext, command: Command) {
    // A box would go on showing what was typed in it.
    cx.egui.memory_mut(|memory| memory.stop_text_input());
    invalid::discard(&cx.egui, cx.tab().input_owner());
    let editor = &mut cx.tabs[cx.current].editor;
    if command == Command::Undo { editor.undo() } else { editor.redo() }
}

fn copy(cx: &AppContext) {
    let copied = clip::copy(cx.tab().label(), cx.tab().editor.selection().fields());
    match label_file::to_text(&copied) {
        Ok(text) => cx.egui.copy_text(text),
        Err(why) => cx.tell(why),
    }
}

fn arrange_fields(cx: &AppContext, command: Command) {
    let tab = cx.tab();
    let (label, ids, Some(sheet)) = (tab.label(), tab.editor.selection().fields(), &tab.preview.sheet) else { return };
    let edit = match command {
        Command::Align(alignment) => arrange::align(label, ids, alignment, &sheet.print),
        _ => arrange::distribute(label, ids, &sheet.print),
    };
    if let Some(edit) = edit {
        cx.edit(edit);
    }
}
