//! Step 1: the inequalities (2.3)-(2.5), each rearranged to compare two differences.
//!
//! A rhombus is two unit triangles, whose slopes are equal exactly when its inequality is tight. So
//! the same comparisons tell Step 2 all that it needs to know of the values.

use crate::model::number::Number;
use crate::model::progress;
use crate::model::triangle::Triangle;
use crate::model::triangle::rhombus::{Inequality, Rhombus};

/// Where the slope changes among the unit triangles between the rows x2 = h and x2 = h + 1.
///
/// From left to right, the strip's triangle 2k is T_ll(k, h) and its triangle 2k + 1 is T_ur(k+1, h+1).
pub(super) struct Strip<'a> {
    pub(super) h: usize,
    /// Each triangle whose slope is not that of the one before, then the number of triangles.
    pub(super) run_ends: &'a [usize],
    /// For each k, whether the slope of T_ll(k, h) differs from that of a triangle under it.
    pub(super) bends: &'a [bool],
}

/// Visits the strips from h = 0 up, until a rhombus fails: the first by h, then k, then its number.
pub(super) fn for_each_strip(
    table: &Triangle,
    visit: &mut dyn FnMut(Strip),
) -> Result<(), Rhombus> {
    match table.is_narrow() {
        true => scan(table, |to, from| to.narrow_numerator() - from.narrow_numerator(), visit),
        false => scan(table, |to, from| to - from, visit),
    }
}

/// `minus` may scale all differences alike, since they are only compared.
fn scan<T: Ord>(
    table: &Triangle,
    minus: impl Fn(&Number, &Number) -> T,
    visit: &mut dyn FnMut(Strip),
) -> Result<(), Rhombus> {
    let phi = table.phi();
    let differences = |from: &[Number], to: &[Number]| -> Vec<T> {
        from.iter().zip(to).map(|(from, to)| minus(to, from)).collect()
    };
    // f(k+1, h) − f(k, h) and f(k, h+1) − f(k, h).
    let mut along = differences(table.row(0), &table.row(0)[1..]);
    let mut across = differences(table.row(0), table.row(1));
    let mut ends = vec![0; 2 * phi];
    let (mut bends, mut bends_above) = (vec![false; phi], vec![false; phi]);
    for h in 0..phi {
        progress::report("testing rhombi", h, phi);
        let (row, count) = (table.row(h + 1), phi - h - 1);
        let next_row = if count > 0 { table.row(h + 2) } else { &[] };
        let (along, across, row) = (&mut along[..=count], &mut across[..=count], &row[..=count]);
        let mut runs = 0;
        for (k, (next, bend)) in next_row[..count].iter().zip(&mut bends_above).enumerate() {
            let (along_above, across_above) = (minus(&row[k + 1], &row[k]), minus(next, &row[k]));
            let slack = |inequality, greater: &T, lesser: &T| match greater.cmp(lesser) {
                order if order.is_lt() => Err(Rhombus { inequality, k, h }),
                order => Ok(order.is_gt()),
            };
            // Written without a branch on the slack, which the processor would guess wrong often.
            ends[runs] = 2 * k + 1;
            runs += usize::from(slack(Inequality::Eq2_3, &along[k], &along_above)?);
            ends[runs] = 2 * k + 2;
            runs += usize::from(slack(Inequality::Eq2_4, &along_above, &along[k + 1])?);
            *bend = slack(Inequality::Eq2_5, &across[k + 1], &across_above)?;
            (along[k], across[k]) = (along_above, across_above);
        }
        ends[runs] = 2 * count + 1;
        visit(Strip { h, run_ends: &ends[..=runs], bends: &bends });
        std::mem::swap(&mut bends, &mut bends_above);
    }
    Ok(())
}
