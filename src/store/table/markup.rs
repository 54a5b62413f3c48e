//! What calamine does not tell of a workbook, read from its XML: hidden rows, and formulas that have no result.

use std::collections::HashSet;
use std::error::Error;
use std::io::{BufReader, Cursor};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use zip::ZipArchive;

use super::grid::MOST_ROWS;

pub type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;
pub type Parsed<T> = Result<T, Box<dyn Error + Send + Sync>>;

/// Rows are counted from 1 and columns from 0, as in a grid.
#[derive(Default)]
pub struct SheetMarks {
    pub hidden_rows: Vec<u32>,
    pub uncalculated: HashSet<(u32, usize)>,
}

/// Where an XLSX workbook keeps its sheets, and how far the results of its formulas can be trusted.
pub struct XlsxIndex {
    /// Each sheet's name, and its part of the archive.
    parts: Vec<(String, String)>,
    /// Programs that write formulas without working them out put a 0 in the result's place. They ask for a
    /// calculation on opening, or say nothing about calculating.
    zero_stands_in: bool,
}

impl XlsxIndex {
    pub fn read(archive: &mut Archive) -> Parsed<Self> {
        let roots = relationships(archive, "").unwrap_or_default();
        let workbook = roots.into_iter().find(|link| link.kind.ends_with("/officeDocument"));
        let workbook = workbook.map_or("xl/workbook.xml".to_owned(), |link| link.target);
        let links = relationships(archive, &workbook)?;
        let mut index = Self { parts: Vec::new(), zero_stands_in: true };
        each_element(archive, &workbook, |element| match element.local_name().as_ref() {
            "sheet" => {
                let id = attribute(element, "id");
                let part = links.iter().find(|link| Some(&link.id) == id.as_ref()).map(|link| link.target.clone());
                index.parts.extend(attribute(element, "name").zip(part));
            }
            "calcPr" => index.zero_stands_in = is_on(element, "fullCalcOnLoad"),
            _ => {}
        })?;
        Ok(index)
    }

    pub fn marks(&self, archive: &mut Archive, sheet: &str) -> Parsed<SheetMarks> {
        let Some((_, part)) = self.parts.iter().find(|(name, _)| name == sheet) else {
            return Err(zip::result::ZipError::FileNotFound.into());
        };
        let mut marks = SheetMarks::default();
        let (mut row, mut next_column) = (0u32, 0);
        let mut cell = FormulaCell::default();
        each_event(archive, part, |event| match event {
            Event::Start(element) => match element.local_name().as_ref() {
                "row" => {
                    row = attribute(element, "r").and_then(|it| it.parse().ok()).unwrap_or(row.saturating_add(1));
                    next_column = 0;
                    let is_flat = attribute(element, "ht").is_some_and(|height| height.parse() == Ok(0.0));
                    if (is_flat || is_on(element, "hidden")) && marks.hidden_rows.len() < MOST_ROWS {
                        marks.hidden_rows.push(row);
                    }
                }
                "c" => {
                    let place = element.try_get_attribute("r").ok().flatten();
                    let column = place.map_or(next_column, |place| column_of(&place.value));
                    next_column = column.saturating_add(1);
                    cell = FormulaCell { column, ..FormulaCell::default() };
                    cell.is_text =
                        element.try_get_attribute("t").is_ok_and(|it| it.is_some_and(|it| it.value == "str"));
                }
                "f" => cell.has_formula = true,
                "v" | "is" => cell.is_in_result = true,
                _ => {}
            },
            Event::Text(text) if cell.has_formula && cell.is_in_result => {
                let text: &str = text.as_ref();
                let is_stand_in = self.zero_stands_in && !cell.is_text && text.trim().parse() == Ok(0.0);
                cell.has_result |= !is_stand_in && !text.trim().is_empty();
            }
            Event::GeneralRef(_) if cell.is_in_result => cell.has_result = true,
            Event::End(element) if element.local_name().as_ref() == "c" => {
                // A formula such as =IF(A9="","",A9) has an empty text for its result.
                let is_empty_text = cell.is_text && cell.is_in_result;
                if cell.has_formula && !cell.has_result && !is_empty_text {
                    marks.uncalculated.insert((row, cell.column));
                }
                cell = FormulaCell::default();
            }
            _ => {}
        })?;
        Ok(marks)
    }
}

#[derive(Default)]
struct FormulaCell {
    column: usize,
    is_text: bool,
    has_formula: bool,
    is_in_result: bool,
    has_result: bool,
}

