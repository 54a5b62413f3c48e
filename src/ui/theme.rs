//! Colours and sizes, named by purpose. No other file holds a colour.

use eframe::egui::{self, Color32, Context, CornerRadius, FontFamily, FontId, Stroke, TextStyle, Theme, Ui, vec2};

use crate::label::pack::Colours;

pub const GAP: f32 = 8.0;
pub const MARGIN: i8 = 10;
pub const ROUNDING: u8 = 5;
pub const CONTROL_HEIGHT: f32 = 24.0;
/// The column of names in a form.
pub const NAME_WIDTH: f32 = 104.0;

pub struct Palette {
    pub panel: Color32,
    /// Behind the canvas, and under cards.
    pub backdrop: Color32,
    pub input: Color32,
    pub button: Color32,
    pub hover: Color32,
    pub line: Color32,
    pub text: Color32,
    pub weak: Color32,
    pub accent: Color32,
    pub on_accent: Color32,
    pub selected: Color32,
    pub good: Color32,
    pub warning: Color32,
    pub error: Color32,
}

const fn rgb(code: u32) -> Color32 {
    Color32::from_rgb((code >> 16) as u8, (code >> 8) as u8, code as u8)
}

const LIGHT: Palette = Palette {
    panel: rgb(0xF7F8FA),
    backdrop: rgb(0xE4E7EC),
    input: rgb(0xFFFFFF),
    button: rgb(0xE9ECF1),
    hover: rgb(0xDCE1E9),
    line: rgb(0xC6CCD6),
    text: rgb(0x0F141B),
    weak: rgb(0x4A5464),
    accent: rgb(0x1558C0),
    on_accent: rgb(0xFFFFFF),
    selected: rgb(0xD3E3FD),
    good: rgb(0x14692E),
    warning: rgb(0x8A5300),
    error: rgb(0xB3191C),
};

const DARK: Palette = Palette {
    panel: rgb(0x1E2229),
    backdrop: rgb(0x14171C),
    input: rgb(0x12151A),
    button: rgb(0x303641),
    hover: rgb(0x3C4452),
    line: rgb(0x454D5B),
    text: rgb(0xEDF0F5),
    weak: rgb(0xA9B2C1),
    accent: rgb(0x82B1FF),
    on_accent: rgb(0x0B1526),
    selected: rgb(0x28446F),
    good: rgb(0x74D48F),
    warning: rgb(0xF2BB57),
    error: rgb(0xFF8F8A),
};

pub fn palette(ui: &Ui) -> &'static Palette {
    if ui.visuals().dark_mode { &DARK } else { &LIGHT }
}

/// How a pack looks, whatever the window's theme.
#[derive(Clone, Copy)]
pub struct Stock {
    pub ink: Color32,
    pub surface: Color32,
    /// For marks that are drawn over the surface.
    pub marks: &'static Palette,
}

pub fn stock(colours: Colours) -> Stock {
    let (ink, surface, marks) = match colours {
        Colours::BlackOnWhite => (0x101010, 0xFFFFFF, &LIGHT),
        Colours::YellowOnDark => (0xFFDD3C, 0x23262B, &DARK),
        Colours::BlackOnBoard => (0x17120D, 0xCFAB7C, &LIGHT),
        Colours::BlueOnMetal => (0x14328C, 0xD3D7DC, &LIGHT),
        Colours::RedOnEggshell => (0xB01E3C, 0xF4E3CF, &LIGHT),
    };
    Stock { ink: rgb(ink), surface: rgb(surface), marks }
}

pub fn install(ctx: &Context) {
    let mut fonts = egui::FontDefinitions::default();
    // It has the arrows and letters that the text font lacks.
    fonts.families.entry(FontFamily::Proportional).or_default().push("Hack".to_owned());
    ctx.set_fonts(fonts);
    // Ctrl and plus zooms the canvas.
    ctx.options_mut(|options| options.zoom_with_keyboard = false);
    for (theme, palette) in [(Theme::Light, &LIGHT), (Theme::Dark, &DARK)] {
        ctx.style_mut_of(theme, |style| apply(style, palette));
    }
}

fn apply(style: &mut egui::Style, palette: &Palette) {
    let sizes =
        [(TextStyle::Small, 12.0), (TextStyle::Body, 14.0), (TextStyle::Button, 14.0), (TextStyle::Heading, 17.0)];
    style.text_styles.extend(sizes.map(|(text, size)| (text, FontId::proportional(size))));
    style.spacing.item_spacing = vec2(6.0, 6.0);
    style.spacing.button_padding = vec2(8.0, 3.0);
    style.spacing.interact_size = vec2(CONTROL_HEIGHT, CONTROL_HEIGHT);
    style.spacing.combo_height = 420.0;
    style.spacing.scroll = egui::style::ScrollStyle {
        floating_width: 6.0,
        floating_allocated_width: 10.0,
        dormant_handle_opacity: 0.35,
        ..egui::style::ScrollStyle::floating()
    };
    style.interaction.selectable_labels = false;
    let visuals = &mut style.visuals;
    (visuals.panel_fill, visuals.window_fill, visuals.extreme_bg_color) = (palette.panel, palette.panel, palette.input);
    (visuals.warn_fg_color, visuals.error_fg_color, visuals.hyperlink_color) =
        (palette.warning, palette.error, palette.accent);
    visuals.weak_text_color = Some(palette.weak);
    visuals.selection.bg_fill = palette.selected;
    visuals.selection.stroke = Stroke::new(1.0, palette.accent);
    // A blinking cursor would repaint an idle window.
    visuals.text_cursor.blink = false;
    let widgets = &mut visuals.widgets;
    let states = [
        (&mut widgets.noninteractive, palette.panel, palette.line),
        (&mut widgets.inactive, palette.button, palette.line),
        (&mut widgets.hovered, palette.hover, palette.weak),
        (&mut widgets.open, palette.hover, palette.weak),
        (&mut widgets.active, palette.selected, palette.accent),
    ];
    for (state, fill, outline) in states {
        (state.bg_fill, state.weak_bg_fill) = (fill, fill);
        (state.bg_stroke, state.fg_stroke.color) = (Stroke::new(1.0, outline), palette.text);
        (state.corner_radius, state.expansion) = (CornerRadius::same(ROUNDING), 0.0);
    }
}

/// Its colour is the one that the window is cleared to, which costs far less without a graphics card.
pub const PANEL: egui::Frame = egui::Frame { inner_margin: egui::Margin::same(MARGIN), ..egui::Frame::NONE };
