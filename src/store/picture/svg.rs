//! Draws an SVG file from its own bytes. It reaches no other file, no font and no network.

use image::{DynamicImage, RgbaImage};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, ImageHrefResolver, Options, Resolvers, roxmltree};

use super::errors::{PictureError, PictureWarning};
use super::svg_work;

const MOST_NODES: u32 = 200_000;
/// Groups are drawn by recursion, on a thread with a small stack.
const DEEPEST: u32 = 64;

pub fn is_svg(text: &str) -> bool {
    text.trim_start().starts_with('<') && (text.contains("<svg") || text.contains(":svg"))
}

/// Draws it as large as fits into `room`, and tells what could not be drawn.
pub fn draw(text: &str, room: [u32; 2]) -> Result<(DynamicImage, Vec<PictureWarning>), PictureError> {
    let parsing = roxmltree::ParsingOptions { allow_dtd: true, nodes_limit: MOST_NODES, ..Default::default() };
    let document =
        roxmltree::Document::parse_with_options(text.trim_start(), parsing).map_err(|it| explain(it.into()))?;
    let image_href =
        ImageHrefResolver { resolve_data: Box::new(|_, _, _, _| None), resolve_string: Box::new(|_, _, _| None) };
    let options = Options { max_depth: DEEPEST, ..Options::default() };
    let tree = usvg::Tree::from_xmltree(&document, &options, &Resolvers { image_href }).map_err(explain)?;

    let size = tree.size();
    let scale = (room[0] as f32 / size.width()).min(room[1] as f32 / size.height());
    let [width, height] = [size.width(), size.height()].map(|side| ((side * scale).round() as u32).max(1));
    let mut pixmap = Pixmap::new(width.min(room[0]), height.min(room[1])).ok_or(PictureError::NoPixels)?;
    let transform = Transform::from_scale(scale, scale);
    if svg_work::is_too_much(&tree, transform, [pixmap.width(), pixmap.height()]) {
        return Err(PictureError::TooMuchWork);
    }
    resvg::render(&tree, transform, &mut pixmap.as_mut());
    let picture = RgbaImage::from_raw(pixmap.width(), pixmap.height(), pixmap.take_demultiplied());
    Ok((picture.ok_or(PictureError::NoPixels)?.into(), left_out(&document)))
}

fn explain(error: usvg::Error) -> PictureError {
    match error {
        // The library gives the same error for both limits.
        usvg::Error::ParsingFailed(roxmltree::Error::NodesLimitReached) | usvg::Error::ElementsLimitReached => {
            PictureError::TooManyParts { parts: MOST_NODES, depth: DEEPEST }
        }
        other => PictureError::Damaged { cause: other.to_string() },
    }
}

fn left_out(document: &roxmltree::Document) -> Vec<PictureWarning> {
    let is_one_of = |node: &roxmltree::Node, names: &[&str]| names.contains(&node.tag_name().name());
    let is_words = |node: roxmltree::Node| {
        node.is_text()
            && node.text().is_some_and(|text| !text.trim().is_empty())
            && node.ancestors().take(DEEPEST as usize).any(|it| is_one_of(&it, &["text", "flowRoot", "foreignObject"]))
    };
    let is_picture = |node: roxmltree::Node| {
        let links_out = node.attributes().any(|it| it.name() == "href" && !it.value().starts_with('#'));
        links_out && is_one_of(&node, &["image", "feImage", "use"])
    };
    let mut warnings = Vec::new();
    if document.descendants().any(is_words) {
        warnings.push(PictureWarning::TextLeftOut);
    }
    if document.descendants().any(is_picture) {
        warnings.push(PictureWarning::PictureLeftOut);
    }
    warnings
}
