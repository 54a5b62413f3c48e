//! Picture files on their way to dots.

use std::io::Cursor;

use image::{DynamicImage, GrayImage, ImageEncoder, ImageFormat, Luma, Rgba, RgbaImage};

use crate::label::field::FieldId;
use crate::label::logo::Picture;
use crate::message::Message;
use crate::printer::print::{Mark, Print, Scale};
use crate::raster::bitmap::Bitmap;
use crate::store::FileError;
use crate::store::picture::{Original, Photo, Tone, read_in_colour};
use crate::testing::support::bytes;

pub const FLAG: [&str; 3] = ["###.", "##..", "#..."];

/// [`FLAG`] with 8 by 8 pixels for each dot.
pub fn flag(ink: [u8; 4], paper: [u8; 4]) -> DynamicImage {
    RgbaImage::from_fn(32, 24, |x, y| Rgba(if x / 8 + y / 8 < 3 { ink } else { paper })).into()
}

pub fn encoded(picture: &DynamicImage, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    picture.write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn with_file<T>(content: &[u8], read: impl FnOnce(&std::path::Path) -> T) -> T {
    let file = tempfile::NamedTempFile::with_suffix("logo.png").unwrap();
    std::fs::write(&file, content).unwrap();
    read(file.path())
}

pub fn rows(content: &[u8], height: u16) -> Result<Vec<String>, Message> {
    with_file(content, |path| {
        let made = Original::read(path)?.make(height.into(), 1.0, None);
        Ok(made.map_err(|why| FileError::new(path, why))?.dots.into())
    })
}

/// One bit a pixel, with the palette white then black, and its rows from the bottom.
fn paletted_bmp(size: &str) -> Vec<u8> {
    bytes(&format!(
        "42 4D 4A 00 00 00 00 00 00 00 3E 00 00 00 28 00 00 00 {size} 01 00 01 00 00 00 00 00 0C 00 00 00 00 00 00 00 \
         00 00 00 00 02 00 00 00 00 00 00 00 FF FF FF 00 00 00 00 00 80 00 00 00 C0 00 00 00 E0 00 00 00"
    ))
}

#[test]
fn every_kind_of_file_gives_the_same_dots() {
    let plain = flag([0, 0, 90, 255], [255; 4]);
    for (kind, file) in [
        ("PNG", encoded(&plain, ImageFormat::Png)),
        ("16 bits", encoded(&plain.to_rgb16().into(), ImageFormat::Png)),
        ("transparent black", encoded(&flag([0, 0, 0, 255], [0; 4]), ImageFormat::Png)),
        ("white on transparent", encoded(&flag([255; 4], [0; 4]), ImageFormat::Png)),
        ("JPEG", encoded(&plain.to_rgb8().into(), ImageFormat::Jpeg)),
        ("BMP", encoded(&plain, ImageFormat::Bmp)),
        ("GIF", encoded(&plain, ImageFormat::Gif)),
        ("TIFF", encoded(&plain, ImageFormat::Tiff)),
        ("WebP", encoded(&plain, ImageFormat::WebP)),
        (
            "SVG",
            br#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><path d="M0 0h3v1h-1v1h-1v1h-1z"/></svg>"#
                .to_vec(),
        ),
        ("orange", encoded(&flag([255, 153, 0, 255], [255; 4]), ImageFormat::Png)),
        ("yellow JPEG", encoded(&flag([255, 255, 0, 255], [255; 4]).to_rgb8().into(), ImageFormat::Jpeg)),
        ("yellow on transparent", encoded(&flag([255, 255, 0, 255], [0; 4]), ImageFormat::Png)),
        ("pale yellow", encoded(&flag([255, 255, 190, 255], [255; 4]), ImageFormat::Png)),
        ("black on dark grey", encoded(&flag([0, 0, 0, 255], [90, 90, 90, 255]), ImageFormat::Png)),
        ("paletted", paletted_bmp("04 00 00 00 03 00 00 00")),
    ] {
        assert_eq!(rows(&file, 3).expect(kind), FLAG, "{kind}");
    }
}

#[test]
fn a_photo_is_turned_as_its_exif_says() {
    let (mut file, stored) = (Vec::new(), flag([0, 0, 0, 255], [255; 4]).to_luma8());
    let mut encoder = image::codecs::jpeg::JpegEncoder::new(&mut file);
    // Orientation 6: a quarter turn clockwise.
    encoder
        .set_exif_metadata(bytes("4D 4D 00 2A 00 00 00 08 00 01 01 12 00 03 00 00 00 01 00 06 00 00 00 00 00 00"))
        .unwrap();
    encoder.write_image(&stored, 32, 24, image::ExtendedColorType::L8).unwrap();
    assert_eq!(rows(&file, 4).unwrap(), ["###", ".##", "..#", "..."]);
}

#[test]
fn a_grey_is_all_or_nothing_by_threshold_and_a_share_of_the_dots_by_dithering() {
    let file = encoded(&GrayImage::from_pixel(40, 40, Luma([191])).into(), ImageFormat::Png);
    let original = with_file(&file, Original::read).unwrap();
    let inked = |dots: Picture| Vec::from(dots).concat().matches('#').count();
    let count = |threshold, dither, negative| {
        inked(original.dots(40, 40, Tone { threshold, dither, negative, lightest_ink: 0 }).unwrap())
    };
    assert_eq!([count(191, false, false), count(192, false, false), count(128, false, true)], [0, 1600, 1600]);
    assert!((370..430).contains(&count(128, true, false)));
}

#[test]
fn a_logo_of_one_row_or_column_can_be_dithered() {
    let file = encoded(&GrayImage::from_pixel(40, 40, Luma([128])).into(), ImageFormat::Png);
    let original = with_file(&file, Original::read).unwrap();
    for (width, height) in [(1, 1), (1, 20), (20, 1)] {
        let dots = original.dots(width, height, Tone { dither: true, ..Tone::default() }).unwrap();
        assert_eq!((dots.width(), dots.height()), (width, height));
        let inked = Vec::from(dots).concat().matches('#').count();
        assert!(width == height || (6..=14).contains(&inked), "{width} by {height}: {inked}");
    }
}

#[test]
fn dot_art_keeps_its_edges_when_one_side_shrinks_and_the_other_grows() {
    let art = GrayImage::from_fn(3, 4, |x, y| Luma([if (x + y / 2) % 2 == 0 { 0 } else { 255 }]));
    let original = with_file(&encoded(&art.into(), ImageFormat::Png), Original::read).unwrap();
    let tone = Tone { threshold: 1, ..Tone::default() };
    assert_eq!(Vec::from(original.dots(9, 2, tone).unwrap()), ["###...###", "...###..."]);
}

#[test]
fn margins_are_trimmed_and_proportions_kept_on_narrow_dots() {
    let framed =
        GrayImage::from_fn(50, 50, |x, y| Luma([if (10..30).contains(&x) && (5..15).contains(&y) { 0 } else { 255 }]));
    let trimmed = with_file(&encoded(&framed.into(), ImageFormat::Png), Original::read).unwrap().trimmed();
    assert_eq!([trimmed.width_at(7, 1.0), trimmed.width_at(7, 0.5)], [14, 28]);
    assert_eq!(Vec::from(trimmed.dots(4, 2, Tone::default()).unwrap()), ["####"; 2]);
}

#[test]
fn bad_files_are_named_with_a_remedy() {
    let sound = encoded(&flag([0, 0, 0, 255], [255; 4]), ImageFormat::Png);
    for (file, height, words) in [
        (paletted_bmp("10 27 00 00 10 27 00 00"), 7, "has 10000 by 10000 pixels"),
        (sound[..60].to_vec(), 7, "damaged or cut short"),
        (b"<html/>".to_vec(), 7, "no PNG, SVG"),
        (Vec::new(), 7, "no PNG, SVG"),
        (sound.clone(), 301, "Choose another height"),
        (sound.clone(), 0, "Choose another height"),
    ] {
        let why = rows(&file, height).unwrap_err();
        assert!(why.contains("logo.png: ") && why.contains(words), "{why}");
    }
    assert_eq!(rows(&sound, 300).unwrap().len(), 300);
}

#[test]
fn a_photo_and_an_artwork_have_limits_of_their_own() {
    let photo = |file: &[u8]| Message::from(with_file(file, Photo::read).unwrap_err());
    let artwork = |file: &[u8]| Message::from(with_file(file, read_in_colour).unwrap_err());
    let huge = paletted_bmp("10 27 00 00 10 27 00 00");
    assert!(photo(&huge).contains("limit is 64 million") && artwork(&huge).contains("limit is 25 million"));
    let jpeg = encoded(&flag([0, 0, 0, 255], [255; 4]).to_rgb8().into(), ImageFormat::Jpeg);
    for (file, words) in [(&jpeg[..jpeg.len() - 20], "cut short"), (b"\0\0\0\x18ftypheic", "as JPEG or PNG")] {
        assert!(photo(file).contains(words) && artwork(file).contains(words), "{}", photo(file));
    }
}

#[test]
fn an_exported_code_is_solid_where_text_has_gaps_between_its_dots() {
    let (id, folder) = (FieldId::default(), tempfile::tempdir().unwrap());
    let (block, path) = (Bitmap::from_fn(4, 4, |_, _| true), folder.path().join("print.png"));
    let mut print = Print::blank(4, Scale { x: 0.4, y: 0.4 });
    print.marks.push(Mark::new(Some(id), 0, 0, block));
    for solid in [vec![], vec![id]] {
        print.solid = solid;
        crate::export::picture::save(&path, &print).unwrap();
        // Four dots meet in the middle.
        let picture = image::open(&path).unwrap().into_luma8();
        let middle = picture[(picture.width() / 2, picture.height() / 2)][0];
        assert_eq!(middle == 0, !print.solid.is_empty());
    }
}
