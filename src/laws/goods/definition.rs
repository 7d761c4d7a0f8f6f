//! The definitions in any number of goods, computed slowly and with nothing from the recognizer,
//! the builder or the checker.

use std::collections::{BTreeMap, BTreeSet};

use crate::generate::table_of;
use crate::laws::definition::valuation;
use crate::model::bid::BidList;
use crate::model::certificate::{Certificate, Evidence, Exchange, Version};
use crate::model::domain::{Domain, DomainKind};
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;

/// The table that (2.1) gives to positive bids, whose supplies sum to the domain's Φ.
pub(in crate::laws) fn table_of_bids(domain: &Domain, bids: &BidList) -> Table {
    match bids.in_two_goods().filter(|_| !domain.is_capped()) {
        Some(bids) => valuation(&bids).into(),
        None => table_of(domain, &BidList::empty(bids.goods()), bids, &Limits::NONE)
            .expect("the tables of the laws are small"),
    }
}

/// Whether these bids are positive and for Φ units.
pub(in crate::laws) fn are_units(bids: &BidList, phi: usize) -> bool {
    let supplies = || bids.entries().map(|(_, supply)| supply);
    supplies().all(|it| it > 0) && supplies().try_fold(0, i128::checked_add) == Some(phi as i128)
}

/// Whether these bids are a list that gives every value of the table.
pub(super) fn give(bids: &BidList, f: &Table) -> bool {
    let domain = f.domain();
    bids.goods() == domain.goods()
        && are_units(bids, domain.phi())
        && table_of_bids(domain, bids) == *f
}

/// F(ij), the value of the bundle z with one more unit of good i and one more of good j.
fn with_two_more<'a>(f: &'a Table, z: &[usize], i: usize, j: usize) -> Option<&'a Number> {
    let more = |good| usize::from(i == good) + usize::from(j == good);
    f.get(&Vec::from_iter(z.iter().zip(1..).map(|(units, good)| units + more(good))))
}

/// Whether all six values exist, and F(ij) + F(kl) exceeds both other ways to pair the goods.
fn exceeds<'a>([i, j, k, l]: [usize; 4], f: impl Fn(usize, usize) -> Option<&'a Number>) -> bool {
    let sum = |a, b, c, d| Some(f(a, b)? + f(c, d)?);
    match [sum(i, j, k, l), sum(i, k, j, l), sum(i, l, j, k)] {
        [Some(left), Some(one), Some(other)] => left > one && left > other,
        _ => false,
    }
}

/// Whether the inequality lies in the table and fails.
fn fails(f: &Table, Exchange { at, goods }: &Exchange) -> bool {
    let (n, phi) = (f.domain().goods(), f.domain().phi());
    at.len() == n
        && goods.iter().all(|good| *good <= n)
        && at.iter().map(|units| *units as u128).sum::<u128>() + 2 <= phi as u128
        && exceeds(*goods, |i, j| with_two_more(f, at, i, j))
}

/// An exchange inequality in a form that does not depend on the order of its terms.
pub(super) fn sorted(
    Exchange { at, goods: [i, j, k, l] }: Exchange,
) -> (Vec<usize>, [[usize; 2]; 2]) {
    let [one, other] = [[i.min(j), i.max(j)], [k.min(l), k.max(l)]];
    (at, [one.min(other), one.max(other)])
}

/// Every exchange inequality that fails.
pub(super) fn failures(f: &Table) -> Vec<Exchange> {
    let (n, phi) = (f.domain().goods(), f.domain().phi());
    let pairs = move || (0..=n).flat_map(move |i| (i..=n).map(move |j| [i, j]));
    // If the two pairs share a good, the left side is one of the sums on the right.
    let disjoint = move |[i, j]: [usize; 2]| {
        let others = pairs().filter(move |[k, l]| *k > i && *k != j && *l != j);
        others.map(move |[k, l]| [i, j, k, l])
    };
    let (all, mut failures) = (Vec::from_iter(pairs().flat_map(disjoint)), Vec::new());
    for z in f.domain().points().filter(|z| z.iter().sum::<usize>() + 2 <= phi) {
        let row = |i| Vec::from_iter((0..=n).map(|j| with_two_more(f, &z, i, j)));
        let values = Vec::from_iter((0..=n).map(row));
        let failing = all.iter().filter(|goods| exceeds(**goods, |i, j| values[i][j]));
        failures.extend(failing.map(|&goods| Exchange { at: z.clone(), goods }));
    }
    failures
}

