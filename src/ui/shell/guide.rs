//! The guide, which is the same page as in the docs.

use eframe::egui::text::LayoutJob;
use eframe::egui::{TextFormat, Ui};

use crate::message::{Message, text};
use crate::ui::state::{AppContext, Dialog, DialogState};
use crate::ui::theme::{font, palette, size};
use crate::ui::widgets;

const GUIDE: &str = include_str!("../../../docs/guide/first-label.md");

pub struct Guide {
    /// Each has its title and its Markdown.
    chapters: Vec<(&'static str, &'static str)>,
    shown: usize,
}

impl Default for Guide {
    fn default() -> Self {
        Self {
            chapters: GUIDE.split("\n## ").skip(1).filter_map(|chapter| chapter.split_once('\n')).collect(),
            shown: 0,
        }
    }
}

impl Dialog for Guide {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let height = (cx.egui.content_rect().height() - 220.0).min(520.0);
        let closed = widgets::dialog(&cx.egui, text!("Guide"), 820.0, (), |ui| {
            ui.horizontal_top(|ui| {
                ui.vertical(|ui| {
                    ui.set_width(210.0);
                    ui.spacing_mut().item_spacing.y = 0.0;
                    for (index, (title, _)) in self.chapters.iter().enumerate() {
                        if widgets::entry(Message::verbatim(title), index == self.shown).clicked(ui) {
                            self.shown = index;
                        }
                    }
                });
                ui.add_space(size::GAP);
                let chapter = self.chapters.get(self.shown).map_or("", |chapter| chapter.1);
                let area = widgets::scroll(height).id_salt(self.shown).auto_shrink(false);
                area.show(ui, |ui| ui.vertical(|ui| show_chapter(ui, chapter)));
            });
            widgets::buttons(ui, [(text!("Close"), ())])
        });
        DialogState::closed_if(closed.is_some())
    }
}

fn show_chapter(ui: &mut Ui, markdown: &str) {
    use pulldown_cmark::{Event, Parser, Tag, TagEnd};
    ui.spacing_mut().item_spacing.y = size::GAP;
    let (mut paragraph, mut is_strong, mut is_picture, mut number) = (LayoutJob::default(), false, false, None);
    for event in Parser::new(markdown) {
        let mut format = TextFormat::simple(if is_strong { font::strong() } else { font::body() }, palette(ui).text);
        format.line_height = Some(20.0);
        match event {
            Event::Text(text) | Event::Code(text) if !is_picture => paragraph.append(&text, 0.0, format),
            Event::SoftBreak => paragraph.append(" ", 0.0, format),
            Event::Start(Tag::Strong | Tag::Heading { .. }) => is_strong = true,
            Event::End(TagEnd::Strong) => is_strong = false,
            Event::Start(Tag::Image { .. }) => is_picture = true,
            Event::End(TagEnd::Image) => is_picture = false,
            Event::Start(Tag::List(first)) => number = first,
            Event::Start(Tag::Item) => {
                paragraph.append(&number.map_or("•  ".to_owned(), |number| format!("{number}.  ")), 0.0, format);
                number = number.map(|number| number + 1);
            }
            Event::End(TagEnd::Paragraph | TagEnd::Item | TagEnd::Heading(_)) if !paragraph.is_empty() => {
                is_strong = false;
                ui.label(std::mem::take(&mut paragraph));
            }
            _ => {}
        }
    }
}
