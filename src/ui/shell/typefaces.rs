//! Finds an installed font for each character that the window's own fonts lack, and names the fonts that are missing.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use eframe::egui::epaint::text::{
    FallbackRequest, FontInsert, FontProvider, GlyphBitmap, GlyphRasterizer, GlyphRasterizerRequest, RasterizedGlyph,
    VariationCoords,
};
use eframe::egui::{Color32, ColorImage, Context, FontData, FontTweak, Panel, Ui, vec2};

use super::database_watch::TINT;
use crate::label::text::is_invisible;
use crate::message::{Message, text};
use crate::raster::bitmap::Bitmap;
use crate::raster::font::{Font, Look};
use crate::raster::typeset::installed::{self, Typeface, Weight};
use crate::raster::typeset::script;
use crate::ui::state::{AppContext, Task, Waker};
use crate::ui::theme::{Tone, font, palette};
use crate::ui::widgets::{self, RightToLeft};
use crate::worker::Queue;

const MOST_NAMED: usize = 3;

/// What egui's callbacks share with the window. They only look here, and a worker does the searching.
#[derive(Default)]
struct Known {
    found: Vec<&'static Typeface>,
    wanted: BTreeSet<(char, Weight)>,
    lacking: BTreeSet<char>,
}

#[derive(Clone)]
struct Provider {
    known: Arc<Mutex<Known>>,
    waker: Waker,
}

impl Provider {
    fn known(&self) -> MutexGuard<'_, Known> {
        self.known.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// It also makes egui forget which characters had no font.
    fn install(&self, ctx: &Context) {
        ctx.set_font_providers(vec![Arc::new(self.clone())]);
    }

    /// A character that no font has shows as its number in a box. It is blank while its font is looked for.
    fn stand_in(&self, request: &GlyphRasterizerRequest) -> Option<RasterizedGlyph> {
        let c = request.cluster.chars().next().filter(|c| !c.is_whitespace() && !is_invisible(*c))?;
        let is_lacking = c.is_control() || self.known().lacking.contains(&c);
        let zoom = (request.font_size_px / 14.0).round().max(1.0) as usize;
        let dots = if is_lacking { numbered_box(c).scaled(zoom, zoom) } else { Bitmap::new(8 * zoom, 1) };
        let pixels = dots.rows().flatten().map(|ink| if *ink { Color32::WHITE } else { Color32::TRANSPARENT });
        let image = ColorImage::new([dots.width(), dots.height()], pixels.collect());
        let offset_px = vec2(0.0, 3.0 * zoom as f32 - dots.height() as f32);
        let advance_px = (dots.width() + zoom) as f32;
        Some(RasterizedGlyph { bitmap: GlyphBitmap { image, offset_px, is_color: false }, advance_px })
    }
}

impl FontProvider for Provider {
    fn font_for(&self, request: &FallbackRequest) -> Option<FontInsert> {
        let c = request.cluster.chars().next().filter(|c| !is_invisible(*c))?;
        let weight = if *request.family == font::strong().family { Weight::SemiBold } else { Weight::Regular };
        let mut known = self.known();
        let mut typefaces = [Typeface::inter(weight)].into_iter().chain(known.found.iter().copied());
        if let Some(typeface) = typefaces.find(|typeface| typeface.weight == weight && typeface.has(c)) {
            let tweak = FontTweak { coords: VariationCoords::new([(b"wght", weight.value())]), ..FontTweak::default() };
            let data = FontData { index: typeface.index, ..FontData::from_static(typeface.data).tweak(tweak) };
            return Some(FontInsert::new(&format!("{} {typeface:p}", typeface.family), data, Vec::new()));
        }
        if !known.lacking.contains(&c) && known.wanted.insert((c, weight)) {
            self.waker.wake();
        }
        None
    }
}

/// egui uses a font for every character that it has. So a Japanese or Korean name takes the Chinese font where it can, or
/// a window in Chinese would get another country's forms.
fn find(c: char, weight: Weight) -> Option<&'static Typeface> {
    let chinese = script::is_square(c).then(|| installed::for_character('中', "", weight)).flatten();
    chinese.filter(|typeface| typeface.has(c)).or_else(|| installed::for_character(c, "", weight))
}