/// The greatest f(x) − p·x, and the bundles that attain it, sorted.
pub(super) fn demand(f: &Table, price: &[Number]) -> (Number, Vec<Vec<usize>>) {
    let utilities = Utilities::new(f, price, &Number::ZERO);
    let (utility, bundles) = utilities.at(0);
    (utility, BTreeSet::from_iter(bundles).into_iter().map(Vec::from).collect())
}

/// The utilities U(S) of a table at one price and step. A set S of goods is a bit mask, with bit 0
/// for good 0, and U(S) is the maximum of f(x) − p·x when the prices in S are lowered by the step.
pub(in crate::laws) struct Utilities<'a> {
    domain: &'a Domain,
    /// Each bundle, with good 0 first, and its f(x) − p·x. The best come first.
    bundles: Vec<(Vec<usize>, Number)>,
    /// 0, 1, …, Φ times the step.
    steps: Vec<Number>,
}

impl Utilities<'_> {
    pub(in crate::laws) fn new<'a>(f: &'a Table, price: &[Number], step: &Number) -> Utilities<'a> {
        let (domain, phi) = (f.domain(), f.domain().phi());
        let bundle = |(x, value): (Vec<usize>, &Number)| {
            let cost: Number = x.iter().zip(price).map(|(units, p)| p * &(*units).into()).sum();
            ([&[phi - x.iter().sum::<usize>()], &x[..]].concat(), value - &cost)
        };
        let mut bundles: Vec<_> = domain.points().zip(f.values()).map(bundle).collect();
        bundles.sort_by(|(_, a), (_, b)| b.cmp(a));
        Utilities { domain, bundles, steps: (0..=phi).map(|units| step * &units.into()).collect() }
    }

    /// U(S), and the bundles that attain it, without good 0.
    fn at(&self, set: usize) -> (Number, Vec<&[usize]>) {
        let (mut best, mut bundles) = (None, Vec::new());
        for (x, net) in &self.bundles {
            let units: usize = (0..x.len()).filter(|good| set >> good & 1 == 1).map(|j| x[j]).sum();
            let utility = Some(net + &self.steps[units]);
            if utility > best {
                best.clone_from(&utility);
                bundles.clear();
            }
            if utility == best {
                bundles.push(&x[1..]);
            }
        }
        (best.unwrap_or(Number::ZERO), bundles)
    }

    /// U(S) for every set S. Of the bundles that have equally many units in S, only the best can
    /// attain it, which saves most of the arithmetic.
    fn all(&self) -> Vec<Number> {
        let (sets, width) = (2 << self.domain.goods(), self.steps.len());
        let (mut units, mut best) = (vec![0; sets], vec![None; sets * width]);
        for (x, net) in &self.bundles {
            for set in 1..sets {
                units[set] = units[set & (set - 1)] + x[set.trailing_zeros() as usize];
            }
            for (set, units) in units.iter().enumerate() {
                best[set * width + units].get_or_insert(net);
            }
        }
        let greatest = |best: &[Option<&Number>]| {
            best.iter().zip(&self.steps).filter_map(|(net, gain)| Some((*net)? + gain)).max()
        };
        best.chunks(width).filter_map(greatest).collect()
    }

    /// The sum of U(S) over the sets of odd size, less that over the sets of even size. In two goods
    /// that is the left side of the six-price inequality less its right side.
    pub(in crate::laws) fn odd_less_even(&self) -> Number {
        let signed = |(set, u): (usize, Number)| if set.count_ones() % 2 == 1 { u } else { -&u };
        self.all().into_iter().enumerate().map(signed).sum()
    }

    /// The left side of the inequality of sets less its right side, or `None` if a maximum that
    /// counts positively could be greater beyond the caps.
    pub(super) fn sets_less_empty(&self, sets: &[Vec<usize>]) -> Option<Number> {
        // By inclusion and exclusion, one set at a time.
        let mut terms: BTreeMap<usize, i128> = BTreeMap::from([(0, -1)]);
        for set in sets.iter().map(|set| set.iter().fold(0, |bits, good| bits | 1 << good)) {
            for (union, coefficient) in terms.clone() {
                *terms.entry(union | set).or_default() -= coefficient;
            }
        }
        let caps = self.domain.caps();
        let mut sum = Number::ZERO;
        for (set, coefficient) in terms.into_iter().filter(|(_, coefficient)| *coefficient != 0) {
            let (utility, bundles) = self.at(set);
            let has_room =
                |j: usize| caps[j] == self.domain.phi() || bundles.iter().any(|x| x[j] < caps[j]);
            if coefficient > 0 && !(0..caps.len()).all(has_room) {
                return None;
            }
            sum = &sum + &(&utility * &coefficient.into());
        }
        Some(sum)
    }

    fn is_attained_below_both_caps(&self, set: usize) -> bool {
        let caps = self.domain.caps();
        self.at(set).1.iter().any(|x| x[0] < caps[0] && x[1] < caps[1])
    }
}

