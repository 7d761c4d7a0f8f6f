//! The parts of an xlsx package, found through its relationships, and the survey of a sheet.

use std::collections::HashMap;

use quick_xml::events::{BytesStart, Event};

use super::package::{Package, attribute};
use super::survey::{Survey, hide};
use crate::format::error::Result;
use crate::format::selection::address;

pub(super) struct Parts {
    /// The part of each sheet, by the sheet's name.
    sheets: HashMap<String, String>,
    deferred: bool,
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
        let related = relationships(package, &workbook)?;
        let folder = &workbook[..workbook.rfind('/').map_or(0, |slash| slash + 1)];
        let misplaced = related.iter().filter_map(|[_, kind, part]| {
            let name = kind
                .rsplit('/')
                .next()
                .filter(|name| ["sharedStrings", "styles"].contains(name))?;
            let usual = format!("{folder}{name}.xml");
            (!usual.eq_ignore_ascii_case(part)).then(|| (part.clone(), usual))
        });
        let mut parts =
            Parts { sheets: HashMap::new(), deferred: false, misplaced: misplaced.collect() };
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
        let mut survey = Survey { deferred: self.deferred, ..Survey::default() };
        let Some(part) = self.sheets.get(sheet).filter(|part| package.needs_survey(part)) else {
            return Ok(survey);
        };
        let (mut row, mut is_formula, mut is_number, mut in_value) = (0usize, false, false, false);
        package.scan(part, |event| {
            match event {
                Event::Start(tag) => {
                    let number = |name| attribute(&tag, name)?.trim().parse::<usize>().ok();
                    in_value = tag.local_name().as_ref() == "v";
                    match tag.local_name().as_ref() {
                        "c" => {
                            (is_formula, is_number) =
                                (false, attribute(&tag, "t").is_none_or(|it| it == "n"))
                        }
                        "f" => is_formula = true,
                        "row" => {
                            row = number("r").unwrap_or(row.saturating_add(1));
                            if is_set(&tag, "hidden") {
                                hide(&mut survey.hidden_rows, row.saturating_sub(1)..row);
                            }
                        }
                        "col" if is_set(&tag, "hidden") => {
                            let [first, last] =
                                ["min", "max"].map(|name| number(name).unwrap_or(0));
                            hide(&mut survey.hidden_columns, first.saturating_sub(1)..last);
                        }
                        "mergeCell" => {
                            survey.merged.extend(attribute(&tag, "ref").and_then(|block| {
                                let (from, to) = block.split_once(':')?;
                                let ((left, top), (right, bottom)) = (address(from)?, address(to)?);
                                Some((
                                    top? - 1..bottom?,
                                    left?.min(1 << 14)..right?.min(1 << 14) + 1,
                                ))
                            }))
                        }
                        _ => {}
                    }
                }
                Event::Text(text) if in_value && !text.trim().is_empty() => {
                    let is_zero = text.trim().bytes().all(|byte| b"0.".contains(&byte));
                    survey.constants |= !is_formula && is_number;
                    survey.calculated |= is_formula && !is_zero;
                    survey.zeros += usize::from(is_formula && is_zero);
                }
                _ => in_value = false,
            }
            Ok(())
        })?;
        Ok(survey)
    }
}
