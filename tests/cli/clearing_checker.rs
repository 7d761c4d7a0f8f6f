//! `verify` on certificates of clearings that were worked out by hand, and on each way to spoil one.

use crate::Folder;

struct Case {
    bids: &'static str,
    offers: &'static str,
    certificate: &'static str,
}

const PLAIN: Case = Case {
    bids: "bidder,w1,w2,supply\nA,5,,1\nB,4,2,1\nB,,1,1\n",
    offers: "c1,c2,quantity\n0,,1\n,0,1\n",
    certificate: r#"{"format": "assignval-clearing/1", "goods": 2, "rule": "lowest",
        "prices": ["3", "1"],
        "bidders": [{"bundle": [1, 0], "fills": [[1, 1, 1]]}, {"bundle": [0, 1], "fills": [[1, 2, 1]]}],
        "sold": [[1, 1, 1], [2, 2, 1]],
        "pins": [{"good": 2, "by": 0, "bidder": 2, "bid": 2}, {"good": 1, "by": 2, "bidder": 2, "bid": 1}]}"#,
};

const HIGHEST: Case = Case {
    certificate: r#"{"format": "assignval-clearing/1", "goods": 2, "rule": "highest",
        "prices": ["5", "2"],
        "bidders": [{"bundle": [1, 0], "fills": [[1, 1, 1]]}, {"bundle": [0, 1], "fills": [[1, 2, 1]]}],
        "sold": [[1, 1, 1], [2, 2, 1]],
        "pins": [{"good": 1, "by": 0, "bidder": 1, "bid": 1}, {"good": 2, "by": 0, "bidder": 2, "bid": 1}]}"#,
    ..PLAIN
};

/// At the prices (1, 1), each bidder demands (1, 0), (0, 1) and (1, 1).
const SIGNED: Case = Case {
    bids: "bidder,w1,w2,supply\nS,0,1,1\nS,1,0,1\nS,1,1,-1\nS,2,2,1\n\
           T,0,1,1\nT,1,0,1\nT,1,1,-1\nT,2,2,1\n",
    offers: PLAIN.offers,
    certificate: r#"{"format": "assignval-clearing/1", "goods": 2, "rule": "lowest",
        "prices": ["1", "1"],
        "bidders": [
          {"bundle": [1, 0], "mix": [{"share": "1/3", "order": [0, 1, 2]}, {"share": "2/3", "order": [1, 0, 2]}]},
          {"bundle": [0, 1], "mix": [{"share": "1", "order": [0, 2, 1]}]}],
        "sold": [[1, 1, 1], [2, 2, 1]],
        "pins": [{"good": 2, "by": 0, "bidder": 1, "mix": [{"share": "1", "order": [1, 2, 0]}]},
                 {"good": 1, "by": 0, "bidder": 2, "mix": [{"share": "1", "order": [2, 1, 0]}]}]}"#,
};

const STEPPED: Case = Case {
    bids: "w1,supply\n5,2\n",
    offers: "c1,quantity\n1,1\n3,2\n3,1\n",
    certificate: r#"{"format": "assignval-clearing/1", "goods": 1, "rule": "lowest", "prices": ["3"],
        "bidders": [{"bundle": [2], "fills": [[1, 1, 2]]}], "sold": [[1, 1, 1], [2, 1, 1]],
        "pins": [{"good": 1, "by": 0, "offer": 2}]}"#,
};

const AT_FLOOR: Case = Case { offers: "c1,quantity\n3,1\n3,2\n", ..STEPPED };

impl Case {
    /// The exit code and the messages, once the last `old` in the certificate has become `new`.
    fn verify(&self, old: &str, new: &str) -> (i32, String) {
        let folder = Folder::new();
        let (before, after) = self.certificate.rsplit_once(old).expect(old);
        folder.write("bids.csv", self.bids);
        folder.write("offers.csv", self.offers);
        folder.write("proof.json", &[before, new, after].concat());
        let run = folder.run("verify bids.csv proof.json --offers offers.csv");
        (run.exit, run.out + &run.err)
    }

    #[track_caller]
    fn fails(&self, exit: i32, changes: &[(&str, &str, &str)]) {
        for (old, new, reason) in changes {
            let (found, text) = self.verify(old, new);
            assert!(found == exit && text.contains(reason), "{old} to {new}: exit {found}, {text}");
        }
    }
}

