//! No part of a logo is lost in silence, and its height changes from its original.

use std::path::Path;

use image::{GrayImage, ImageFormat, Luma, Rgba, RgbaImage};

use super::pictures::{FLAG, encoded, flag, rows, with_file};
use crate::label::Label;
use crate::label::field::Content;
use crate::label::logo::Logo;
use crate::store::format1::label_digest;
use crate::store::label_file;
use crate::store::picture::{Made, Original, PictureWarning, resize};
use crate::testing::support::label;

/// Reads rows of `#` for black, `o` for the grey of orange and `.` for white, with 20 by 20 pixels for each.
fn picture(rows: &[&str]) -> Original {
    let grey = |x: u32, y: u32| match rows[y as usize / 20].as_bytes()[x as usize / 20] {
        b'#' => Luma([0]),
        b'o' => Luma([170]),
        _ => Luma([255]),
    };
    original(GrayImage::from_fn(20 * rows[0].len() as u32, 20 * rows.len() as u32, grey))
}

fn original(greys: GrayImage) -> Original {
    with_file(&encoded(&greys.into(), ImageFormat::Png), Original::read).unwrap()
}

fn made(file: &[u8], height: usize) -> Made {
    with_file(file, Original::read).unwrap().make(height, 1.0, None).unwrap()
}

fn with_logo(logo: Logo) -> Label {
    let mut label = label("ax350i", &["A"]);
    label.lines[0] = vec![Content::Logo(logo).into()];
    label
}

fn logo_of(label: &Label) -> &Logo {
    let Content::Logo(logo) = &label.lines[0][0].content else { panic!("it has no logo") };
    logo
}

#[test]
fn a_light_part_is_inked_or_else_reported() {
    let beside = picture(&["##..oo", "##..oo"]).make(2, 1.0, None).unwrap();
    assert_eq!((Vec::from(beside.dots), beside.warnings), (vec!["##..##".to_owned(); 2], vec![]));

    let around = picture(&["........", ".oooooo.", ".o#oooo.", ".oooooo.", "........"]).make(5, 1.0, None).unwrap();
    assert_eq!((Vec::from(around.dots)[2].as_str(), around.warnings), ("..#.....", vec![PictureWarning::PartLost]));

    let by_hand = picture(&["##..oo", "##..oo"]).make(2, 1.0, Some(Default::default())).unwrap();
    assert_eq!(by_hand.warnings, [PictureWarning::PartLost]);

    let colour = |x: u32| [[0, 0, 0, 255], [0; 4], [255; 4], [0; 4]][x as usize / 10];
    let two_inks = RgbaImage::from_fn(40, 10, |x, _| Rgba(colour(x)));
    assert_eq!(made(&encoded(&two_inks.into(), ImageFormat::Png), 5).warnings, [PictureWarning::WhitePartLost]);
}

#[test]
fn thin_lines_get_dots_and_a_blank_picture_is_refused() {
    let line = original(GrayImage::from_fn(90, 90, |_, y| Luma([if (44..46).contains(&y) { 0 } else { 255 }])));
    assert_eq!(Vec::from(line.make(3, 1.0, None).unwrap().dots), ["...", "###", "..."]);
    assert!(picture(&[".."]).make(7, 1.0, None).unwrap_err().contains("no dots"));
}

