//! Every small table on a box, against every small list of bids.

use std::collections::BTreeSet;

use super::{completions, table, verdict};
use crate::model::certificate::Evidence;
use crate::model::domain::Domain;
use crate::recognize::recognize;

/// For each bundle, each good that it holds, with the place of the bundle that has a unit less.
type Below = Vec<Vec<(usize, usize)>>;

fn below(domain: &Domain) -> Below {
    let points: Vec<Vec<usize>> = domain.points().collect();
    let less = |x: &Vec<usize>, j: usize| {
        let mut y = x.clone();
        y[j] = y[j].checked_sub(1)?;
        Some((j, points.iter().position(|point| *point == y)?))
    };
    points.iter().map(|x| (0..x.len()).filter_map(|j| less(x, j)).collect()).collect()
}

/// The tables of all lists of Φ unit bids with weights from 0 to `w`. Each bid takes one unit of
/// a bundle or none, and with no negative weight a unit that is left over can be worth 0.
fn tables_of_bids(domain: &Domain, w: i64) -> BTreeSet<Vec<i64>> {
    let (below, bids) = (below(domain), completions(Vec::new(), domain.goods(), &|_| [0, w]));
    let with_bid = |g: &Vec<i64>, bid: &Vec<i64>| {
        let best = |x: usize| below[x].iter().map(|(j, y)| g[*y] + bid[*j]).fold(g[x], i64::max);
        (0..g.len()).map(best).collect()
    };
    (0..domain.phi()).fold([vec![0; below.len()]].into(), |tables, _| {
        tables.iter().flat_map(|g| bids.iter().map(|bid| with_bid(g, bid))).collect()
    })
}

/// Every table in which a unit adds from 0 to `w`, and never more to a larger bundle.
fn submodular_tables(domain: &Domain, w: i64) -> Vec<Vec<i64>> {
    let below = below(domain);
    completions(vec![0], below.len(), &|f| {
        let (mut least, mut most) = (0, i64::MAX);
        for &(i, y) in &below[f.len()] {
            (least, most) = (least.max(f[y]), most.min(f[y] + w));
            for &(j, other) in &below[f.len()] {
                if let Some((_, both)) = below[y].iter().find(|(good, _)| *good == j && i <= j) {
                    most = most.min(f[y] + f[other] - f[*both]);
                }
            }
        }
        [least, most]
    })
}

#[test]
fn a_yes_is_exactly_a_table_of_some_bids() {
    let mut wrong_guesses = 0;
    for (caps, phi) in
        [(&[1, 1, 1, 1][..], 4), (&[1, 1, 1, 1], 2), (&[2, 1, 2], 5), (&[1, 3, 2], 3)]
    {
        let domain = Domain::capped(caps, phi).unwrap();
        let (mut yes, mut refuted_by_sets) = (BTreeSet::new(), 0);
        for values in submodular_tables(&domain, 2) {
            let table = table(&domain, &values);
            match verdict(&table).evidence() {
                Evidence::Bids(_) => assert!(yes.insert(values)),
                Evidence::Sets { .. } => {
                    refuted_by_sets += 1;
                    wrong_guesses +=
                        usize::from(matches!(recognize(&table), Ok((Evidence::Bids(_), _))));
                }
                _ => {}
            }
        }
        assert!(yes == tables_of_bids(&domain, 2), "{domain}");
        assert!(refuted_by_sets > 0, "{domain}");
    }
    assert!(wrong_guesses > 0, "no table needed the second search");
}
