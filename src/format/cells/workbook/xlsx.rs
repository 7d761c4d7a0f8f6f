//! The parts of an xlsx package, found through its relationships, and the survey of a sheet.

use std::collections::HashMap;
use std::ops::Range;

use quick_xml::events::{BytesStart, Event};

use super::package::{Package, attribute};
use super::styles::{self, Style};
use super::survey::{Correction, Survey, hide};
use crate::format::error::{ReadError, Result};
use crate::format::selection::address;

/// Where a workbook keeps its sheets, and the settings that bear on all of them.
pub(super) struct Parts {
    /// The part of each sheet, by the sheet's name.
    sheets: HashMap<String, String>,
    deferred: bool,
    styles: Vec<Style>,
    /// The parts that calamine would not find, each with the name under which it looks.
    pub misplaced: Vec<(String, String)>,
}

fn is_set(tag: &BytesStart, name: &str) -> bool {
    attribute(tag, name).is_some_and(|value| matches!(value.trim(), "1" | "true"))
}

/// The id, the type and the part of each relationship that the part `source` has.
fn relationships(package: &mut Package, source: &str) -> Result<Vec<[String; 3]>> {
    let (folder, name) = source.split_at(source.rfind('/').map_or(0, |slash| slash + 1));
    let mut found = Vec::new();
    package.scan(&format!("{folder}_rels/{name}.rels"), |event| {
        if let Event::Start(tag) = event
            && let [Some(id), Some(kind), Some(target)] =
                ["Id", "Type", "Target"].map(|it| attribute(&tag, it))
        {
            let target = target.replace('\\', "/");
            let path = if target.starts_with('/') { target } else { format!("{folder}{target}") };
            let mut steps = Vec::new();
            for step in path.split('/').filter(|step| !matches!(*step, "" | ".")) {
                if step == ".." { _ = steps.pop() } else { steps.push(step) }
            }
            found.push([id, kind, steps.join("/")]);
        }
        Ok(())
    })?;
    Ok(found)
}

