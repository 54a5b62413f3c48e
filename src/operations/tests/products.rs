//! The library's products: importing, approving and sending them, and replacing a printer.

use tempfile::TempDir;

use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::products::{Product, TableOptions};
use crate::message::Message;
use crate::operations::library::{self, NewRevision, Overlap};
use crate::operations::products::{self, ApprovedProducts};
use crate::operations::replacement::{self, NewPrinter};
use crate::operations::target::Target;
use crate::operations::{self, Context, DownloadRequest};
use crate::plant::library::{Filter, State};
use crate::plant::products::file::{self, ColumnRole, Mapping};
use crate::plant::products::import::ImportPlan;
use crate::plant::products::search::{self, ProductQuery};
use crate::plant::products::{ProductRecord, ProductSpec, ProductState, in_use, labels, read};
use crate::plant::{PlantError, verify};
use crate::store::Home;
use crate::store::settings::SavedPrinter;
use crate::testing::records::{dairy, line, saved};
use crate::testing::support::{change_printers, context, ended, label, noon, order, read_log};

/// The GTINs are widely published examples.
pub const FILE: &str = "Item,name,gtin,lines,label:pot,Days\n\
    9,MILK,5012345678900,Line 1,POT,18\n\
    10,CREAM,4006381333931,\"Line 1, Line 2\",pot,21\n";

pub fn pot() -> Label {
    Label { name: "POT".to_owned(), ..dairy() }
}

pub fn add_approved(context: &Context, label: Label) {
    let name = label.name.clone();
    library::add(context, &NewRevision { label, note: String::new(), submits: true, overlap: Overlap::Add })
        .unwrap()
        .unwrap();
    library::approve(context, &library::review(context, &name, None, &[]).unwrap(), &[], "Checked").unwrap();
}

struct Dairy {
    folder: TempDir,
    context: Context,
}

impl Dairy {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let context = context(&Home(folder.path().join("home"))).signed("QA");
        add_approved(&context, pot());
        Self { folder, context }
    }

    fn approved() -> Self {
        let dairy = Self::new();
        dairy.import(FILE);
        assert_eq!(dairy.approve(&["9", "10"]).count, 2);
        dairy
    }

    fn import_with(&self, text: &str, roles: &[(&str, &str)]) -> Result<ImportPlan, PlantError> {
        let path = self.folder.path().join("products.csv");
        std::fs::write(&path, text).unwrap();
        let table = file::open(&path, &TableOptions::default()).unwrap();
        let mut mapping = Mapping::usual(&table);
        for (heading, role) in roles {
            mapping.set(table.column(heading).unwrap(), role.parse::<ColumnRole>().unwrap());
        }
        products::import(&self.context, &table, &mapping, "")
    }

    fn import(&self, text: &str) -> ImportPlan {
        self.import_with(text, &[]).unwrap()
    }

    fn product(&self, key: &str) -> ProductRecord {
        self.context.plant.read(|database| read::one(database, read::find(database, key)?)).unwrap()
    }

    fn review(&self, keys: &[&str]) -> products::Review {
        products::review(&self.context, &keys.iter().map(|key| self.product(key).id).collect::<Vec<_>>()).unwrap()
    }

    fn approve(&self, keys: &[&str]) -> ApprovedProducts {
        products::approve(&self.context, &self.review(keys), "Checked").unwrap()
    }

    fn pick(&self, key: &str) -> Result<Product, PlantError> {
        self.context.plant.read(|database| in_use::pick(database, key, &pot())).map(Option::unwrap)
    }

    fn search(&self, text: &str) -> Vec<String> {
        let query = ProductQuery { text: text.to_owned(), state: None };
        let found = self.context.plant.read(|database| read::load(database, &search::search(database, &query)?));
        found.unwrap().into_iter().map(|product| product.spec.number).collect()
    }
}

#[test]
fn the_approved_revision_stays_in_use_until_its_successor_is_approved() {
    let dairy = Dairy::approved();
    assert_eq!(dairy.import(FILE).counts().english(), "0 new, 0 changed, 2 unchanged, 0 left out");
    let plan = dairy.import(&FILE.replace(",18", ",180"));
    assert!(plan.products[0].warnings[0].contains("jumps from 18 days to 180 days"));
    assert_eq!((dairy.product("9").state, dairy.product("10").state), (ProductState::Awaiting, ProductState::Approved));
    assert_eq!(dairy.pick("9").unwrap().row["days"], "18");
    assert!(dairy.review(&["9"]).products[0].jumps[0].contains("180 days"));
    dairy.approve(&["9"]);
    let milk = dairy.pick("]E05012345678900").unwrap();
    assert_eq!((&*milk.row["days"], &*milk.row["name"], milk.revision), ("180", "MILK", Some(2)));
    assert!(dairy.import(&FILE.replace(",18", ",6m")).products[0].warnings.is_empty());

    let history = dairy.context.plant.read(|database| read::history(database, read::find(database, "9")?)).unwrap();
    let states: Vec<_> = history.iter().map(|revision| revision.state).collect();
    assert_eq!(states, [ProductState::Awaiting, ProductState::Approved, ProductState::Replaced]);
    assert!(dairy.context.plant.write(|change| change.execute("UPDATE product_revisions SET note = ''", &[])).is_err());
    assert!(dairy.context.plant.read(verify::check).unwrap().is_empty());
    dairy.context.plant.write(|change| change.execute("UPDATE approved_products SET revision = 1", &[])).unwrap();
    assert!(dairy.context.plant.read(verify::check).unwrap()[0].contains("not what was approved"));
}