/// Returns the Unicode number of `c` in two rows, with a frame around it.
fn numbered_box(c: char) -> Bitmap {
    let digits = if c > '\u{FFFF}' { format!("{:06X}", u32::from(c)) } else { format!("{:04X}", u32::from(c)) };
    let (upper, lower) = digits.split_at(digits.len() / 2);
    let [upper, lower] = [upper, lower].map(|digits| Font::built_in("5x5").draw(digits, Look::PLAIN));
    let (width, height) = (upper.width() + 3, 15);
    let mut dots = Bitmap::from_fn(width, height, |x, y| x % (width - 1) == 0 || y % (height - 1) == 0);
    dots.stamp(&upper, 2, 2);
    dots.stamp(&lower, 2, 8);
    dots
}

pub struct Typefaces {
    provider: Provider,
    search: Task<Vec<(char, Option<&'static Typeface>)>>,
    /// One character of each script that has no font.
    missing: Vec<char>,
    /// The user has dismissed the banner for this many of the missing scripts.
    dismissed: usize,
}

impl Typefaces {
    pub fn new(cx: &AppContext) -> Self {
        let provider = Provider { known: Arc::default(), waker: cx.tasks.waker.clone() };
        let typefaces = Self { provider, search: Task::default(), missing: Vec::new(), dismissed: 0 };
        cx.egui.add_plugin(RightToLeft);
        typefaces.install(&cx.egui);
        typefaces
    }

    /// The practice plant installs its own, so the real window calls this again when that closes.
    pub fn install(&self, ctx: &Context) {
        let provider = self.provider.clone();
        ctx.set_glyph_rasterizers(vec![GlyphRasterizer::new("numbered boxes", move |own| provider.stand_in(own))]);
        self.provider.install(ctx);
    }

    pub fn update(&mut self, cx: &AppContext) {
        if let Some(results) = self.search.take() {
            for (c, typeface) in results {
                self.note(c, typeface);
            }
            self.provider.install(&cx.egui);
        }
        if self.search.is_running() {
            return;
        }
        let wanted = std::mem::take(&mut self.provider.known().wanted);
        if !wanted.is_empty() {
            let find = |(c, weight)| (c, find(c, weight));
            self.search = cx.tasks.spawn(Queue::Typefaces, move || wanted.into_iter().map(find).collect());
        }
    }

    fn note(&mut self, c: char, typeface: Option<&'static Typeface>) {
        let mut known = self.provider.known();
        match typeface {
            Some(typeface) if known.found.contains(&typeface) => {}
            Some(typeface) => known.found.push(typeface),
            None => {
                known.lacking.insert(c);
                let script = |c: char| script::in_context(c, "");
                if self.missing.iter().all(|other| script(*other) != script(c)) {
                    self.missing.push(c);
                }
            }
        }
    }

    pub fn banner(&mut self, ui: &mut Ui) {
        let missing = &self.missing[self.dismissed..];
        if missing.is_empty() {
            return;
        }
        let hint = Message::from(text!("Until then, each shows as its number in a box."));
        // The missing font may be that of the window's own language.
        let is_readable = !hint.to_string().chars().any(|c| self.provider.known().lacking.contains(&c));
        let readable = |words: Message| if is_readable { words } else { Message::verbatim(words.english()) };
        let words = script::missing_fonts(missing.iter().copied().take(MOST_NAMED)).then(hint);
        let fill = palette(ui).bar.lerp_to_gamma(Tone::Warning.colour(palette(ui)), TINT);
        Panel::top("missing fonts").frame(widgets::panel_frame().fill(fill)).resizable(false).show(ui, |ui| {
            let button = widgets::button(readable(text!("Dismiss").into()));
            if widgets::notice_with_button(ui, Tone::Warning, readable(words), button) {
                self.dismissed = self.missing.len().min(self.dismissed + MOST_NAMED);
            }
        });
    }
}
