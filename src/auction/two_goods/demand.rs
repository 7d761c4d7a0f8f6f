//! The bounds (2.6) of a demand set in two goods.

use crate::model::number::Number;
use crate::model::triangle::cell::Bounds;

/// The sum (4.3) of the bids' own demands. It is linear in the supplies, so signs may vary.
pub(in crate::auction) fn bounds(
    bids: impl Iterator<Item = ([Number; 2], i128)>,
    price: &[Number],
) -> Bounds {
    let mut bounds = Bounds::point(0, 0);
    for ([w1, w2], supply) in bids {
        // A bid's own demand (4.2): whether good 1, good 2 and nothing are among its best choices.
        let gains = [&w1 - &price[0], &w2 - &price[1], Number::ZERO];
        let best = (&gains[0]).max(&gains[1]).max(&gains[2]);
        let [one, two, none] = gains.each_ref().map(|gain| gain == best);
        for (range, must, may) in [
            (&mut bounds.x1, !two && !none, one),
            (&mut bounds.x2, !one && !none, two),
            (&mut bounds.sum, !none, one || two),
        ] {
            range[0] += i128::from(must) * supply;
            range[1] += i128::from(may) * supply;
        }
    }
    bounds
}
