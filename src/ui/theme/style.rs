//! Hands the tokens to egui, for the widgets that it draws itself.

use std::sync::Arc;

use eframe::egui::epaint::text::VariationCoords;
use eframe::egui::style::ScrollStyle;
use eframe::egui::{
    Context, CornerRadius, FontData, FontDefinitions, FontFamily, FontTweak, Margin, Shadow, Stroke, Style, TextStyle,
    Theme, Visuals, vec2,
};

use super::colours::{DARK, LIGHT, Palette};
use super::{font, size};

pub fn install(ctx: &Context) {
    ctx.set_fonts(fonts());
    ctx.options_mut(|options| {
        // Ctrl and plus zooms the canvas.
        options.zoom_with_keyboard = false;
        options.fallback_theme = Theme::Light;
        // A slow press on a touch screen or with a glove is still a click.
        options.input_options.max_click_duration = 5.0;
    });
    for (theme, palette) in [(Theme::Light, &LIGHT), (Theme::Dark, &DARK)] {
        ctx.style_mut_of(theme, |style| {
            set_sizes(style);
            set_colours(&mut style.visuals, palette);
        });
    }
}

fn fonts() -> FontDefinitions {
    let inter = |weight: f32| {
        let tweak = FontTweak { coords: VariationCoords::new([(b"wght", weight)]), ..FontTweak::default() };
        Arc::new(FontData::from_static(damascene_fonts_inter::INTER_VARIABLE).tweak(tweak))
    };
    let mut fonts = FontDefinitions::default();
    fonts.font_data.insert("Inter".to_owned(), inter(400.0));
    fonts.font_data.insert("Inter semibold".to_owned(), inter(600.0));
    fonts.font_data.insert("Lucide".to_owned(), Arc::new(FontData::from_static(lucide_icons::LUCIDE_FONT_BYTES)));
    // egui's own fonts stay behind ours, for the symbols that Inter lacks.
    let fallbacks = fonts.families[&FontFamily::Proportional].clone();
    let families = [
        (FontFamily::Proportional, "Inter"),
        (FontFamily::Name(font::SEMIBOLD.into()), "Inter semibold"),
        (FontFamily::Name(font::ICONS.into()), "Lucide"),
    ];
    for (family, first) in families {
        fonts.families.insert(family, [vec![first.to_owned()], fallbacks.clone()].concat());
    }
    fonts
}

fn set_sizes(style: &mut Style) {
    style.text_styles.extend([
        (TextStyle::Small, font::small()),
        (TextStyle::Body, font::body()),
        (TextStyle::Button, font::body()),
        (TextStyle::Heading, font::heading()),
        (TextStyle::Monospace, font::code()),
    ]);
    style.spacing.item_spacing = vec2(size::GAP, 6.0);
    style.spacing.button_padding = vec2(9.0, 4.0);
    style.spacing.interact_size = vec2(size::CONTROL, size::CONTROL);
    style.spacing.menu_margin = Margin::same(6);
    style.spacing.icon_width = size::ICON;
    style.spacing.icon_spacing = size::GAP;
    style.spacing.combo_height = 420.0;
    style.spacing.tooltip_width = 340.0;
    style.spacing.slider_rail_height = 4.0;
    style.spacing.scroll = ScrollStyle { floating_width: 4.0, dormant_handle_opacity: 0.35, ..ScrollStyle::floating() };
    style.interaction.selectable_labels = false;
    // Without a graphics card, each frame of an animation is felt.
    style.animation_time = 0.0;
}

fn set_colours(visuals: &mut Visuals, palette: &Palette) {
    visuals.panel_fill = palette.panel;
    visuals.window_fill = palette.panel;
    visuals.window_stroke = Stroke::new(1.0, palette.outline);
    visuals.extreme_bg_color = palette.input;
    visuals.faint_bg_color = palette.tile;
    visuals.warn_fg_color = palette.warning;
    visuals.error_fg_color = palette.error;
    visuals.hyperlink_color = palette.accent;
    visuals.weak_text_color = Some(palette.weak);
    visuals.selection.bg_fill = palette.selected;
    visuals.selection.stroke = Stroke::new(1.5, palette.accent);
    visuals.popup_shadow = Shadow { offset: [0, 4], blur: 14, spread: 0, color: palette.shadow };
    visuals.window_shadow = visuals.popup_shadow;
    visuals.menu_corner_radius = CornerRadius::same(size::CARD_ROUNDING);
    visuals.window_corner_radius = CornerRadius::same(size::CARD_ROUNDING);
    // A blinking cursor would repaint an idle window.
    visuals.text_cursor.blink = false;
    visuals.text_cursor.stroke = Stroke::new(1.5, palette.accent);
    let widgets = &mut visuals.widgets;
    let states = [
        (&mut widgets.noninteractive, palette.panel, palette.line),
        (&mut widgets.inactive, palette.input, palette.outline),
        (&mut widgets.hovered, palette.hover, palette.weak),
        (&mut widgets.open, palette.hover, palette.weak),
        (&mut widgets.active, palette.selected, palette.accent),
    ];
    for (state, fill, outline) in states {
        state.bg_fill = fill;
        state.weak_bg_fill = fill;
        state.bg_stroke = Stroke::new(1.0, outline);
        state.fg_stroke.color = palette.text;
        state.corner_radius = CornerRadius::same(size::ROUNDING);
        state.expansion = 0.0;
    }
}