/// The specification of `docs/certificates.md`, clause by clause.
pub(super) fn is_right(f: &Table, certificate: &Certificate) -> bool {
    let (domain, yes) = (f.domain(), certificate.assignment_valuation);
    let (n, phi, kind) = (domain.goods(), domain.phi(), domain.kind());
    let (version, caps) = match kind {
        DomainKind::Triangle => (Version::One, &[][..]),
        DomainKind::Simplex => (Version::Two, &[][..]),
        DomainKind::Rectangle => (Version::Two, domain.caps()),
        DomainKind::Box => (Version::Three, domain.caps()),
    };
    (certificate.version, certificate.goods, certificate.phi) == (version, n, phi)
        && certificate.caps == caps
        && match &certificate.evidence {
            Evidence::Bids(bids) => yes && give(bids, f),
            _ if yes => false,
            Evidence::Origin => f.values()[0] != Number::ZERO,
            Evidence::Rhombus(rhombus) => fails(f, &(*rhombus).into()),
            Evidence::Exchange(exchange) => fails(f, exchange),
            Evidence::Prices { price, step } => {
                let utilities = Utilities::new(f, price, step);
                let is_below_caps = |set| utilities.is_attained_below_both_caps(set);
                kind != DomainKind::Box
                    && price.len() == n
                    && *step > Number::ZERO
                    && utilities.odd_less_even() < Number::ZERO
                    && (kind != DomainKind::Rectangle || [1, 2, 4].into_iter().all(is_below_caps))
            }
            Evidence::Sets { price, step, sets } => {
                price.len() == n
                    && *step > Number::ZERO
                    && !sets.is_empty()
                    && sets.iter().flatten().all(|good| *good <= n)
                    && (Utilities::new(f, price, step).sets_less_empty(sets))
                        .is_some_and(|difference| difference < Number::ZERO)
            }
        }
}

/// The total supply of the bids that like both of these goods best at this price.
pub(super) fn tied_supply(bids: &BidList, price: &[Number], goods: [usize; 2]) -> i128 {
    let is_tied = |weights: &[Number]| {
        let gain = |j: usize| if j == 0 { Number::ZERO } else { &weights[j - 1] - &price[j - 1] };
        let best = (0..=price.len()).map(gain).max();
        goods.iter().all(|good| Some(gain(*good)) == best)
    };
    bids.entries().filter(|(weights, _)| is_tied(weights)).map(|(_, supply)| supply).sum()
}

/// Whether [`tied_supply`] is at least 0 at every price and for every two goods.
///
/// Some set of bids is tied at any price. The same set is tied at the least price, relative to that
/// of the first good, at which all of them like that good best. So it is enough to try every set of
/// bids, whatever their signs.
pub(super) fn is_valid(bids: &BidList) -> bool {
    let n = bids.goods();
    (0..=n).all(|i| {
        let relative = |(weights, supply): (&[Number], i128)| {
            let all = [&[Number::ZERO], weights].concat();
            (Vec::from_iter(all.iter().map(|weight| weight - &all[i])), supply)
        };
        let bids: Vec<(Vec<Number>, i128)> = bids.entries().map(relative).collect();
        (i + 1..=n).all(|j| {
            let mut prices: BTreeSet<Vec<Number>> = BTreeSet::new();
            for (w, _) in &bids {
                let raised =
                    |p: &Vec<Number>| p.iter().zip(w).map(|(p, w)| p.max(w).clone()).collect();
                let more: Vec<_> = prices.iter().filter(|p| p[j] == w[j]).map(raised).collect();
                prices.extend(more.into_iter().chain([w.clone()]));
            }
            prices.iter().all(|p| {
                let is_tied = |w: &[Number]| w[j] == p[j] && w.iter().zip(p).all(|(w, p)| w <= p);
                bids.iter().filter(|(w, _)| is_tied(w)).map(|(_, supply)| supply).sum::<i128>() >= 0
            })
        })
    })
}
