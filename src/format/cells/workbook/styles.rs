//! The cell styles of an xlsx workbook that bear on what a cell means.

use std::collections::HashSet;

use quick_xml::events::Event;

use super::package::{Package, attribute};
use crate::format::error::Result;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Style {
    pub is_struck: bool,
    /// It shows a number with letters beside it, as `0.00 EUR` does.
    pub has_unit: bool,
}

/// The styles in this part, in the order by which cells refer to them.
pub(super) fn read(package: &mut Package, part: &str) -> Result<Vec<Style>> {
    let (mut styles, mut struck_fonts, mut with_unit) = (Vec::new(), Vec::new(), HashSet::new());
    let mut section = String::new();
    package.scan(part, |event| {
        let Event::Start(tag) = event else { return Ok(()) };
        let number = |name| attribute(&tag, name)?.trim().parse::<usize>().ok();
        match (&*section, tag.local_name().as_ref()) {
            (_, name @ ("numFmts" | "fonts" | "cellStyleXfs" | "cellXfs" | "dxfs")) => {
                section = name.into()
            }
            ("numFmts", "numFmt") => {
                let is_with_unit = attribute(&tag, "formatCode").is_some_and(|it| has_unit(&it));
                with_unit.extend(number("numFmtId").filter(|_| is_with_unit));
            }
            ("fonts", "font") => struck_fonts.push(false),
            ("fonts", "strike") => {
                struck_fonts.pop();
                struck_fonts
                    .push(attribute(&tag, "val").is_none_or(|it| it == "1" || it == "true"));
            }
            ("cellXfs", "xf") => styles.push(Style {
                is_struck: struck_fonts.get(number("fontId").unwrap_or(0)) == Some(&true),
                has_unit: number("numFmtId").is_some_and(|id| with_unit.contains(&id)),
            }),
            _ => {}
        }
        Ok(())
    })?;
    Ok(styles)
}

/// Whether a number format has places for digits, and letters that are not in quotes.
fn has_unit(format: &str) -> bool {
    let (mut bare, mut chars) = (String::new(), format.chars());
    while let Some(c) = chars.next().filter(|c| *c != ';') {
        match c {
            '"' => _ = chars.find(|c| *c == '"'),
            '[' => _ = chars.find(|c| *c == ']'),
            '\\' | '_' | '*' => _ = chars.next(),
            _ => bare.push(c.to_ascii_lowercase()),
        }
    }
    // The only digits in the format of a time are the fractions of a second, as in `mm:ss.00`.
    let has_digits = bare.find(['0', '#', '?']).is_some_and(|at| !bare[..at].ends_with("s."));
    has_digits && bare.contains(char::is_alphabetic)
}