#[test]
fn a_bad_row_is_named_and_stops_no_other() {
    let dairy = Dairy::approved();
    let rows = [
        ("11,A,5012345678901,,POT,5", "would end in 0"),
        ("12,B,05012345678900,,POT,5", "belongs to the product \"9 MILK\""),
        ("13,C,5.01235E+12,,POT,5", "shortened"),
        ("14,D,,,LID,5", "no label called \"LID\""),
        ("15,E,,,POT,", "is empty"),
        ("16,F,,,POT,5", "stands in rows 7 and 8"),
        ("16,G,,,POT,5", "stands in rows 7 and 8"),
        ("17,H,36000291452,,POT,5", "has 11 digits"),
        ("18,I,,Line 1,Line 2,POT,5", "more cells"),
        ("19,J,96385074,,POT,5", "\"20 K\""),
        ("20,K,96385074,,POT,5", "\"19 J\""),
        ("Total,,,,,", "nothing but a number"),
    ];
    let text: String = rows.iter().map(|(row, _)| format!("{row}\n")).collect();
    let plan = dairy.import(&format!("Item,name,gtin,lines,label:pot,Days\n{text}21,L,0 36000 29145 2,,POT,5.0\n"));
    assert_eq!(plan.refused.len(), rows.len());
    for ((number, why), (_, expected)) in plan.refused.iter().zip(rows) {
        assert!(why.contains(expected) && why.contains(format!("row {number}")), "{why}");
    }
    assert_eq!(dairy.search(""), ["9", "10", "21"]);
    assert_eq!(dairy.product("036000291452").spec.values["Days"], "5");
}

#[test]
fn a_file_changes_only_what_it_has_columns_for() {
    let dairy = Dairy::approved();
    let roles = [("Nr", "number"), ("Text", "name"), ("MHD", "value:days"), ("Price", "ignore")];
    dairy.import_with("Price;Text;Nr;MHD\n1,20;WHOLE MILK;9;19\n", &roles).unwrap();
    let (old, new) = (dairy.product("9").in_use.unwrap().1, dairy.product("9").spec);
    let values = [("Days".to_owned(), "19".to_owned())].into();
    assert_eq!(new, ProductSpec { name: "WHOLE MILK".to_owned(), values, ..old });
    assert!(dairy.import("Item,name\n009,OTHER\n").products[0].warnings[0].contains("the library has \"9\""));
    assert!(dairy.import_with("Item,days,DAYS\n9,1,2\n", &[]).is_err_and(|error| error.contains("mean the same")));
}

#[test]
fn swapped_gtins_are_approved_together_or_not_at_all() {
    let dairy = Dairy::approved();
    assert_eq!(dairy.import("Item,gtin\n9,4006381333931\n10,5012345678900\n").products.len(), 2);
    assert!(dairy.approve(&["9"]).refused[0].1.contains("still in use for the product \"10 CREAM\""));
    assert_eq!(dairy.pick("5012345678900").unwrap().name, "MILK");
    assert_eq!(dairy.approve(&["9", "10"]).count, 2);
    assert_eq!(dairy.pick("5012345678900").unwrap().name, "CREAM");
}

#[test]
fn only_what_was_reviewed_and_suits_its_labels_is_approved() {
    let dairy = Dairy::new();
    dairy.import(&format!("{FILE}11,QUARK,,,POT,soon\n"));
    let review = dairy.review(&["9", "10", "11"]);
    assert!(products::approve(&dairy.context, &review, " ").is_err());
    let cream = dairy.product("10");
    let named = |name: &str| ProductSpec { name: name.to_owned(), ..cream.spec.clone() };
    products::save(&dairy.context, Some((cream.id, 1)), &named("SOUR CREAM"), "").unwrap();
    let late = products::save(&dairy.context, Some((cream.id, 1)), &named("DOUBLE CREAM"), "");
    assert!(late.is_err_and(|error| error.contains("QA has saved revision 2")));
    let ApprovedProducts { count, refused } = products::approve(&dairy.context, &review, "Checked").unwrap();
    assert_eq!(count, 1);
    assert!(refused[0].1.contains("meanwhile") && refused[1].1.contains("On the label \"POT\""), "{refused:?}");
    assert!(dairy.pick("9").is_ok() && dairy.pick("10").is_err() && dairy.pick("11").is_err());
}

