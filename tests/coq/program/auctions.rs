//! Right certificates for random auctions, and many altered ones.

use super::alter::Alterer;
use super::seeded::compare_all;
use super::{Comparison, Subject};

/// Small weights, so that there are many ties. `None` is a blank.
fn weights(random: &mut Alterer, goods: usize, blanks: bool) -> Vec<Option<usize>> {
    let kept = random.below(goods);
    let mut weight =
        |good| (good == kept || !blanks || random.below(3) > 0).then(|| random.below(6));
    (0..goods).map(&mut weight).collect()
}

fn line(weights: &[Option<usize>], units: isize) -> String {
    let field = |weight: &Option<usize>| weight.map(|it| it.to_string()).unwrap_or_default() + ",";
    format!("{}{units}\n", weights.iter().map(field).collect::<String>())
}

/// Any two bids, a negative one at their maximum, and one above that. Such a list is valid.
fn list_with_a_negative_bid(random: &mut Alterer, goods: usize) -> Vec<String> {
    let [a, b] = [0, 1].map(|_| weights(random, goods, false));
    let most: Vec<_> = a.iter().zip(&b).map(|(a, b)| *a.max(b)).collect();
    let above: Vec<_> = most.iter().map(|weight| weight.map(|it| it + 2)).collect();
    vec![line(&a, 1), line(&b, 1), line(&most, -1), line(&above, 1)]
}

fn auction(seed: u64) -> Subject {
    let random = &mut Alterer::new(seed);
    let goods = 1 + seed as usize % 3;
    let header = |letter| (1..=goods).map(|good| format!("{letter}{good},")).collect::<String>();

    let mut bids = format!("bidder,{}supply\n", header("w"));
    for name in ["A", "\"B, Ltd\"", "C"] {
        let list = if seed % 2 == 1 && name != "A" {
            list_with_a_negative_bid(random, goods)
        } else {
            (0..2).map(|_| line(&weights(random, goods, true), random.below(4) as isize)).collect()
        };
        bids.extend(list.iter().map(|bid| format!("{name},{bid}")));
    }

    // One offer of each good, and one that the goods share.
    let mut offers = format!("{}quantity\n", header("c"));
    for good in 0..goods {
        let reserves: Vec<_> = (0..goods).map(|it| (it == good).then(|| random.below(2))).collect();
        offers += &line(&reserves, 1 + random.below(2) as isize);
    }
    offers += &line(&weights(random, goods, true), random.below(3) as isize);
    Subject::auction(bids, offers)
}

#[test]
#[ignore = "needs Coq"]
fn they_agree_on_clearings() {
    let mut comparison = Comparison::new();
    let auctions: Vec<Subject> = (0..12).map(auction).collect();
    for rule in ["lowest", "highest"] {
        compare_all(&mut comparison, &["clear", "--rule", rule], &auctions, 35);
    }
    let kinds = ["lowest", "highest", "fills", "mix", "bid", "offer"];
    comparison.assert_varied("assignval-clearing/1", &kinds, 10);
}

#[test]
#[ignore = "needs Coq"]
fn it_reads_the_files_that_read_prints() {
    let mut comparison = Comparison::new();
    let bids = "bidder;w1;w2;supply\nB, \"Ltd\";4.50;2;1\n=A;5;;1\nB, \"Ltd\";;1;1\n";
    let given = Subject::auction(bids, "c1,c2,quantity\r\n0.5,,1\r\n,0,1");
    let certificate = comparison.certificate(&["clear"], &given).to_string();
    let plain = comparison.plain(&given);
    assert_eq!(comparison.agreed(&plain, &certificate), 0);
}
