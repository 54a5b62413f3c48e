//! The picture of the pack's artwork, which is read in the background.

use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{ColorImage, TextureHandle, TextureOptions};

use crate::label::pack::{Artwork, Millimetres};
use crate::store::{FileError, artwork};
use crate::ui::state::{AppContext, Latest};
use crate::ui::widgets::TILE;
use crate::worker::Queue;

type Read = Result<ColorImage, FileError>;

#[derive(Default)]
pub struct ArtworkPicture {
    /// The key is the file as the label names it, and the label's own file.
    latest: Latest<(String, Option<PathBuf>), Read>,
    texture: Option<(Arc<Read>, TextureHandle)>,
}

fn read((file, label_file): &(String, Option<PathBuf>)) -> Read {
    let pixels = artwork::read(&Artwork { file: file.clone(), width: Millimetres(1.0) }, label_file.as_deref())?;
    let mut picture = image::DynamicImage::from(pixels);
    if picture.width().max(picture.height()) > TILE as u32 {
        picture = picture.thumbnail(TILE as u32, TILE as u32);
    }
    let pixels = picture.into_rgba8();
    Ok(ColorImage::from_rgba_unmultiplied([pixels.width() as usize, pixels.height() as usize], &pixels))
}

impl ArtworkPicture {
    /// It is `None` for a pack without artwork, and while the picture is being read.
    pub fn get(&mut self, cx: &AppContext) -> Option<Result<TextureHandle, FileError>> {
        let artwork = cx.tab().label().pack.artwork.as_ref()?;
        let key = (artwork.file.clone(), cx.tab().path().map(PathBuf::from));
        let known = self.latest.get(&cx.tasks, Queue::Picture, key, read).filter(|known| known.is_current)?;
        let picture = match &*known.value {
            Ok(picture) => picture,
            Err(error) => return Some(Err(error.clone())),
        };
        self.texture.take_if(|(source, _)| !Arc::ptr_eq(source, &known.value));
        let load = || (known.value.clone(), cx.egui.load_texture("artwork", picture.clone(), TextureOptions::LINEAR));
        Some(Ok(self.texture.get_or_insert_with(load).1.clone()))
    }
}
