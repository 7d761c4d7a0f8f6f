//! How a fuzzer's bytes become a sample.

use std::collections::HashSet;

use arbitrary::Unstructured;
use assignval::generate::{GenerateError, Kind, Options, Sample};
use assignval::laws::fuzzing::Target;
use assignval::{Bid, verify};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

use crate::bid_list;

const KINDS: [Kind; 4] =
    [Kind::Assignment, Kind::WrongOrigin, Kind::NotConcave, Kind::NegativeCell];

fn bytes(seed: usize, length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    ChaCha8Rng::seed_from_u64(seed as u64).fill_bytes(&mut bytes);
    bytes
}

fn sample(options: &Options, bytes: &[u8]) -> Result<Sample, GenerateError> {
    Sample::from_bytes(options, &mut Unstructured::new(bytes))
}

#[test]
fn each_step_does_one_thing() {
    let steps: [(&[u8], &[_]); 9] = [
        (&[], &[(0, 0, 1)]),
        (&[25], &[(2, 3, 1)]),
        (&[25, 152], &[(2, 3, 3)]),
        (&[25, 121, 200, 9], &[(2, 3, 1), (200, 9, 1)]),
        (&[25, 55, 171], &[(2, 3, 1), (2, 0, 1)]),
        (&[25, 55, 170], &[(2, 3, 1), (5, 6, 1)]),
        (&[25, 55, 199, 8], &[(2, 3, 1), (5, 2, 1)]),
        (&[25, 55, 234, 8], &[(4, 3, 1), (7, 0, 1)]),
        (&[25, 55, 236, 8], &[(4, 6, 1), (10, 0, 1)]),
    ];
    for (script, bids) in steps {
        assert_eq!(Target::ROUNDTRIP.sample(script).bids(), bid_list(bids), "{script:?}");
    }
}

#[test]
fn a_byte_changed_inserted_or_removed_mostly_leaves_all_but_two_bids() {
    let mut options = Options::new(Kind::Assignment, 1);
    options.phi = 1..=1000;
    let bids = |bytes: &[u8]| sample(&options, bytes).unwrap().bids();
    let is_local = |&seed: &usize| {
        let ([place, byte], before) = (bytes(seed + 1000, 2).try_into().unwrap(), bytes(seed, 24));
        let (place, mut after) = (usize::from(place) % 24, before.clone());
        match seed % 3 {
            0 => after[place] = byte,
            1 => after.insert(place, byte),
            _ => _ = after.remove(place),
        }
        let after: Vec<Bid> = bids(&after);
        bids(&before).iter().filter(|bid| !after.contains(bid)).count() <= 2
    };
    // The others move or scale all bids at once, which keeps the cells.
    assert!((0..150).filter(is_local).count() > 120);
}

#[test]
fn any_bytes_give_a_sample_within_the_options_and_with_a_true_label() {
    for (seed, kind) in (0..600).zip(KINDS.into_iter().cycle()) {
        let mut options = Options::new(kind, 2 + seed % 7);
        options.phi = 2 + seed % 7..=2 + seed % 7 + seed % 5;
        options.hard = seed % 11 > 0;
        let sample = sample(&options, &bytes(seed, seed % 23)).unwrap();
        assert!(sample.kind() == kind && options.phi.contains(&sample.table().phi()), "{seed}");
        verify(sample.table(), &sample.certificate()).unwrap();
    }
    let error = |kind, phi| sample(&Options::new(kind, phi), &[]).err();
    assert_eq!(error(Kind::Assignment, 0), Some(GenerateError::NoPhi));
    assert_eq!(error(Kind::NegativeCell, 1), Some(GenerateError::KindNeedsLargerPhi));
    assert_eq!(error(Kind::Assignment, usize::MAX), Some(GenerateError::TooLarge));
}

#[test]
fn a_full_sample_leaves_the_other_bytes() {
    let mut bytes = Unstructured::new(&[1, 2, 3, 4, 5]);
    let mut next = || Sample::from_bytes(&Options::new(Kind::Assignment, 2), &mut bytes).unwrap();
    assert_eq!(next().bids(), bid_list(&[(0, 1, 1), (0, 2, 1)]));
    assert_eq!(next().bids(), bid_list(&[(0, 3, 1), (0, 4, 1)]));
}

#[test]
fn mutants_are_mostly_small_and_sometimes_large() {
    for parent in [vec![25], (0..80).collect()] {
        let phi =
            |seed| Target::ROUNDTRIP.sample(&Target::ROUNDTRIP.resize(&parent, seed)).table().phi();
        let sizes: Vec<usize> = (0..600).map(phi).collect();
        assert!(sizes.iter().filter(|&&phi| phi <= 10).count() > 300);
        assert!(sizes.iter().any(|&phi| phi >= 64));
    }
}

#[test]
fn a_new_tie_or_a_longer_edge_is_a_new_shape_and_a_shift_is_not() {
    let shapes = |script: &[u8]| {
        let mut shapes = HashSet::new();
        Target::ROUNDTRIP.run(script, &mut |shape| _ = shapes.insert(shape)).unwrap();
        shapes
    };
    let plain = shapes(&[25, 56]);
    assert_eq!(shapes(&[25, 56, 234, 8]), plain);
    for other in [&[25, 56, 171][..], &[25, 56, 138], &[25, 56, 236, 232]] {
        assert!(!shapes(other).is_subset(&plain), "{other:?}");
    }
}

/// The inputs that the fuzzer would make of random bytes, each with its table as text.
fn mutants(target: Target, count: usize) -> impl Iterator<Item = (Vec<u8>, String)> {
    (0..count).map(move |seed| {
        let input = target.resize(&bytes(seed, 4 + seed % 12), seed as u64);
        let table = target.describe(&input);
        (input, table)
    })
}

#[test]
fn mutants_take_every_number_of_goods_with_and_without_caps() {
    let (mut triangles, mut seen) = (0, HashSet::new());
    for (_, text) in mutants(Target::ROUNDTRIP, 800) {
        let (domain, header) = text.trim().split_once('\n').unwrap();
        match header.lines().next().unwrap().matches('x').count() {
            0 => triangles += 1,
            goods => {
                _ = seen
                    .insert((goods, ["≤", "at most", "caps"].iter().any(|it| domain.contains(it))))
            }
        }
    }
    assert!((520..680).contains(&triangles), "{triangles}");
    assert!([1, 3, 4, 5, 6, 7, 8].iter().all(|n| seen.contains(&(*n, false))), "{seen:?}");
    assert!((2..=6).all(|goods| seen.contains(&(goods, true))), "{seen:?}");
}

#[test]
fn a_script_in_eight_goods_has_the_same_steps() {
    // The mark, eight goods with no caps, a bid of (2, 3, …), and five more units for it.
    let text = Target::ROUNDTRIP.describe(&[248, 15, 0, 0, 25, 166]);
    assert!(text.contains("8 goods, Φ = 6\n"), "{text}");
    assert!(text.contains("\n6,0,0,0,0,0,0,0,12\n") && text.contains("\n0,6,0,0,0,0,0,0,18\n"));
}

#[test]
fn the_laws_hold_on_mutants_in_every_domain() {
    for target in [Target::ROUNDTRIP, Target::NON_EXAMPLES, Target::CERTIFICATES] {
        mutants(target, 200).for_each(|(input, _)| target.run(&input, &mut |_| {}).unwrap());
    }
}
