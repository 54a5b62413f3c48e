//! What is said about a table, and the questions that its user can answer.

use crate::message::{Argument, Message, ToArgument, list_and, messages};
use crate::store::FileError;

messages! {
    /// Each is shown after the name of the table's file. Names, keys and values come with their quotation marks.
    pub enum TableError {
        InSheet { sheet: String, why: Message } = "sheet {$sheet}: {$why}",
        NoRows = "has no rows. It needs a row of column names, and rows of values below that.",
        RepeatedColumn { name: String } = "two columns are called {$name}. Rename one of them.",
        NoColumn { wanted: Message, header: u32, names: Message } =
            "there is no column {$wanted}. Row {$header} names {$names}. Add or rename a column.",
        NoKey { key: String, column: String } =
            "no row has {$key} in the first column, {$column}. Check the number, or add its row.",
        NoKeyButSimilar { key: String, column: String, nearest: String } =
            "no row has {$key} in the first column, {$column}. The nearest is {$nearest}.",
        NoKeyButFlawed { key: String, column: String, flaw: Message } =
            "no row has {$key} in the first column, {$column}. Perhaps because {$flaw}",
        KeyInOtherSheet { key: String, sheet: String } =
            "no row has {$key}, but the sheet {$sheet} has. Choose that sheet (--sheet {$sheet}).",
        RepeatedKey { key: String, rows: Message } = "{$key} stands more than once, in rows {$rows}. Keep one of them.",
        NotUnicode { line: usize } = "line {$line} is not Unicode text. Name the file's encoding, as in \
            --encoding windows-1250, or save it as \"CSV UTF-8\".",
        NotInEncoding { line: usize, encoding: &'static str } = "line {$line} is not {$encoding} text. Name another \
            encoding (--encoding), or save it as \"CSV UTF-8\".",
        NoSuchSheet { name: String, sheets: SheetNames } =
            "has no sheet {$name}. It has {$sheets}. Choose one of those (--sheet NAME).",
        SheetsDisagree { sheets: SheetNames } = "the sheets {$sheets} each have the label's columns, with different \
            values. Choose the one to print from (--sheet NAME).",
    }

    pub enum TableNote {
        SheetRead { sheet: String } = "the sheet {$sheet} was read.",
        GuessedEncoding { value: String } = "it does not state its encoding, and was read as Western European. If \
            {$value} is not right, name the encoding, as in --encoding windows-1250, or save it as \"CSV UTF-8\".",
        ShortRow { place: Message, cells: usize, header: usize } = "{$place} has fewer cells than the header \
            ({$cells} of {$header}), so its values may stand in the wrong columns. Check that row.",
        HiddenRows { count: usize, rows: Message } = "{$count ->
            [one] row {$rows} is hidden or filtered out, and is streamed like the others. Delete it to leave it out.
           *[other] {$count} rows are hidden or filtered out, starting with {$rows}, and are streamed like the others. Delete them to leave them out.
        }",
        HiddenRowsUnknown = "Dotmark cannot see which rows of an XLS file are hidden, and streams them all. Check \
            that none is hidden or filtered out, or save it as XLSX.",
    }

    pub enum TableCellError {
        Shifted { place: Message, column: String } = "{$place}: the cell in column {$column} may be another \
            column's, as the row has more cells than the header. Put quotation marks round a cell that holds the \
            separator, or remove the separator at the row's end.",
        Empty { place: Message, column: String } = "{$place}: the cell in column {$column} is empty. Fill it in.",
        Shortened { place: Message, column: String } = "{$place}: the cell in column {$column} is a long number that \
            a spreadsheet has shortened, so digits are lost. Format the column as text and enter the number again.",
        DateOrTime { place: Message, column: String } = "{$place}: the cell in column {$column} is a date or a time, \
            which each computer writes in its own way. Format the column as text and type it as it is to be printed.",
        NotADay { place: Message, column: String, why: Message } = "{$place}, column {$column}: {$why}",
        ErrorText { place: Message, column: String, text: String } = "{$place}: the cell in column {$column} holds \
            {$text}, which marks a formula's error or a missing value. Fix the formula, or enter the value.",
        Uncalculated { place: Message, column: String } = "{$place}: the cell in column {$column} is a formula that \
            was never calculated. Open the file in a spreadsheet, let it calculate, and save it as XLSX.",
        TooManyDigits { place: Message, column: String } = "{$place}: the cell in column {$column} is a number of \
            more than 15 digits, of which a spreadsheet keeps only the first 15. Format the column as text and enter \
            the number again.",
        Formatted { place: Message, column: String } = "{$place}: the cell in column {$column} has a format that \
            hides its value, or that Dotmark cannot show as the spreadsheet does. Format the column as text and type \
            it as it is to be printed.",
        UnknownFormat { place: Message, column: String } = "{$place}: the cell in column {$column} is a number, and \
            Dotmark cannot tell how an XLS or ODS file shows it. Save the file as XLSX, or format the column as text \
            and enter the number again.",
    }

    pub enum TableRowWords {
        Number { number: u32 } = "row {$number}",
        WithKey { number: u32, key: String } = "row {$number} ({$key})",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct SheetNames(pub Vec<String>);

impl ToArgument for SheetNames {
    fn to_argument(&self) -> Argument {
        list_and(self.0.iter().take(30).map(|name| quoted(name))).to_argument()
    }
}

/// What only the user can tell about a table. The answer goes into its `TableOptions`.
#[derive(Clone, Debug, PartialEq)]
pub enum Question {
    /// The file is not Unicode, and no encoding that fits it is named.
    Encoding,
    /// One of these sheets must be chosen.
    Sheet(Vec<String>),
}

impl Question {
    /// Returns the question whose answer would remove the error.
    pub fn of(error: &FileError) -> Option<Self> {
        match error.why.kind()? {
            TableError::NotUnicode { .. } | TableError::NotInEncoding { .. } => Some(Self::Encoding),
            TableError::NoSuchSheet { sheets, .. } | TableError::SheetsDisagree { sheets } => {
                Some(Self::Sheet(sheets.0))
            }
            _ => None,
        }
    }
}

/// Puts a cell in quotation marks and shortens it, since a cell can be as long as its file.
pub fn quoted(cell: &str) -> String {
    match cell.char_indices().nth(60) {
        Some((end, _)) => format!("{:?}...", &cell[..end]),
        None => format!("{cell:?}"),
    }
}