#[test]
fn products_and_their_labels_are_found_and_survive_a_rename() {
    let dairy = Dairy::approved();
    assert_eq!(dairy.search("line cre"), ["10"]);
    assert_eq!(dairy.search("]d20105012345678900"), ["9"]);
    assert!(dairy.search("%").is_empty());
    library::rename(&dairy.context, "POT", "CUP").unwrap();
    let found = |words: &str| {
        library::search(&dairy.context.plant, &Filter { words: words.to_owned(), ..Filter::default() }).unwrap().0
    };
    assert!(found("4006381333931")[0].name == "CUP" && found("butter").is_empty());
    let cup = library::get(&dairy.context.plant, "CUP", None).unwrap().label;
    assert!(dairy.context.plant.read(|database| in_use::pick(database, "9", &cup)).unwrap().is_some());
    let uses = dairy.context.plant.read(|database| labels::uses(database, &[cup.id()])).unwrap();
    assert_eq!(uses[&cup.id()].words().english(), "2 products · Line 1, Line 2");
}

#[test]
fn an_approved_only_printer_takes_only_the_approved_values() {
    let (dairy, (_printer, address)) = (Dairy::approved(), line(&pot()));
    let printer = SavedPrinter { approved_only: true, line: "Line 2".to_owned(), ..saved("Pots", &address, &pot()) };
    change_printers(&dairy.context.home, |all| all.put(printer.clone())).unwrap();
    let send = |label: Label, product: Option<Product>, values: &[(&str, &str)]| {
        let mut batch = Batch::starting(noon());
        if let Some(product) = product {
            batch.take_product(product);
        }
        batch.answers.extend(values.iter().chain(&[("lot", "L1")]).map(|(a, b)| (a.to_string(), b.to_string())));
        let request = DownloadRequest { batch, ..order(&label, Target::saved(&printer)) };
        let outcome = ended(operations::download(&request, &dairy.context));
        if outcome.verdict.is_success() { Message::default() } else { outcome.text }
    };
    let (cream, typed) = (dairy.pick("10").unwrap(), [("name", "CREAM"), ("days", "210")]);
    assert!(send(pot(), None, &typed).contains("Pick an approved one"));
    assert!(send(Label { name: "COPY".to_owned(), ..pot() }, None, &typed).contains("Pick an approved one"));
    let mut forged = cream.clone();
    forged.row.insert("days".to_owned(), "210".to_owned());
    assert!(send(pot(), Some(forged), &[]).contains("approved with the value \"21\""));
    assert!(send(pot(), dairy.pick("9").ok(), &[]).contains("stands at \"Line 2\""));
    assert_eq!(send(pot(), Some(cream.clone()), &[]), Message::default());
    let logged = dairy.context.plant.read(|database| database.all::<String>("SELECT body FROM events", &[])).unwrap();
    assert!(logged.iter().any(|line| line.contains(r#""key":"10","name":"CREAM","revision":1"#)));
    assert!(read_log(&dairy.context.home).gaps.is_empty());

    products::withdraw(&dairy.context, dairy.product("10").id, "Recall").unwrap();
    assert!(send(pot(), Some(cream), &[]).contains("No approved product"));
}

#[test]
fn a_restore_does_not_undo_a_withdrawal() {
    let dairy = Dairy::approved();
    if dairy.context.plant.server().unwrap().is_some() {
        return;
    }
    let file = dairy.folder.path().join("backup");
    operations::database::back_up(&dairy.context, &file, &[]).unwrap();
    products::withdraw(&dairy.context, dairy.product("9").id, "Recall").unwrap();
    operations::database::restore(&dairy.context, &file).unwrap();
    assert!(dairy.pick("9").is_err() && dairy.pick("10").is_ok());
}

#[test]
fn replacing_a_printer_converts_its_labels_for_review() {
    let dairy = Dairy::approved();
    let address = "tcp://127.0.0.1:9".parse().unwrap();
    let at =
        |name: &str, position: &str| SavedPrinter { position: position.to_owned(), ..saved(name, &address, &pot()) };
    change_printers(&dairy.context.home, |all| all.printers = vec![at("Pots", "pot"), at("Cases", "case")]).unwrap();
    for (name, printer) in [("CASE", "Cases"), ("LID", "Pots")] {
        let plain = Label { name: name.to_owned(), printers: vec![printer.to_owned()], ..label("ax350i", &[name]) };
        add_approved(&dairy.context, plain);
    }
    let new = NewPrinter { model: "vj1880".to_owned(), ..NewPrinter::default() };
    let plan = replacement::plan(&dairy.context, "Pots", &new).unwrap();
    assert_eq!(plan.labels.iter().map(|label| &*label.name).collect::<Vec<_>>(), ["LID", "POT"]);
    replacement::save(&dairy.context, &plan, &[]).unwrap();
    let history = library::history(&dairy.context.plant, "POT").unwrap().label;
    assert_eq!((history.in_use, history.newest, history.state), (Some(1), 2, State::Awaiting));
    assert_eq!(library::get(&dairy.context.plant, "POT", None).unwrap().label.profile.model, "vj1880");
    assert!(replacement::save(&dairy.context, &plan, &[]).is_err());
    assert!(replacement::plan(&dairy.context, "Pots", &new).unwrap().labels.is_empty());
}
