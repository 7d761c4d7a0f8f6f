//! Two bidders as one: the convolution h(x) = max over y of f(y) + g(x − y).
//!
//! The part y of a bundle that goes to the first bidder is called its *share*.

use crate::model::domain::{Domain, DomainError};
use crate::model::limits::{LimitError, Limits, Tally, room_for};
use crate::model::number::{Number, share_denominator};
use crate::model::table::Table;
use crate::model::{progress, steps};
use crate::recognize::exchange::first_failure;

/// The bundles of a convolution. A good that either table caps keeps the lower of its caps, since
/// the values beyond that are not known.
pub(crate) fn convolution_domain(one: &Domain, other: &Domain) -> Result<Domain, DomainError> {
    let binding = |domain: &Domain, index: usize| match domain.caps()[index] {
        cap if cap < domain.phi() => cap,
        _ => usize::MAX,
    };
    let caps = (0..one.goods()).map(|index| binding(one, index).min(binding(other, index)));
    Domain::capped(&Vec::from_iter(caps), one.phi() + other.phi())
}

/// The convolution of two tables, on their [`convolution_domain`].
pub(crate) fn convolution(
    f: &Table,
    g: &Table,
    domain: Domain,
    limits: &Limits,
) -> Result<Table, LimitError> {
    // The shares of the smaller table are the fewer to try.
    let (f, g) = if f.values().len() <= g.values().len() { (f, g) } else { (g, f) };
    // The test of concavity copies the numerators.
    room_for(8 * g.values().len())?;
    if domain.goods() == 2 && first_failure(f).is_none() && first_failure(g).is_none() {
        by_climbing(f, g, domain, limits)
    } else {
        by_every_share(f, g, domain, limits)
    }
}

/// For concave tables in two goods, f(y) + g(x − y) is concave in y. So a share is the best if no
/// neighbour is better, and it lies near the best share of the bundle before.
fn by_climbing(f: &Table, g: &Table, domain: Domain, limits: &Limits) -> Result<Table, LimitError> {
    const MOVES: [[isize; 2]; 6] = [[1, 0], [0, 1], [-1, 0], [0, -1], [1, -1], [-1, 1]];
    // The best shares of the last bundle, and of the first in its row.
    let (mut last, mut row_start) = ([0; 2], [0; 2]);
    Table::tabulate(domain, limits.max_total_digits, |x| {
        // A share that one of the tables lacks is worth `None`, which is less than any value.
        let worth = |y: [usize; 2]| {
            let rest = [x[0].checked_sub(y[0])?, x[1].checked_sub(y[1])?];
            Some(f.get(&y)? + g.get(&rest)?)
        };
        let mut y = if x[0] == 0 { row_start } else { last };
        let mut best = worth(y);
        loop {
            let neighbours = MOVES.iter().map(|by| [0, 1].map(|j| y[j].wrapping_add_signed(by[j])));
            match neighbours.map(|y| (worth(y), y)).find(|(value, _)| *value > best) {
                Some(better) => (best, y) = better,
                None => break,
            }
        }
        last = y;
        if x[0] == 0 {
            row_start = y;
        }
        best.expect("one of the bidders has room for one more unit")
    })
}

/// By the definition. Each row of the result gathers the pairs of rows that add up to it.
fn by_every_share(
    f: &Table,
    g: &Table,
    domain: Domain,
    limits: &Limits,
) -> Result<Table, LimitError> {
    steps::spend(steps_for_every_share(f, g, &domain));
    room_for(size_of_val(f.values()) + size_of_val(g.values()))?;
    let mut both = [f.values(), g.values()].concat();
    share_denominator(&mut both);
    let (of_f, of_g) = both.split_at(f.values().len());
    let least = |values: &[Number]| values.iter().min().cloned();
    let floor: Number = [of_f, of_g].into_iter().filter_map(least).sum();

    let (mut h, mut tally) = (Table::reserve(&domain)?, Tally::new(limits.max_total_digits));
    let (count, mut y, mut rest) =
        (domain.count(), vec![0; domain.goods()], vec![0; domain.goods()]);
    for x in domain.rows() {
        progress::report("convolving", h.len(), count);
        let (start, room) = (h.len(), domain.phi() - x.iter().sum::<usize>());
        h.resize(start + 1 + room.min(domain.caps()[0]), floor.clone());
        let row = &mut h[start..];
        loop {
            (0..x.len()).for_each(|index| rest[index] = x[index] - y[index]);
            if let Some(theirs) = g.layout().rest_of_row(&rest).map(|places| &of_g[places]) {
                let ours = &of_f[f.layout().rest_of_row(&y).unwrap_or_default()];
                for (y1, ours) in ours.iter().enumerate().take(row.len()) {
                    let pairs = row[y1..].iter_mut().zip(theirs);
                    pairs.for_each(|(best, theirs)| best.raise_to_sum(ours, theirs));
                }
            }
            if !next_share(&mut y, &x, f.domain().phi()) {
                break;
            }
        }
        row.iter().try_for_each(|value| tally.hold(value))?;
    }
    Ok(Table::new(domain, h))
}

/// The work on short numbers, which is known beforehand. Long numbers count their own.
fn steps_for_every_share(f: &Table, g: &Table, domain: &Domain) -> u64 {
    // A good with the cap c has (c + 1)(c + 2) / 2 pairs of amounts that stay within it.
    let pairs = |[ours, theirs]: [usize; 2], caps: &[usize]| {
        let of_each = caps.iter().map(|cap| (cap + 1).saturating_mul(cap + 2) / 2);
        of_each.fold(1, usize::saturating_mul).min(ours.saturating_mul(theirs)) as u64
    };
    let of_values = pairs([f, g].map(|it| it.values().len()), domain.caps());
    let of_rows = pairs([f.domain(), domain].map(|it| it.rows().count()), &domain.caps()[1..]);
    of_values.saturating_mul(2).saturating_add(of_rows.saturating_mul(domain.goods() as u64))
}

/// Counts `y` up through the parts of `x` that have at most `phi` units, and then back to 0. It
/// returns whether there was a next part.
fn next_share(y: &mut [usize], x: &[usize], phi: usize) -> bool {
    let mut units: usize = y.iter().sum();
    for (share, most) in y.iter_mut().zip(x) {
        if units < phi && *share < *most {
            *share += 1;
            return true;
        }
        units -= std::mem::take(share);
    }
    false
}
