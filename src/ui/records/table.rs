//! The dialog that ties a product table to the label.

use std::path::PathBuf;

use eframe::egui::{Context, Label as Text, Ui};

use super::super::app::App;
use super::super::files::picker::Wanted;
use super::super::form;
use super::super::icon::Icon;
use super::latest::Latest;
use crate::editor::Edit;
use crate::label::Label;
use crate::label::problem::Problems;
use crate::label::products::Products;
use crate::message::text;
use crate::store::FileError;
use crate::store::products::{self, Catalogue};
use crate::store::table::Table;
use crate::ui::words::count;
use crate::worker::Queue;

#[derive(Clone, Copy)]
enum Answer {
    Done,
    Choose,
    Detach,
}

pub fn open(app: &mut App) {
    if app.tab().label().products.is_none() {
        return choose(app);
    }
    // It is read on its own, since its columns are needed most when the label's no longer fit them.
    let table = Latest::default();
    app.ask(move |ctx, app| show(ctx, app, &table));
}

fn choose(app: &mut App) {
    let id = app.tab().id;
    app.pick(Wanted::open("Choose the product table", &["xlsx", "csv", "tsv", "txt"]), move |app, path| {
        let Some(tab) = app.tabs.iter().find(|tab| tab.id == id) else { return };
        let (label, file) = (tab.label().clone(), tab.origin.as_ref().map(|origin| origin.0.clone()));
        let read = move || {
            let table = Catalogue::table(&path, &label)?;
            let mut columns = label.products.clone().unwrap_or_default().columns;
            columns.retain(|_, column| table.column(column).is_ok());
            products::complete(&mut columns, &table, &label)?;
            Ok::<_, FileError>(Products { file: products::refer(&path, file.as_deref()), columns })
        };
        app.background(Queue::Table, read, move |app, tie| match (tie, app.tabs.iter().position(|tab| tab.id == id)) {
            (Err(error), _) => app.complain("The table did not open", error),
            (Ok(products), Some(index)) => {
                app.current = index;
                set(app, Some(products));
                open(app);
            }
            (Ok(_), None) => {}
        });
    });
}

fn set(app: &mut App, products: Option<Products>) {
    let tab = app.tab_mut();
    if tab.label().products != products {
        let label = Label { products, ..tab.label().clone() };
        // What was typed before must not pass for a product's answer.
        tab.batch.answers.retain(|name, _| !label.table_answers(name));
        tab.batch.drop_product();
        tab.editor.apply(&Edit::replace(text!("change to the product table"), label));
    }
}

fn show(ctx: &Context, app: &mut App, table: &Latest<PathBuf, Result<Table, FileError>>) -> bool {
    let label = app.tab().label().clone();
    let Some(mut tie) = label.products.clone() else { return false };
    let path = products::locate(&tie, app.tab().origin.as_ref().map(|origin| &*origin.0));
    let (wanted, problems) = (label.clone(), app.row_problems());
    let table = table.get(app, Queue::Table, path.clone(), move |path| Catalogue::table(path, &wanted));
    let answer = form::dialog(ctx, "Product table", 620.0, Answer::Done, |ui| {
        ui.add(Text::new(path.display().to_string()).truncate());
        match table.as_ref().map(|known| &*known.value) {
            None => form::hint(ui, "Reading it…"),
            Some(Err(error)) => form::notice(ui, Icon::Error, error.to_string()),
            Some(Ok(table)) => {
                columns(ui, table, &label, &mut tie);
                form::section(ui, "Every row, checked for today");
                match (app.catalogue(), problems) {
                    _ if tie.columns.is_empty() => form::notice(ui, Icon::Warning, "Choose a column for a prompt."),
                    (Some(Err(error)), _) => form::notice(ui, Icon::Error, error.to_string()),
                    (_, Some(problems)) => list(ui, &problems, &path, "No row has a problem."),
                    _ => form::hint(ui, "Checking…"),
                }
            }
        }
        let answers =
            [("Done", Answer::Done), ("Choose another table…", Answer::Choose), ("Use no table", Answer::Detach)];
        form::buttons(ui, answers)
    });
    let useless = answer.is_some() && tie.columns.is_empty();
    set(app, Some(tie).filter(|_| !useless && !matches!(answer, Some(Answer::Detach))));
    if let Some(Answer::Choose) = answer {
        choose(app);
    }
    answer.is_none()
}

fn columns(ui: &mut Ui, table: &Table, label: &Label, tie: &mut Products) {
    let sheet = table.sheet.as_ref().map(|sheet| format!(" on the sheet {sheet:?}")).unwrap_or_default();
    let (products, key) = (count(table.rows_by_key().len(), "product"), table.name(table.key_column()));
    form::hint(ui, format!("{products}{sheet}. The first column, {key:?}, is the number that picks one."));
    form::section(ui, "Which column fills in each prompt");
    form::scroll(180.0).id_salt("columns").show(ui, |ui| {
        for name in label.asked() {
            let stated = tie.columns.get(name);
            let found = stated.and_then(|column| table.column(column).ok());
            let mut chosen = found.map(|column| table.name(column).to_owned()).or(stated.cloned());
            let names = table.columns().map(|column| (Some(table.name(column).to_owned()), table.name(column)));
            let entries = [(None, "None: ask at each download")].into_iter().chain(names);
            let title = label.prompts.get(name).map_or(name, |prompt| prompt.title(name));
            let changed = form::row(ui, title, |ui| {
                let changed = form::choice(ui, &format!("Column for {title}"), 250.0, &mut chosen, entries);
                if let Some((column, row)) = found.zip(table.rows_by_key().first()) {
                    form::hint(ui, format!("such as {:.24}", table.text(*row, column)));
                }
                changed
            });
            if changed {
                tie.columns.remove(name);
                tie.columns.extend(chosen.map(|column| (name.to_owned(), column)));
            }
        }
    });
}

/// With the table's folder left out of each, since they all have the same.
pub fn list(ui: &mut Ui, problems: &Problems, table: &std::path::Path, when_none: &str) {
    if problems.iter().next().is_none() {
        return form::notice(ui, Icon::Good, when_none);
    }
    let (whole, name) = (table.display().to_string(), table.file_name().unwrap_or_default().to_string_lossy());
    form::well(ui, |ui| {
        form::scroll(150.0).id_salt("rows").show(ui, |ui| {
            for problem in problems.iter() {
                form::notice(ui, Icon::from(problem.severity), problem.text.to_string().replacen(&whole, &name, 1));
            }
        });
    });
}