#[test]
fn what_an_svg_file_cannot_show_is_reported() {
    let folder = tempfile::tempdir().unwrap();
    let other = folder.path().join("other.svg");
    let svg = |inside: &str| format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1">{inside}</svg>"#);
    std::fs::write(&other, svg(r#"<rect width="2" height="1"/>"#)).unwrap();
    let linked = format!(r#"<image width="2" height="1" href="{}"/>"#, other.display());
    for (part, warning) in
        [("<text>BIO</text>", PictureWarning::TextLeftOut), (&linked, PictureWarning::PictureLeftOut)]
    {
        let made = made(svg(&format!(r#"<rect width="1" height="1"/>{part}"#)).as_bytes(), 1);
        assert_eq!((Vec::from(made.dots), made.warnings), (vec!["#.".to_owned()], vec![warning]));
        assert!(rows(svg(part).as_bytes(), 1).unwrap_err().contains("is left out"));
    }
}

#[test]
fn an_svg_file_that_asks_too_much_is_refused_before_it_is_drawn() {
    let svg = |inside: &str| format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 60">{inside}</svg>"#);
    let shape = |style: &str| format!(r#"<path d="M0 0H400V60H0z" {style}/>"#);
    let tens = |level| format!(r#"<g id="a{level}">{}</g>"#, format!(r##"<use href="#a{}"/>"##, level - 1).repeat(10));
    let blur = r#"<filter id="f"><feGaussianBlur stdDeviation="3"/></filter>"#.to_owned();
    let tile = format!(
        r#"<pattern id="p" width="20000" height="20000" patternUnits="userSpaceOnUse">{}</pattern>"#,
        shape("")
    );
    for (inside, words) in [
        ("<g>".repeat(5000) + &"</g>".repeat(5000), "nested more than 64 deep"),
        (shape(r#"id="a0""#) + &(1..=3).map(tens).collect::<String>() + &tens(3), "seconds to draw"),
        (blur + &shape(r#"filter="url(#f)""#).repeat(200), "seconds to draw"),
        (tile + &shape(r#"fill="url(#p)""#), "seconds to draw"),
        (shape(r#"stroke="red" stroke-width="50" stroke-dasharray="0.001""#), "seconds to draw"),
        (format!(r#"<g opacity="0.5">{0}{0}</g>"#, shape("")).repeat(200), "seconds to draw"),
    ] {
        let why = rows(svg(&inside).as_bytes(), 7).unwrap_err();
        assert!(why.contains("logo.png: ") && why.contains(words) && why.contains("PNG."), "{why}");
    }
}

#[test]
fn a_file_that_is_cut_off_is_refused() {
    let mut random = fastrand::Rng::with_seed(1);
    let noise = image::RgbImage::from_fn(64, 64, |_, _| image::Rgb([random.u8(..); 3])).into();
    for format in [ImageFormat::Jpeg, ImageFormat::Gif, ImageFormat::Tiff, ImageFormat::WebP, ImageFormat::Bmp] {
        let file = encoded(&noise, format);
        assert!(rows(&[&file[..], b"a camera's notes"].concat(), 64).is_ok(), "{format:?}");
        assert!(rows(&file[..file.len() * 3 / 4], 64).unwrap_err().contains("cut short"), "{format:?}");
    }
}

#[test]
fn a_saved_logo_is_scaled_from_its_original() {
    let original = picture(&["o.o.", ".o.o", "oooo", "oooo"]);
    let small = original.put_into(&Logo::sample(), &original.make(2, 1.0, None).unwrap(), 1.0);
    let text = label_file::to_text(&with_logo(small.clone())).unwrap();
    let reopened = label_file::from_text(&text).unwrap();
    assert!(text.contains("version: 2"));
    assert_eq!(Vec::from(resize(logo_of(&reopened), 4).unwrap().0.dots), ["#.#.", ".#.#", "####", "####"]);
    assert_eq!(label_digest(&reopened), label_digest(&with_logo(Logo { original: None, ..small })));

    let stored = label_file::load(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/logo-2.ron")).unwrap();
    assert_eq!(Vec::from(resize(logo_of(&stored), 3).unwrap().0.dots), FLAG);
}

#[test]
fn a_logo_without_an_original_is_scaled_from_its_dots() {
    let dots = made(&encoded(&flag([0, 0, 0, 255], [255; 4]), ImageFormat::Png), 3).dots;
    let tiny = resize(&Logo::sample().touched_up(dots), 2).unwrap().0;
    assert_eq!(Vec::from(resize(&tiny, 3).unwrap().0.dots), FLAG);
    assert_eq!(tiny.touched_up(Logo::sample().dots).original, None);
}

#[test]
fn a_photo_s_original_stays_small() {
    let mut random = fastrand::Rng::with_seed(2);
    let photo = original(GrayImage::from_fn(300, 200, |_, _| Luma([random.u8(..)])));
    let logo = photo.put_into(&Logo::sample(), &photo.make(20, 1.0, None).unwrap(), 1.0);
    assert!(label_file::to_text(&with_logo(logo.clone())).unwrap().len() < 70_000);
    assert_eq!(resize(&logo, 40).unwrap().0.dots.width(), 60);
}