impl Parts {
    /// `None` if the package has no workbook.
    pub fn find(package: &mut Package) -> Result<Option<Parts>> {
        let mut roots = relationships(package, "")?.into_iter();
        let Some([_, _, workbook]) = roots.rfind(|[_, kind, _]| kind.ends_with("/officeDocument"))
        else {
            return Ok(None);
        };
        if workbook.to_ascii_lowercase().ends_with(".bin") {
            return Err(ReadError::new(
                "found an xlsb workbook, which is binary, expected xlsx or ods; save it as xlsx",
            ));
        }
        let related = relationships(package, &workbook)?;
        let folder = &workbook[..workbook.rfind('/').map_or(0, |slash| slash + 1)];
        let misplaced = related.iter().filter_map(|[_, kind, part]| {
            let name =
                kind.rsplit('/').next().filter(|it| matches!(*it, "sharedStrings" | "styles"))?;
            let usual = format!("{folder}{name}.xml");
            (!usual.eq_ignore_ascii_case(part)).then(|| (part.clone(), usual))
        });
        let styles = related.iter().find(|[_, kind, _]| kind.ends_with("/styles"));
        let styles = styles.map_or(format!("{folder}styles.xml"), |[_, _, part]| part.clone());
        let (styles, misplaced) = (styles::read(package, &styles)?, misplaced.collect());
        let mut parts = Parts { sheets: HashMap::new(), deferred: false, styles, misplaced };
        let targets: HashMap<String, String> =
            related.into_iter().map(|[id, _, part]| (id, part)).collect();
        package.scan(&workbook, |event| {
            let Event::Start(tag) = event else { return Ok(()) };
            match tag.local_name().as_ref() {
                "sheet" => {
                    let part = attribute(&tag, "id").and_then(|id| targets.get(&id).cloned());
                    parts.sheets.extend(attribute(&tag, "name").zip(part));
                }
                "calcPr" => {
                    let manual = attribute(&tag, "calcMode").is_some_and(|mode| mode == "manual");
                    parts.deferred = manual || is_set(&tag, "fullCalcOnLoad");
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok((!parts.sheets.is_empty()).then_some(parts))
    }

    pub fn survey(&self, package: &mut Package, sheet: &str) -> Result<Survey> {
        let survey = Survey { deferred: self.deferred, ..Survey::default() };
        let mut scan = Scan { survey, styles: &self.styles, ..Scan::default() };
        let has_styles = self.styles.iter().any(|style| *style != Style::default());
        if let Some(part) =
            self.sheets.get(sheet).filter(|part| has_styles || package.needs_survey(part))
        {
            let mut in_value = false;
            package.scan(part, |event| {
                match &event {
                    Event::Start(tag) => scan.open(tag),
                    Event::Text(text) if in_value && !text.trim().is_empty() => scan.value(text.trim()),
                    _ => {}
                }
                in_value = matches!(event, Event::Start(tag) if matches!(tag.local_name().as_ref(), "v" | "t"));
                Ok(())
            })?;
        }
        Ok(scan.survey)
    }
}

/// Where the survey of a sheet stands.
#[derive(Default)]
struct Scan<'a> {
    survey: Survey,
    styles: &'a [Style],
    /// The current cell. Its row and column count from 1.
    row: usize,
    column: usize,
    style: Style,
    is_formula: bool,
    is_number: bool,
    /// The rows and the columns of the array formulas that reach the current row.
    arrays: Vec<(Range<usize>, Range<usize>)>,
}

impl Scan<'_> {
    fn open(&mut self, tag: &BytesStart) {
        let number = |name| attribute(tag, name)?.trim().parse::<usize>().ok();
        match tag.local_name().as_ref() {
            "c" => {
                let stated = attribute(tag, "r").and_then(|name| address(&name)?.0);
                self.column = stated.unwrap_or(self.column).saturating_add(1);
                self.style = self.styles.get(number("s").unwrap_or(0)).copied().unwrap_or_default();
                self.is_number = attribute(tag, "t").is_none_or(|kind| kind == "n");
                self.is_formula = false;
            }
            "f" => {
                self.is_formula = true;
                let is_array = attribute(tag, "t").is_some_and(|kind| kind == "array");
                if is_array && self.arrays.len() < 1000 {
                    self.arrays.extend(block(tag));
                }
            }
            "row" => {
                (self.row, self.column) = (number("r").unwrap_or(self.row.saturating_add(1)), 0);
                self.arrays.retain(|(rows, _)| rows.end >= self.row);
                if is_set(tag, "hidden") {
                    hide(&mut self.survey.hidden_rows, self.row.saturating_sub(1)..self.row);
                }
            }
            "col" if is_set(tag, "hidden") => {
                let [first, last] = ["min", "max"].map(|name| number(name).unwrap_or(0));
                hide(&mut self.survey.hidden_columns, first.saturating_sub(1)..last);
            }
            "mergeCell" => self.survey.merged.extend(block(tag)),
            _ => {}
        }
    }

    /// Takes in the saved value of the current cell.
    fn value(&mut self, text: &str) {
        let (survey, at) =
            (&mut self.survey, (self.row.saturating_sub(1), self.column.saturating_sub(1)));
        let is_zero = text.bytes().all(|byte| b"0.".contains(&byte));
        survey.constants |= !self.is_formula && self.is_number;
        survey.calculated |= self.is_formula && !is_zero;
        survey.struck.extend(self.style.is_struck.then_some(at));
        let is_in_array = || self.arrays.iter().any(|(_, columns)| columns.contains(&at.1));
        if is_zero && self.is_number && !self.is_formula && is_in_array() {
            survey.corrections.insert(at, Correction::ZeroInArray);
        } else if self.style.has_unit {
            survey.corrections.insert(at, Correction::Number);
        }
    }
}

/// The rows and the columns, from 0, of the block that a tag refers to.
fn block(tag: &BytesStart) -> Option<(Range<usize>, Range<usize>)> {
    let block = attribute(tag, "ref")?;
    let (from, to) = block.split_once(':')?;
    let ((left, top), (right, bottom)) = (address(from)?, address(to)?);
    Some((top? - 1..bottom?, left?.min(1 << 14)..right?.min(1 << 14) + 1))
}
