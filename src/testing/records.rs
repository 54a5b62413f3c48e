//! A dairy's label with its product table, and virtual printers on loopback.

use std::path::Path;

use crate::families;
use crate::label::Label;
use crate::link::address::Address;
use crate::link::server;
use crate::message::Message;
use crate::printer::simulator::Simulator;
use crate::raster::font_registry::FontRegistry;
use crate::store::products::Catalogue;
use crate::testing::support::{label, noon};

pub const PRODUCTS: &str = "Item,Name,Days,GTIN\n00123,MILK,10,5012345678900\n00124,CREAM,21,5012345678917\n";

/// Its table gives the name and the shelf life, and the lot is typed.
pub fn dairy() -> Label {
    label("ax350i", &["{ask:name} {ask:lot}", "{date+{ask:days}d:DD/MM/YY}"])
}

pub const BEERS: &str = "Item,Beer,Days\nB1,PALE ALE,180\nB2,STOUT,365\nB3,HAZY IPA,90\nB4,PILSNER,270\n\
    B5,AMBER,180\nB6,PORTER,365\nB7,WHEAT,120\nB8,WINTER WARMER,540\n";

/// Its table gives the beer and the shelf life, and the batch is typed.
pub fn brewery(model: &str) -> Label {
    label(model, &["{ask:beer} {ask:batch}", "BB {batchdate+{ask:days}d:DD/MM/YY}"])
}

pub fn catalogue(folder: &Path, bytes: impl AsRef<[u8]>, label: &Label) -> Result<Catalogue, Message> {
    let path = folder.join("products.csv");
    std::fs::write(&path, bytes).unwrap();
    Catalogue::open(&path, label).map_err(Message::from)
}

/// A virtual printer on loopback, whose clock stands at [`noon`].
pub fn line(label: &Label) -> (Simulator, Address) {
    let family = families::model(&label.profile.model).unwrap().family;
    let (listener, address) =
        server::listen(&"tcp://127.0.0.1:0".parse().unwrap(), family.capabilities().wiring.serial).unwrap();
    let printer = Simulator::new(family.virtual_printer(&label.profile, &FontRegistry::default()).unwrap());
    printer.stop_clock(noon());
    let served = printer.clone();
    std::thread::spawn(move || served.serve(listener));
    (printer, address)
}

pub fn saved(name: &str, address: &Address, label: &Label) -> crate::store::settings::SavedPrinter {
    crate::store::settings::SavedPrinter::new(name.to_owned(), address.clone(), label.profile.clone())
}
