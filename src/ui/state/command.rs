//! The commands that a user can give by name. Menus, toolbars, shortcuts and the palette are all made from them.

use eframe::egui::{Key, KeyboardShortcut, Modifiers};

use super::prefs::Theme;
use crate::editor::Heading;
use crate::editor::kind::FieldKind;
use crate::label::Alignment;
use crate::message::{Language, Message, messages, text};
use crate::ui::units::Units;
use crate::ui::widgets::Icon;

messages! {
    enum CommandTitle {
        Insert { kind: Message } = "Insert {$kind}",
        TextSize { percent: u16 } = "Text size {$percent}%",
    }
}

/// What fills the window beside the rail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Screen {
    Design,
    Library,
    Plant,
    /// The pages of one printer. The rail counts them as part of Plant.
    Printer,
    Records,
    /// One line's Run screen, as a visitor sees it.
    Run,
    Settings,
}

/// A part of the design screen that the keyboard can jump to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    Fields,
    Canvas,
    Inspector,
    Preview,
    PrinterBar,
}

impl Region {
    pub const ALL: [Self; 5] = [Self::Fields, Self::Canvas, Self::Inspector, Self::Preview, Self::PrinterBar];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zoom {
    In,
    Out,
    /// The whole pack is in sight.
    Fit,
    /// The code fills the canvas.
    Code,
    ActualSize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Picture,
    Commands,
    ForPlc,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    New,
    Open,
    ImportCapture,
    Save,
    SaveAs,
    SaveToLibrary,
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
    Reorder(Heading),
    /// Aligns the selected rows or, where fields are placed freely, several selected fields.
    Align(Alignment),
    Distribute,
    Insert(FieldKind),
    InsertWording,
    InsertRow,
    Zoom(Zoom),
    Grid,
    Units(Units),
    Theme(Theme),
    /// With `None` the window follows the system.
    Language(Option<&'static Language>),
    TextSize(u16),
    Go(Screen),
    Focus(Region),
    CalendarCheck,
    Trace,
    Convert,
    Proof,
    CodeCalendar,
    SetUpPrinter,
    TestConnection,
    CompareWithPrinter,
    TakeOver,
    NewBatch,
    Download,
    Fonts,
    Polling,
    SetClocks,
    ProductTable,
    CompareVersions,
    Approve,
    GuardPrinters,
    /// Makes the window a station, or leaves it.
    Station,
    PlantRules,
    /// Opens the practice plant, or leaves it.
    PracticePlant,
    Palette,
    Guide,
    SaveDiagnostics,
    About,
}

impl Command {
    pub fn title(self) -> Message {
        let fixed = match self {
            Self::New => text!("New…"),
            Self::Open => text!("Open…"),
            Self::ImportCapture => text!("Import captured commands…"),
            Self::Save => text!("Save"),
            Self::SaveAs => text!("Save as…"),
            Self::SaveToLibrary => text!("Save to the library…"),
            Self::Export(Export::Picture) => text!("Export a picture…"),
            Self::Export(Export::Commands) => text!("Export the printer's commands…"),
            Self::Export(Export::ForPlc) => text!("Export for a PLC…"),
            Self::Close => text!("Close label"),
            Self::NextTab => text!("Next label"),
            Self::Quit => text!("Quit"),
            Self::Undo => text!("Undo"),
            Self::Redo => text!("Redo"),
            Self::Cut => text!("Cut"),
            Self::Copy => text!("Copy"),
            Self::Paste => text!("Paste"),
            Self::Duplicate => text!("Duplicate"),
            Self::Delete => text!("Delete"),
            Self::SelectAll => text!("Select all"),
            Self::TypeInPlace => text!("Type on the row"),
            Self::Reorder(Heading::Left) => text!("Move earlier in its row"),
            Self::Reorder(Heading::Right) => text!("Move later in its row"),
            Self::Reorder(Heading::Up) => text!("Move a row up"),
            Self::Reorder(Heading::Down) => text!("Move a row down"),
            Self::Align(Alignment::Left) => text!("Align left"),
            Self::Align(Alignment::Centre) => text!("Centre"),
            Self::Align(Alignment::Right) => text!("Align right"),
            Self::Distribute => text!("Distribute evenly"),
            Self::Insert(FieldKind::Code2d) => text!("Insert 2D code"),
            Self::Insert(kind) => return CommandTitle::Insert { kind: Message::from(kind.name()).lowercased() }.into(),
            Self::InsertWording => text!("Insert standard wording…"),
            Self::InsertRow => text!("Insert row"),
            Self::Zoom(Zoom::In) => text!("Zoom in"),
            Self::Zoom(Zoom::Out) => text!("Zoom out"),
            Self::Zoom(Zoom::Fit) => text!("Fit the pack"),
            Self::Zoom(Zoom::Code) => text!("Fit the code"),
            Self::Zoom(Zoom::ActualSize) => text!("Actual size"),
            Self::Grid => text!("Dot grid"),
            Self::Units(Units::Millimetres) => text!("Millimetres"),
            Self::Units(Units::Inches) => text!("Inches"),
            Self::Language(None) => text!("Language of the system"),
            Self::Language(Some(language)) => return Message::verbatim(language.name()),
            Self::Theme(Theme::System) => text!("Theme of the desktop"),
            Self::Theme(Theme::Light) => text!("Light theme"),
            Self::Theme(Theme::Dark) => text!("Dark theme"),
            Self::TextSize(percent) => return CommandTitle::TextSize { percent }.into(),
            Self::Go(Screen::Design) => text!("Design"),
            Self::Go(Screen::Library) => text!("Library"),
            Self::Go(Screen::Plant) => text!("Plant"),
            Self::Go(Screen::Printer) => text!("This printer's pages"),
            Self::Go(Screen::Records) => text!("Records"),
            Self::Go(Screen::Settings) => text!("Settings"),
            Self::Focus(Region::Fields) => text!("Go to the fields"),
            Self::Focus(Region::Canvas) => text!("Go to the canvas"),
            Self::Focus(Region::Inspector) => text!("Go to the properties"),
            Self::Focus(Region::Preview) => text!("Go to the preview date"),
            Self::Focus(Region::PrinterBar) => text!("Go to the printer bar"),
            Self::CalendarCheck => text!("Calendar check…"),
            Self::Trace => text!("Trace a code…"),
            Self::Convert => text!("Convert for another printer…"),
            Self::Proof => text!("Proof sheet…"),
            Self::CodeCalendar => text!("Code calendar…"),
            Self::SetUpPrinter => text!("Choose the printer…"),
            Self::TestConnection => text!("Test connection"),
            Self::CompareWithPrinter => text!("Is this printer printing this label?"),
            Self::TakeOver => text!("Take over a printer in use…"),
            Self::NewBatch => text!("New batch"),
            Self::Download => text!("Download"),
            Self::Fonts => text!("Fonts…"),
            Self::Polling => text!("Live status"),
            Self::SetClocks => text!("Set all clocks"),
            Self::ProductTable => text!("Product table…"),
            Self::CompareVersions => text!("Compare versions…"),
            Self::Approve => text!("Approve…"),
            Self::GuardPrinters => text!("Approved labels only…"),
            Self::Station | Self::Go(Screen::Run) => text!("Run"),
            Self::PlantRules => text!("The plant's rules…"),
            Self::PracticePlant => text!("Try a practice plant"),
            Self::Palette => text!("Find a command"),
            Self::Guide => text!("Guide"),
            Self::SaveDiagnostics => text!("Save diagnostics…"),
            Self::About => text!("About Dotmark"),
        };
        fixed.into()
    }

    /// Only the commands that have a button have an icon.
    pub fn icon(self) -> Option<Icon> {
        Some(match self {
            Self::New | Self::InsertRow | Self::Zoom(Zoom::In) => Icon::Plus,
            Self::Open => Icon::FolderOpen,
            Self::Save => Icon::Save,
            Self::Undo => Icon::Undo2,
            Self::Redo => Icon::Redo2,
            Self::Align(Alignment::Left) => Icon::AlignStartVertical,
            Self::Align(Alignment::Centre) => Icon::AlignCenterVertical,
            Self::Align(Alignment::Right) => Icon::AlignEndVertical,
            Self::Distribute => Icon::AlignHorizontalDistributeCenter,
            Self::Zoom(Zoom::Out) => Icon::Minus,
            Self::Zoom(Zoom::Fit) => Icon::Maximize,
            Self::Zoom(Zoom::Code) => Icon::ScanText,
            Self::Zoom(Zoom::ActualSize) => Icon::Ruler,
            Self::Go(Screen::Design) => Icon::PenTool,
            Self::Go(Screen::Library) => Icon::Library,
            Self::Go(Screen::Plant) => Icon::Factory,
            Self::Go(Screen::Printer) => Icon::Wrench,
            Self::Go(Screen::Records) => Icon::ScrollText,
            Self::Go(Screen::Settings) => Icon::Settings,
            Self::Station => Icon::Play,
            Self::TestConnection => Icon::Plug,
            Self::NewBatch => Icon::RotateCcw,
            Self::Download => Icon::Download,
            Self::SetClocks => Icon::Clock,
            Self::Palette => Icon::Search,
            _ => return None,
        })
    }

    pub fn shortcut(self) -> Option<KeyboardShortcut> {
        let (plain, alt, ctrl) = (Modifiers::NONE, Modifiers::ALT, Modifiers::COMMAND);
        let (modifiers, key) = match self {
            Self::New => (ctrl, Key::N),
            Self::Open => (ctrl, Key::O),
            Self::Save => (ctrl, Key::S),
            Self::SaveAs => (ctrl | Modifiers::SHIFT, Key::S),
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
            Self::Reorder(Heading::Left) => (alt, Key::ArrowLeft),
            Self::Reorder(Heading::Right) => (alt, Key::ArrowRight),
            Self::Reorder(Heading::Up) => (alt, Key::ArrowUp),
            Self::Reorder(Heading::Down) => (alt, Key::ArrowDown),
            Self::Zoom(Zoom::In) => (ctrl, Key::Plus),
            Self::Zoom(Zoom::Out) => (ctrl, Key::Minus),
            Self::Zoom(Zoom::Fit) => (ctrl, Key::Num0),
            Self::Zoom(Zoom::ActualSize) => (ctrl, Key::Num1),
            Self::Zoom(Zoom::Code) => (ctrl, Key::Num2),
            Self::Go(Screen::Design) => (plain, Key::F6),
            Self::Go(Screen::Library) => (ctrl, Key::B),
            Self::Go(Screen::Plant) => (plain, Key::F7),
            Self::Go(Screen::Printer) => (plain, Key::F8),
            Self::Go(Screen::Records) => (ctrl, Key::L),
            Self::Go(Screen::Settings) => (ctrl, Key::Comma),
            Self::Focus(Region::Fields) => (alt, Key::Num1),
            Self::Focus(Region::Canvas) => (alt, Key::Num2),
            Self::Focus(Region::Inspector) => (alt, Key::Num3),
            Self::Focus(Region::Preview) => (alt, Key::Num4),
            Self::Focus(Region::PrinterBar) => (alt, Key::Num5),
            Self::Proof => (ctrl, Key::P),
            Self::Download => (plain, Key::F9),
            Self::Palette => (ctrl, Key::K),
            Self::Guide => (plain, Key::F1),
            _ => return None,
        };
        Some(KeyboardShortcut::new(modifiers, key))
    }

    /// Whether a text box has its own use for the shortcut.
    pub fn yields_to_typing(self) -> bool {
        matches!(self, Self::Cut | Self::Copy | Self::Paste | Self::Delete | Self::SelectAll | Self::Reorder(_))
    }

    /// A stray key must not change or send a label that cannot be seen.
    pub(super) fn needs_label_in_sight(self) -> bool {
        let edits = matches!(self, Self::Undo | Self::Redo | Self::Duplicate | Self::TypeInPlace | Self::Distribute)
            || self == Self::InsertWording
            || matches!(self, Self::Insert(_) | Self::InsertRow | Self::Align(_) | Self::ProductTable | Self::Approve);
        edits || self.yields_to_typing() || matches!(self, Self::Download | Self::NewBatch)
    }

    /// Whether it leaves the label as its designer made it.
    pub(super) fn is_for_operators(self, uses_files: bool) -> bool {
        matches!(self, Self::Quit | Self::Station | Self::PracticePlant | Self::Language(_) | Self::Guide)
            || uses_files && matches!(self, Self::Open | Self::NextTab | Self::NewBatch | Self::Download)
    }
}
