//! Changes to the values of a concave table that make a chosen clause fail, on any domain.

use super::Dice;
use super::weights::NumberMix;
use crate::model::certificate::{Evidence, Exchange};
use crate::model::domain::Domain;
use crate::model::limits::LimitError;
use crate::model::number::Number;
use crate::model::table::Table;

/// A flaw that is added to a table's values.
#[derive(Clone)]
pub(crate) enum Edit {
    /// A number other than 0, at the origin alone or at every bundle.
    Origin { shift: Number, everywhere: bool },
    /// As much as it takes to make this inequality fail by `margin`. The origin keeps its value.
    Exchange { exchange: Exchange, margin: Number, bend: Bend },
}

/// Which values change, to break an inequality.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Bend {
    /// One value moves: 0 or 1 is on the left side, and 2 or 3 on the right. That may break the
    /// neighbouring inequalities too.
    Corner(usize),
    /// The table is bent so that only inequalities of the same kind fail.
    Crease,
    /// As few others fail as the mathematics allows, which in one or two goods is none.
    ///
    /// Call the chosen goods i, j, k and l, and count each good that is not among them as more of
    /// good l. In those three or four goods, the chosen inequality is the only one that fails.
    /// `docs/fuzzing.md` says why, in more goods, it cannot be the only one in the whole table.
    Alone,
}

/// One of the inequalities that together define concavity, for a domain with Φ ≥ 2.
///
/// It is a *rhombus*, whose goods are (i, i, k, l), or it has four different goods.
pub(crate) fn choose_exchange(dice: &mut Dice, domain: &Domain) -> Exchange {
    let (n, caps) = (domain.goods(), domain.caps());
    let mut unused: Vec<usize> = (0..=n).collect();
    let mut draw = |dice: &mut Dice| unused.remove(dice.between(0, unused.len() - 1));
    let goods = if n == 1 {
        [0, 0, 1, 1]
    } else if n > 2 && dice.one_in(2) {
        [(); 4].map(|()| draw(dice))
    } else {
        // The good that comes twice needs room for two units.
        let roomy: Vec<usize> = (0..=n).filter(|good| *good == 0 || caps[good - 1] > 1).collect();
        let i = *dice.pick(&roomy);
        let others: Vec<usize> = (0..=n).filter(|good| *good != i).collect();
        let k = dice.between(0, n - 1);
        [i, i, others[k], others[(k + dice.between(1, n - 1)) % n]]
    };
    let (mut at, mut room) = (vec![0; n], domain.phi() - 2);
    let first = dice.between(0, n - 1);
    for index in (first..n).chain(0..first) {
        let needed = goods.iter().filter(|good| **good == index + 1).count();
        at[index] = dice.between(0, room.min(caps[index] - needed));
        room -= at[index];
    }
    Exchange { at, goods }
}

impl Edit {
    pub(super) fn origin(dice: &mut Dice, mix: &NumberMix) -> Edit {
        let size = mix.margin(dice);
        let shift = if dice.one_in(2) { -&size } else { size };
        Edit::Origin { shift, everywhere: dice.one_in(2) }
    }

    /// What refutes the edited table.
    pub(super) fn evidence(&self) -> Evidence {
        match self {
            Edit::Origin { .. } => Evidence::Origin,
            Edit::Exchange { exchange, .. } => Evidence::Exchange(exchange.clone()),
        }
    }

    /// For a concave table that is 0 at the origin, and has the bundles of the inequality.
    pub(crate) fn apply(&self, table: &Table) -> Result<Table, LimitError> {
        let (exchange, margin, bend) = match self {
            Edit::Exchange { exchange, margin, bend } => (exchange, margin, *bend),
            Edit::Origin { shift, everywhere } => {
                let moves = |x: &[usize]| *everywhere || x.iter().all(|units| *units == 0);
                return add(table, shift, |x| moves(x).into());
            }
        };
        // From three goods on, a sum of two concave tables need not be concave.
        let is_separated = bend == Bend::Alone && exchange.at.len() > 2;
        let table = &if is_separated { separated(table)? } else { table.clone() };
        let points = exchange.points();
        let [left, one, other] = points.each_ref().map(|[x, y]| table.at(x) + table.at(y));
        let amount = &(&one.max(other) - &left) + margin;
        let ([i, j, k, l], points) = (exchange.goods, points.as_flattened());
        let times = |x: &[usize]| match bend {
            // Four different goods have two sums on the right, so to lower one value would not do.
            Bend::Corner(corner @ 2..) if i == j || k == l => {
                -i128::from(x.iter().eq(&points[corner]))
            }
            Bend::Corner(corner) => i128::from(x.iter().eq(&points[corner % 2])),
            _ => bump(exchange, &points[1], bend, x),
        };
        let at_origin = times(&vec![0; exchange.at.len()]);
        add(table, &amount, |x| times(x) - at_origin)
    }
}

/// For a crease or a lone failure, a function of x that fails the inequality by 1 or more. `raised`
/// is a bundle of its left side.
fn bump(exchange: &Exchange, raised: &[usize], bend: Bend, x: &[usize]) -> i128 {
    // The units of a good that x has beyond the inequality's corner z. They sum to 2.
    let beyond = |index: usize| x[index] as i128 - exchange.at[index] as i128;
    let units = |good: usize| match good {
        0 => 2 - (0..x.len()).map(beyond).sum::<i128>(),
        _ => beyond(good - 1),
    };
    // A good that comes twice is put first.
    let [i, j, k, _] = match exchange.goods {
        [i, j, k, l] if i != j && k == l => [k, l, i, j],
        goods => goods,
    };
    let (yi, yj, yk) = (units(i), if i == j { 0 } else { units(j) }, units(k));
    let yl = 2 - yi - yj - yk;
    // A step is linear on every unit square of its two goods, except the square at z.
    let step = |a: i128, b: i128| i128::from(a > 0 && b > 0);
    // The square of a good's units adds the same to each side of every inequality, except for the
    // rhombi in which that good comes twice. Subtracting it repairs those.
    match bend {
        Bend::Crease if i != j => {
            i128::from(x == raised) - (0..=x.len()).map(|good| units(good).pow(2)).sum::<i128>()
        }
        Bend::Alone if i != j => {
            step(yi, yj) + step(yk, yl) - yk * yl - (yi * yi + yj * yj + yk * yk + yl * yl)
        }
        Bend::Alone if x.len() > 1 => step(yk, yl) - yk * yk - yl * yl,
        _ if i == 0 => (1 - yi).max(0),
        _ => (yi - 1).max(0),
    }
}

/// The table with `amount` added so many times to each value.
fn add(
    table: &Table,
    amount: &Number,
    times: impl Fn(&[usize]) -> i128,
) -> Result<Table, LimitError> {
    let mut index = 0;
    Table::tabulate(table.domain().clone(), u64::MAX, |x| {
        index += 1;
        match (&table.values()[index - 1], times(x)) {
            (value, 0) => value.clone(),
            (value, times) => value + &(amount * &times.into()),
        }
    })
}

/// The table in which each good is worth what it is worth alone, whatever else is in the bundle.
fn separated(table: &Table) -> Result<Table, LimitError> {
    Table::tabulate(table.domain().clone(), u64::MAX, |x| {
        let only =
            |index| Vec::from_iter((0..x.len()).map(|at| if at == index { x[at] } else { 0 }));
        (0..x.len()).map(|index| table.at(&only(index)).clone()).sum()
    })
}
