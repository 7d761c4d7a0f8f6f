//! Writing a table that has values for some bundles only.

use std::io::{self, Write};

use crate::format::json::write::{array, line};
use crate::model::partial::PartialTable;

/// One line such as `[{"x1": 0, "x2": 3, "value": "7"}, …]`.
pub(crate) fn write_json(out: &mut dyn Write, table: &PartialTable) -> io::Result<()> {
    line(out, |out| {
        array(out, table.entries(), |out, (bundle, value)| {
            write!(out, "{{")?;
            (1..)
                .zip(bundle)
                .try_for_each(|(good, units)| write!(out, r#""x{good}": {units}, "#))?;
            write!(out, r#""value": "{value}"}}"#)
        })
    })
}