/// Returns 27 for `AB7`.
fn column_of(reference: &str) -> usize {
    let letters = reference.bytes().take_while(u8::is_ascii_alphabetic).take(4);
    letters.fold(0, |column, letter| column * 26 + usize::from(letter.to_ascii_uppercase() - b'A') + 1).max(1) - 1
}

/// One sheet of an ODS file.
#[derive(Default)]
pub struct OdsSheet {
    pub name: String,
    pub hidden_rows: Vec<u32>,
    /// The cells up to the last row and column that hold anything. A small file can repeat a cell without end.
    pub area: u64,
}

pub fn ods_sheets(archive: &mut Archive) -> Parsed<Vec<OdsSheet>> {
    let mut sheets: Vec<OdsSheet> = Vec::new();
    let (mut rows, mut columns, mut widest, mut hidden) = (0u32, 0u32, 0u32, 0);
    let repeats = |element: &BytesStart, name| attribute(element, name).and_then(|it| it.parse().ok()).unwrap_or(1u32);
    each_element(archive, "content.xml", |element| match (element.local_name().as_ref(), sheets.last_mut()) {
        ("table", _) => {
            sheets.push(OdsSheet { name: attribute(element, "name").unwrap_or_default(), ..OdsSheet::default() });
            (rows, widest) = (0, 0);
        }
        ("table-row", Some(sheet)) => {
            let first = rows.saturating_add(1);
            (rows, columns) = (rows.saturating_add(repeats(element, "number-rows-repeated")), 0);
            if attribute(element, "visibility").is_some_and(|visibility| visibility != "visible") {
                let before = sheet.hidden_rows.len();
                sheet.hidden_rows.extend((first..=rows).take(16 * MOST_ROWS - hidden));
                hidden += sheet.hidden_rows.len() - before;
            }
        }
        ("table-cell" | "covered-table-cell", Some(sheet)) => {
            columns = columns.saturating_add(repeats(element, "number-columns-repeated"));
            let holds = |name: &str| name.contains("value") || name == "formula";
            if element.attributes().with_checks(false).flatten().any(|it| holds(it.key.local_name().as_ref())) {
                widest = widest.max(columns);
                sheet.area = u64::from(rows) * u64::from(widest);
            }
        }
        _ => {}
    })?;
    Ok(sheets)
}

struct Relationship {
    id: String,
    kind: String,
    /// The name of a part of the archive.
    target: String,
}

/// Returns the links of one part, or those of the whole archive for an empty name (ECMA-376 part 2, 9.3).
fn relationships(archive: &mut Archive, part: &str) -> Parsed<Vec<Relationship>> {
    let (folder, file) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
    let mut links = Vec::new();
    each_element(archive, &format!("{folder}_rels/{file}.rels"), |element| {
        if let [Some(id), Some(kind), Some(target)] = ["Id", "Type", "Target"].map(|name| attribute(element, name)) {
            let whole = target.strip_prefix('/').or(Some(&*target).filter(|target| target.starts_with(folder)));
            let target = whole.map_or_else(|| format!("{folder}{}", target.trim_start_matches("./")), str::to_owned);
            links.push(Relationship { id, kind, target });
        }
    })?;
    Ok(links)
}

fn each_element(archive: &mut Archive, part: &str, mut visit: impl FnMut(&BytesStart)) -> Parsed<()> {
    each_event(archive, part, |event| {
        if let Event::Start(element) = event {
            visit(element);
        }
    })
}

fn each_event(archive: &mut Archive, part: &str, mut visit: impl FnMut(&Event)) -> Parsed<()> {
    // Letter case does not count in the name of a part, and some writers use backslashes.
    let count = archive.len();
    let is_it = |index: &usize| {
        let file = archive.by_index_raw(*index);
        file.is_ok_and(|file| String::from_utf8_lossy(file.name_raw()).replace('\\', "/").eq_ignore_ascii_case(part))
    };
    let index = (0..count).find(is_it).ok_or(zip::result::ZipError::FileNotFound)?;
    let mut reader = Reader::from_reader(BufReader::with_capacity(1 << 16, archive.by_index(index)?));
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().check_end_names = false;
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer)? {
            Event::Eof => return Ok(()),
            event => visit(&event),
        }
        buffer.clear();
    }
}

/// Finds an attribute by its name without the prefix.
fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element.attributes().with_checks(false).flatten().find(|it| it.key.local_name().as_ref() == name)?;
    found.normalized_value(XmlVersion::Implicit1_0).ok().map(Into::into)
}

fn is_on(element: &BytesStart, name: &str) -> bool {
    matches!(attribute(element, name).as_deref(), Some("1" | "true"))
}
