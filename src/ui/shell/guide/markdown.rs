//! Reads a page's Markdown into the blocks that the window draws.

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag};

use super::manual::{Link, Page, Picture};

/// A stretch of text in one style.
#[derive(Clone, Default)]
pub struct Span {
    pub text: String,
    pub is_strong: bool,
    pub is_emphasised: bool,
    pub is_code: bool,
    pub link: Option<Link>,
}

pub type Words = Vec<Span>;

pub enum Block {
    Heading {
        level: HeadingLevel,
        words: Words,
        anchor: String,
    },
    Paragraph(Words),
    /// A numbered list has the number of its first item.
    List {
        first: Option<u64>,
        items: Vec<Vec<Block>>,
    },
    Code(String),
    /// The first row is the header.
    Table(Vec<Vec<Words>>),
    Picture {
        picture: &'static Picture,
        description: String,
    },
}

pub fn parse(page: &'static Page) -> Vec<Block> {
    Reader { page, events: Parser::new_ext(page.markdown, Options::ENABLE_TABLES) }.blocks()
}

pub fn plain(words: &[Span]) -> String {
    words.iter().map(|span| span.text.as_str()).collect()
}

/// Makes a heading's anchor by GitHub's rule, so that one link works there and in the window.
fn anchor(heading: &str) -> String {
    let kept = heading.chars().filter(|c| c.is_alphanumeric() || " -_".contains(*c));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

struct Reader {
    page: &'static Page,
    events: Parser<'static>,
}

impl Reader {
    /// Reads up to the end of the element that is open, or of the page.
    fn blocks(&mut self) -> Vec<Block> {
        let mut blocks = Vec::new();
        // The items of a tight list have their words in no paragraph.
        let mut words = Words::new();
        while let Some(event) = self.events.next() {
            let inner = match event {
                Event::End(_) => break,
                Event::Start(Tag::Paragraph | Tag::BlockQuote(_) | Tag::HtmlBlock) => self.blocks(),
                Event::Start(Tag::Heading { level, .. }) => {
                    let words = self.words(&Span::default());
                    vec![Block::Heading { level, anchor: anchor(&plain(&words)), words }]
                }
                Event::Start(Tag::List(first)) => vec![Block::List { first, items: self.children(Self::blocks) }],
                Event::Start(Tag::CodeBlock(_)) => {
                    vec![Block::Code(plain(&self.words(&Span::default())).trim_end().to_owned())]
                }
                Event::Start(Tag::Table(_)) => vec![Block::Table(self.children(Self::row))],
                Event::Start(Tag::Image { dest_url, .. }) => {
                    let description = plain(&self.words(&Span::default()));
                    let picture = self.page.picture(&dest_url);
                    picture.map(|picture| Block::Picture { picture, description }).into_iter().collect()
                }
                inline => {
                    words.extend(self.spans(inline, &Span::default()));
                    continue;
                }
            };
            if !words.is_empty() {
                blocks.push(Block::Paragraph(std::mem::take(&mut words)));
            }
            blocks.extend(inner);
        }
        if !words.is_empty() {
            blocks.push(Block::Paragraph(words));
        }
        blocks
    }

    /// Reads each item of a list, each row of a table or each cell of a row.
    fn children<T>(&mut self, read: fn(&mut Self) -> T) -> Vec<T> {
        let mut children = Vec::new();
        while let Some(Event::Start(_)) = self.events.next() {
            children.push(read(self));
        }
        children
    }

    fn row(&mut self) -> Vec<Words> {
        self.children(|reader| reader.words(&Span::default()))
    }

    /// Reads the text up to the end of the element that is open.
    fn words(&mut self, style: &Span) -> Words {
        let mut words = Words::new();
        while let Some(event) = self.events.next() {
            if matches!(event, Event::End(_)) {
                break;
            }
            words.extend(self.spans(event, style));
        }
        words
    }

    fn spans(&mut self, event: Event, style: &Span) -> Words {
        let mut span = style.clone();
        match event {
            Event::Start(tag) => {
                match tag {
                    Tag::Strong => span.is_strong = true,
                    Tag::Emphasis => span.is_emphasised = true,
                    Tag::Link { dest_url, .. } => span.link = self.page.link(&dest_url),
                    _ => {}
                }
                return self.words(&span);
            }
            Event::Code(text) => (span.text, span.is_code) = (text.into_string(), true),
            Event::Text(text) => span.text = text.into_string(),
            Event::SoftBreak => span.text = " ".to_owned(),
            Event::HardBreak => span.text = "\n".to_owned(),
            _ => return Words::new(),
        }
        vec![span]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_tables_and_links_keep_their_shape() {
        static PAGE: Page = Page {
            path: "guide/example.md",
            markdown: "## The plant's `rules`, again\n\n3. See **[dates](dates.md#top)**\n   now.\n   - Inner\n\n\
                | a | b |\n|---|---|\n| | `x\\|y` |\n",
        };
        let blocks = parse(&PAGE);
        let [Block::Heading { anchor, .. }, Block::List { first: Some(3), items }, Block::Table(rows)] = &blocks[..]
        else {
            panic!("the blocks are not a heading, a list and a table");
        };
        assert_eq!(anchor, "the-plants-rules-again");
        let [Block::Paragraph(words), Block::List { first: None, .. }] = &items[0][..] else {
            panic!("the item is not a paragraph and a list");
        };
        assert_eq!(plain(words), "See dates now.");
        let link = words[1].link.as_ref().unwrap();
        assert_eq!((words[1].is_strong, link.page.path, link.anchor.as_deref()), (true, "guide/dates.md", Some("top")));
        let cells: Vec<Vec<String>> = rows.iter().map(|row| row.iter().map(|cell| plain(cell)).collect()).collect();
        assert_eq!(cells, [["a", "b"], ["", "x|y"]]);
    }
}
