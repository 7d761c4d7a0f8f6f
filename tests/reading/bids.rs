//! Bid lists, in columns and in product-mix JSON.

use assignval::format::product_mix;
use assignval::{Bid, Bids, BigRational};

use crate::{bids, refused};

#[test]
fn columns_in_any_form() {
    for file in [
        "w1,w2,supply\n1/2,3,2\n-1,0,-1\n",
        "Supply;W2;W1\r\n2,0;3;0,5\r\n-1;0;-1\r\n",
        "Bids of 2024\n\n,w1,w2,supply\n0,0.5,3.0,2.0\n1,-1.0,0.0,-1.0\n",
        "# w1 w2 supply\n5.0e-01 3.0e+00 2.0e+00\n-1.0e+00 0.0e+00 -1.0e+00\n",
        "\"w1\" \"w2\" \"supply\"\n\"1\" 0.5 3 2\n\"2\" -1 0 -1\n",
        "name,w1,w2,supply,note\nA B,.5,3,2,\"two\nlines\"\n# withdrawn,9,9,9\nC,-1,0,-1\n",
    ] {
        assert_eq!(bids(file, "").as_deref(), Ok("1/2,3,2 / -1,0,-1"), "{file}");
    }
    assert_eq!(
        bids("w1,w2,supply\n1,2,0\n3,4,1e18", "--transpose").unwrap(),
        "2,1,0 / 4,3,1000000000000000000"
    );
}

#[test]
fn unusable_columns() {
    for (file, message) in [
        ("", "empty file"),
        ("w1,w2,supply\n", "only a header"),
        ("1,2,3\n", "line 1: … expected a header with the columns w1,w2,supply"),
        ("w1,w2\n1,2\n", "line 1: … expected a header"),
        ("x1,x2,value\n0,0,0\n", "this is a table"),
        ("w1,w2,w3,supply\n1,2,3,4\n", "two goods only"),
        ("w1,w2,supply\n1,2,1.5\n", "line 2, column 3: found `1.5`, expected a whole number"),
        ("w1,w2,supply\n1,2\n", "line 2, column 3: found an empty cell"),
        ("w1,w2,supply\n1,2,1e40\n", "line 2, column 3: … at most 38 digits"),
        ("w1;w2;supply\n1;2;1.000\n", "line 2, column 3: … 1000 with --decimal comma"),
        ("w1;w2;supply\n1;2;1,500\n", "line 2, column 3: … pass --decimal point"),
        ("w1,w2,supply\n1,5,2,3\n", "line 2, column 4:"),
        ("w1 w2 supply\n1 1/2 2 3\n", "line 2, column 4:"),
        ("w1 w2 supply rank\n1 2 3 1\n1 3 2\n", "line 3, column 4: found 3 cells, expected 4"),
        ("  w1 w2 supply\n0 1 2 3\n1 2 3\n", "line 3, column 4: found 3 cells, expected 4"),
    ] {
        refused(bids(file, ""), message);
    }
}

const TWO_BIDDERS: &str = r#"{"title": "Two", "goods": 2, "bidders": 2, "supply": [0, 1], "bidlists":
[[{"weight": 1, "vector": [0.1, 2]}], [{"vector": [3, 1e2], "weight": -2.0}]]}"#;

#[test]
fn product_mix_bidders_are_joined_or_chosen() {
    assert_eq!(bids(TWO_BIDDERS, "").unwrap(), "1/10,2,1 / 3,100,-2");
    assert_eq!(bids(TWO_BIDDERS, "--bidder 1").unwrap(), "1/10,2,1");
    assert_eq!(bids(TWO_BIDDERS, "--bidder 2 --transpose").unwrap(), "100,3,-2");
    refused(bids(TWO_BIDDERS, "--bidder 0"), "found 2 bidders, counted from 1");
    refused(bids(TWO_BIDDERS, "--bidder 3"), "found 2 bidders … --bidder 3");
}

#[test]
fn unusable_product_mix() {
    for (old, new, message) in [
        ("\"goods\": 2", "\"goods\": 3", "line 2, column 27: … expected a vector for 3 goods"),
        ("\"bidders\": 2", "\"bidders\": 1", "expected 2, the number of bid lists"),
        ("[0.1, 2]", "[0.1, 2, 3]", "line 2, column 27: … a vector for 2 goods"),
        ("[0.1, 2]", "[null, 2]", "line 2, column 28: found `null`"),
        ("-2.0", "0.5", "expected a whole number"),
        ("\"weight\": 1,", "", "without the key \"weight\""),
        ("\"weight\": 1,", "\"weight\": 1, \"weight\": 2,", "the key `weight` again"),
        ("bidlists", "rows", "without the key \"bidlists\""),
    ] {
        refused(bids(TWO_BIDDERS.replace(old, new), ""), message);
    }
}

#[test]
fn product_mix_weights_are_written_exactly_or_not_at_all() {
    let written = |num: i64, den: i64| {
        let bid = Bid::new(BigRational::new(num.into(), den.into()), 0, 1);
        product_mix(&Bids::new([bid]).unwrap(), [4, 5]).map_err(|error| error.to_string())
    };
    for (num, den, text) in [
        (100, 1, "100"),
        (-1, 8, "-0.125"),
        (1, 5, "0.2"),
        (201, 2, "100.5"),
        (3, 1000, "0.003"),
        (1, 1024, "0.0009765625"),
        (1, 9765625, "0.0000001024"),
    ] {
        let end =
            format!("[4, 5], \"bidlists\": [[{{\"weight\": 1, \"vector\": [{text}, 0]}}]]}}\n");
        assert!(written(num, den).unwrap().ends_with(&end), "{text}");
    }
    refused(written(1, 3), "the bid (1/3, 0) with supply 1 … no exact decimal form");
    refused(written(1, 30), "no exact decimal form");
}