#[test]
fn right_certificates_are_accepted() {
    for case in [PLAIN, HIGHEST, SIGNED, STEPPED] {
        assert_eq!(case.verify("", "").0, 0, "{}", case.certificate);
    }
    assert_eq!(STEPPED.verify("lowest", "highest").0, 0);
    // Bidder T is as happy to swap its unit of good 2 for one of good 1.
    let swap = r#"2, "bidder": 2, "mix": [{"share": "1", "order": [0, 1, 2]"#;
    assert_eq!(
        SIGNED.verify(r#"0, "bidder": 2, "mix": [{"share": "1", "order": [2, 1, 0]"#, swap).0,
        0
    );
    assert_eq!(AT_FLOOR.verify(r#"{"good": 1, "by": 0, "offer": 2}"#, "").0, 0);
}

#[test]
fn the_certificate_must_be_for_this_auction() {
    let third = r#"]]}, {"bundle": [0, 0], "fills": []}],"#;
    PLAIN.fails(1, &[("]]}],", third, "bidders: the certificate has 3")]);
    Case { certificate: STEPPED.certificate, ..PLAIN }.fails(1, &[("", "", "goods: the cert")]);
    let bids = "bidder,w1,w2,supply\nS,2,2,1\nT,1,1,-1\n";
    Case { bids, ..SIGNED }.fails(1, &[("", "", "bidder T: its list of bids is not valid")]);
}

#[test]
fn each_clause_of_an_equilibrium_is_checked() {
    let (a, b) = (r#"[1, 0], "fills": [[1, 1, 1]]"#, "[[1, 2, 1]]");
    PLAIN.fails(
        1,
        &[
            (r#""3", "1""#, r#""3", "-1/2""#, "good 2: its price is below"),
            (b, "[[1, 2, 1], [2, 2, 0]]", "bidder B: bid 2 has a fill of 0"),
            (b, "[[1, 2, 1], [2, 2, -1]]", "bid 2 has a fill of -1"),
            (b, "[[1, 2, 1], [2, 0, 1]]", "no good 0"),
            (b, "[[1, 3, 1]]", "no good 3"),
            (b, "[[0, 2, 1]]", "no bid 0"),
            (b, "[[3, 2, 1]]", "no bid 3"),
            (b, "[[1, 2, 1], [1, 2, 1]]", "two fills of good 2"),
            (b, "[[1, 2, 1], [1, 1, 1]]", "bid 1 is filled with more"),
            (b, "[[1, 2, 1], [2, 1, 1]]", "bid 2 is filled with good 1, which is not"),
            (r#""3", "1""#, r#""2", "1""#, "bid 1 is filled with good 2, which is not"),
            (b, "[[2, 2, 1]]", "bid 1 has units left over"),
            (b, "[[1, 1, 1]]", "bidder B: the fills or the mix do not add up"),
            (a, r#"[1, 0], "mix": [{"share": "1", "order": [0, 1, 2]}]"#, "found a mix"),
            (
                r#"[0, 1], "fills": [["#,
                r#"[0, 2], "fills": [[2, 2, 1], ["#,
                "good 2: 2 units are bought",
            ),
            (", [2, 2, 1]]", "]", "offer 2 has units left over"),
            ("[2, 2, 1]", "[2, 1, 1]", "offer 2 is filled with good 1"),
            ("[2, 2, 1]", "[2, 2, 2]", "offer 2 is filled with more"),
            ("[2, 2, 1]", "[3, 2, 1]", "no offer 3"),
        ],
    );
    STEPPED.fails(
        1,
        &[
            ("[2, 1, 1]", "[2, 1, 2]", "2 units are bought but 3 are sold"),
            ("[2, 1, 1]", "[2, 1, 1], [2, 1, 1]", "offer 2 has two fills"),
        ],
    );
}

#[test]
fn each_clause_of_a_mix_is_checked() {
    let whole = r#"{"share": "1", "order": [0, 2, 1]}"#;
    let with =
        |share: &str, more: &str| [share, more].map(|it| whole.replacen("\"1\"", it, 1)).join(", ");
    SIGNED.fails(
        1,
        &[
            ("2/3", "1/3", "bidder S: the shares"),
            (whole, "", "bidder T: the shares"),
            (whole, &with(r#""1""#, r#""0""#), "the shares"),
            (whole, &with(r#""2""#, r#""-1""#), "the shares"),
            ("[0, 2, 1]", "[0, 2]", "an order must"),
            ("[0, 2, 1]", "[0, 2, 2]", "an order must"),
            ("[0, 2, 1]", "[0, 2, 3]", "an order must"),
            ("[0, 2, 1]", "[0, 2, 1, 1]", "an order must"),
            ("[1, 0, 2]", "[1, 2, 0]", "bidder S: the fills or the mix do not add up"),
            (&format!(r#""mix": [{whole}]"#), r#""fills": [[4, 2, 1]]"#, "expected a mix"),
        ],
    );
}

#[test]
fn each_clause_of_a_pin_is_checked() {
    let first = r#"{"good": 2, "by": 0, "bidder": 2, "bid": 2}"#;
    let second = r#", {"good": 1, "by": 2, "bidder": 2, "bid": 1}"#;
    PLAIN.fails(
        1,
        &[
            (second, "", "good 1: no pin"),
            (second, &format!(", {first}{second}"), "pin 2: good 2 needs no pin"),
            (&format!("{first}, "), "", "pin 1: it rests on good 2"),
            (r#""good": 1, "by": 2"#, r#""good": 1, "by": 1"#, "it rests on good 1"),
            (r#""good": 1"#, r#""good": 0"#, "good 0 needs no pin"),
            (r#""good": 1"#, r#""good": 3"#, "no good 3"),
            (r#""by": 2"#, r#""by": 3"#, "no good 3"),
            (r#""bidder": 2"#, r#""bidder": 3"#, "no bidder 3"),
            (r#""bidder": 2"#, r#""bidder": 0"#, "no bidder 0"),
            (r#""bid": 1"#, r#""bid": 3"#, "no bid 3"),
            (r#""bid": 2"#, r#""bid": 1"#, "pin 1: that bid or offer does not hold"),
            (r#""bidder": 2"#, r#""bidder": 1"#, "pin 2: that bid or offer does not hold"),
            (r#""3", "1""#, r#""4", "1""#, "pin 2: that bid or offer does not hold"),
            (r#""bid": 2"#, r#""mix": [{"share": "1", "order": [2, 1, 0]}]"#, "pin 1: found a mix"),
            ("lowest", "highest", "pin 1: that bid"),
        ],
    );
    HIGHEST.fails(1, &[("highest", "lowest", "pin 1"), (r#""5""#, r#""4""#, "pin 1")]);
    SIGNED.fails(
        1,
        &[
            ("[2, 1, 0]", "[2, 0, 1]", "pin 2: the fills or the mix do not add up"),
            (r#""by": 0"#, r#""by": 2"#, "pin 2: the fills or the mix do not add up"),
            (r#""bidder": 2"#, r#""bidder": 1"#, "pin 2: the fills or the mix do not add up"),
            (r#""bidder": 2"#, r#""bidder": 3"#, "no bidder 3"),
            (r#""share": "1""#, r#""share": "2""#, "pin 2: the shares"),
            (r#""mix": [{"share": "1", "order": [2, 1, 0]}]"#, r#""bid": 2"#, "expected a mix"),
        ],
    );
    STEPPED.fails(
        1,
        &[
            (r#""offer": 2"#, r#""offer": 1"#, "pin 1: that bid or offer"),
            (r#""offer": 2"#, r#""offer": 3"#, "pin 1: that bid or offer"),
            (r#""offer": 2"#, r#""offer": 4"#, "no offer 4"),
        ],
    );
    AT_FLOOR.fails(1, &[("", "", "good 1 needs no pin")]);
    let unpinned = r#"{"format": "assignval-clearing/1", "goods": 1, "rule": "highest",
        "prices": ["3"], "bidders": [{"bundle": [2], "fills": [[1, 1, 2]]}],
        "sold": [[2, 1, 2]], "pins": []}"#;
    Case { certificate: unpinned, ..AT_FLOOR }.fails(1, &[("", "", "good 1: no pin")]);
}

#[test]
fn a_certificate_of_the_wrong_form_is_unusable() {
    PLAIN.fails(
        2,
        &[
            ("clearing/1", "clearing/2", "format version"),
            ("lowest", "middle", "expected \"lowest\" or"),
            (r#""3", "1""#, r#""3""#, "length 2"),
            (r#""3", "1""#, "3, 1", "in quotes"),
            ("[0, 1]", "[0, 1, 0]", "length 2"),
            ("[2, 2, 1]", "[2, 2]", "[offer, good, units]"),
            ("[2, 2, 1]", "[2, 2, 1.0]", "integer"),
            (r#""bid": 1"#, r#""bid": 1, "offer": 1"#, "unknown key"),
            (r#""fills""#, r#""mix": [], "fills""#, "unknown key"),
            (r#""sold""#, r#""note": 0, "sold""#, "unknown key"),
        ],
    );
}
