//! A table as a sheet, with the goods' names and real quantities.

use super::sheet::{Entry, Sheet, header, require_room};
use crate::model::domain::DomainKind;
use crate::model::message::Message;
use crate::model::naming::Naming;
use crate::model::table::Table;

impl Sheet {
    /// One row for each bundle: the units of each good, and the value.
    pub(crate) fn of_table(table: &Table) -> Result<Sheet, Message> {
        let (naming, goods) = (table.naming(), table.domain().goods());
        require_room(table.values().len() + 1, goods + 1)?;
        let mut sheet = Sheet::new("Values", header(naming, goods, 'x', "value"));
        for (x, value) in table.domain().points().zip(table.values()) {
            let units = (1..).zip(x).map(|(good, lots)| units(naming, good, lots));
            sheet.push(units.chain([Entry::Number(value.clone())]).collect());
        }
        Ok(sheet)
    }

    /// A table in two goods as a grid, with good 1 running across and good 2 running down.
    ///
    /// Its edges are labelled, unless it is a triangle with no names and no lots.
    pub(crate) fn of_grid(table: &Table) -> Result<Sheet, Message> {
        let (naming, domain) = (table.naming(), table.domain());
        let [across, down] = [0, 1].map(|good| domain.caps()[good]);
        let labelled = domain.kind() != DomainKind::Triangle || *naming != Naming::default();
        let margin = usize::from(labelled);
        require_room(margin + down + 1, margin + across + 1)?;
        let mut sheet = Sheet::new("Values", Vec::new());
        if labelled {
            let corner = naming.names().map_or("x2".into(), |it| format!("{} \\ {}", it[1], it[0]));
            let labels = (0..=across).map(|lots| units(naming, 1, lots));
            sheet.push([Entry::Text(corner)].into_iter().chain(labels).collect());
        }
        for (x, row) in table.rows("writing") {
            let label = labelled.then(|| units(naming, 2, x[1]));
            sheet.push(label.into_iter().chain(row.iter().cloned().map(Entry::Number)).collect());
        }
        Ok(sheet)
    }
}

fn units(naming: &Naming, good: usize, lots: usize) -> Entry {
    Entry::Number(naming.lot(good) * &lots.into())
}
