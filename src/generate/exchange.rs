//! Making a chosen exchange inequality fail at a chosen place, on any domain.

use super::Dice;
use crate::model::certificate::Exchange;
use crate::model::domain::Domain;
use crate::model::number::Number;
use crate::model::table::Table;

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

/// Changes a concave table so that this inequality fails by `margin`. The origin keeps its value.
///
/// To raise one value breaks its neighbours' inequalities too. With `gently`, fewer others fail:
/// no rhombus if the inequality has four goods, and otherwise only rhombi whose first good is the
/// same and has as many units.
pub(crate) fn break_exchange(
    table: &Table,
    exchange: &Exchange,
    margin: &Number,
    gently: bool,
) -> Table {
    let (domain, points) = (table.domain(), exchange.points());
    let [left, one, other] = points.each_ref().map(|[x, y]| table.at(x) + table.at(y));
    let amount = &(&one.max(other) - &left) + margin;

    let units = |x: &[usize], good: usize| match good {
        0 => (domain.phi() - x.iter().sum::<usize>()) as i128,
        _ => x[good - 1] as i128,
    };
    let ([i, j, ..], [[doubled, raised], ..]) = (exchange.goods, &points);
    // The table gains `amount` so many times at x.
    let times = |x: &[usize]| match (gently, i == j) {
        (false, _) => i128::from(x == raised),
        // A convex bend in one good adds the same to each side of every other inequality.
        (true, true) => (units(x, i) - units(doubled, i) + 1).max(0),
        // The squares do so too, except that they add 2 to the right side of every rhombus.
        (true, false) => {
            let squares: i128 = (0..=x.len()).map(|good| units(x, good).pow(2)).sum();
            i128::from(x == raised) - squares
        }
    };
    let at_origin = times(&vec![0; domain.goods()]);
    let values = domain.points().zip(table.values());
    let values = values.map(|(x, value)| value + &(&amount * &(times(&x) - at_origin).into()));
    Table::new(domain.clone(), values.collect())
}
