//! Spells the parameters of `BFLD`.

use super::wire::Reply;

/// Returns the parameters of `BFLD` as they are sent. Chapter 1 wants text in quotes, and shows only digits without.
pub fn quoted(parameters: &str) -> String {
    match parameters.rsplit_once(',') {
        Some((others, data)) if !data.bytes().all(|byte| byte.is_ascii_digit()) => format!("{others},\"{data}\""),
        _ => parameters.to_owned(),
    }
}

/// Reads a `BFLD` into the spelling that a layout uses, so that equal barcodes compare equal. Its numbers may
/// have leading zeros. A Code 39 may have either name, and a bearer bar that has no effect.
pub fn read(field: &Reply) -> Option<String> {
    let (data, others) = field.arguments.split_last()?;
    // The symbology's name follows the offset, the number of logical lines and those lines.
    let name = 2 + usize::from(field.get::<u8>(1)?);
    let plain = |text: &String| text.parse::<u32>().map_or(text.clone(), |number| number.to_string());
    let mut all: Vec<String> = others.iter().map(plain).collect();
    if ["39", "C39"].contains(&all.get(name)?.as_str()) {
        all[name] = "C39".to_owned();
        if all.len() == name + 8 {
            all.pop();
        }
    }
    Some(format!("{},{data}", all.join(",")))
}
