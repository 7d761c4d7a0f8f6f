//! A matroid's rank function gets a yes exactly when the matroid is transversal.

use std::collections::HashSet;

use super::{completions, table, verdict};
use crate::decide::verdict::Verdict;
use crate::model::certificate::Evidence;
use crate::model::domain::Domain;
use crate::model::number::Number;

/// The rank of each set, whose bit j stands for element j + 1.
type Ranks = Vec<i64>;

fn decide(ranks: &Ranks) -> Verdict {
    let elements = ranks.len().ilog2() as usize;
    verdict(&table(&Domain::capped(&vec![1; elements], elements).unwrap(), ranks))
}

/// Every matroid with one more element, by the axioms of rank.
fn extensions(ranks: &Ranks) -> Vec<Ranks> {
    completions(ranks.clone(), 2 * ranks.len(), &|known| {
        let set = known.len();
        let members = || (0..=set.ilog2()).map(|j| 1 << j).filter(|bit| set & bit != 0);
        let (mut least, mut most) = (0, i64::MAX);
        for a in members() {
            (least, most) = (least.max(known[set ^ a]), most.min(known[set ^ a] + 1));
            for b in members().filter(|b| *b < a) {
                most = most.min(known[set ^ a] + known[set ^ b] - known[set ^ a ^ b]);
            }
        }
        [least, most]
    })
}

/// Adds the matroid with its elements in every order, and returns whether it was new.
fn add_copies(seen: &mut HashSet<Ranks>, ranks: &Ranks) -> bool {
    let is_new = !seen.contains(ranks);
    let mut fresh = vec![ranks.clone()];
    while let Some(ranks) = fresh.pop() {
        if seen.insert(ranks.clone()) {
            let swapped =
                |j: u32, set: usize| ranks[set ^ (((set >> j ^ set) & 1) * (1usize << j | 1))];
            let copy = |j| (0..ranks.len()).map(|set| swapped(j, set)).collect();
            fresh.extend((1..ranks.len().ilog2()).map(copy));
        }
    }
    is_new
}

/// Matroids that differ only in the order of their elements count once.
#[test]
fn all_but_two_matroids_on_up_to_six_elements_are_transversal() {
    let mut matroids = vec![vec![0]];
    for (count, transversal) in [(2, 2), (4, 4), (8, 8), (17, 17), (38, 38), (98, 96)] {
        let mut seen = HashSet::new();
        matroids =
            matroids.iter().flat_map(extensions).filter(|it| add_copies(&mut seen, it)).collect();
        assert_eq!(matroids.len(), count);
        let yes = matroids.iter().filter(|ranks| decide(ranks).is_oxs().unwrap());
        assert_eq!(yes.count(), transversal);
    }
}

/// The matroid of this rank in which these sets, and no others of their size, are one short of full.
fn paving(elements: usize, rank: u32, short: &[&[usize]]) -> Ranks {
    let short: Vec<usize> =
        short.iter().map(|set| set.iter().map(|j| 1 << (j - 1)).sum()).collect();
    let rank = |set: usize| set.count_ones().min(rank) - u32::from(short.contains(&set));
    (0..1 << elements).map(|set| rank(set).into()).collect()
}

#[test]
fn k4_and_three_parallel_pairs_are_refuted_by_their_lines() {
    let triangles: &[&[usize]] = &[&[1, 2, 4], &[1, 3, 5], &[2, 3, 6], &[4, 5, 6]];
    for (rank, lines) in [(3, triangles), (2, &[&[1, 2], &[3, 4], &[5, 6]])] {
        let sets = lines.iter().map(|line| line.to_vec()).collect();
        let expected = Evidence::Sets { price: vec![Number::ONE; 6], step: Number::ONE, sets };
        assert_eq!(*decide(&paving(6, rank, lines)).evidence(), expected);
    }
}

/// Its negative count is at the shared point, which is not a free set.
#[test]
fn three_lines_through_one_point_are_refuted() {
    assert_eq!(decide(&paving(7, 3, &[&[1, 2, 3], &[1, 4, 5], &[1, 6, 7]])).is_oxs(), Some(false));
    assert_eq!(decide(&paving(7, 3, &[&[1, 2, 3], &[1, 4, 5]])).is_oxs(), Some(true));
}
