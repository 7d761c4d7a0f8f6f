//! Inputs at and past the limits.

use assignval::BigInt;

use crate::Folder;

#[test]
fn a_table_past_the_limit_is_not_made() {
    let folder = Folder::new();
    let huge = "w1,w2,supply\n1,1,1000000000000000000\n";
    folder.pipe(huge, "build -").refuses(2, &["--max-phi"]);
    folder.pipe(huge, &format!("build - --max-phi {}", u64::MAX)).refuses(2, &["memory"]);
    folder.run("generate assignment --phi 1000000000").refuses(2, &["--max-phi"]);
    folder.pipe("x1,x2,value\n1000000000,0,1\n", "check -").refuses(2, &["--max-phi"]);
    folder.pipe("0,1e999999999\n1\n", "check -").refuses(2, &["--max-digits"]);
    folder.pipe("w1,w2,supply\n1,1,3\n", "build - --max-phi 2").refuses(2, &["Φ = 3"]);
    folder.pipe("w1,w2,supply\n1,1,3\n", "build - --max-phi 3").gives(0);
}

/// Such ratios have the longest continued fractions, and neighbours differ only at the end.
#[test]
fn ratios_of_5000_digit_fibonacci_numbers_in_every_command() {
    let mut f = [BigInt::from(1), 1.into(), 2.into(), 3.into()];
    (0..23_925).for_each(|_| f = [f[1].clone(), f[2].clone(), f[3].clone(), &f[2] + &f[3]]);
    assert!(f[0].to_string().len() >= 5000);
    let mut ratios = [0, 1, 2].map(|n| format!("{}/{}", f[n + 1], f[n]));
    // They fall on alternate sides of the golden ratio, and the last lies between the others.
    if &f[1] * &f[1] > &f[0] * &f[2] {
        ratios.swap(0, 1);
    }
    let [low, high, middle] = ratios;
    let yes = format!("w1,w2,supply\n{low},{middle},1\n{middle},{low},1\n{high},{high},1\n");
    let no = format!("{yes}{middle},{middle},-1\n");

    let folder = Folder::new();
    for (bids, exit) in [(yes, 0), (no, 1)] {
        folder.write("bids.csv", &bids);
        folder.run("build bids.csv -o table.csv").gives(0);
        folder.run("check table.csv").gives(exit);
        folder.run("check table.csv --json -o certificate.json").gives(exit);
        folder.run("verify table.csv certificate.json").gives(0);
        folder.run("shrink table.csv --crop").gives(1 - exit);
        let sorted =
            |text: &str| text.lines().map(String::from).collect::<std::collections::BTreeSet<_>>();
        assert_eq!(sorted(&folder.run("bids table.csv").gives(0)), sorted(&bids));
        for command in ["cells".into(), format!("demand --price {middle},{middle}")] {
            let from_bids = folder.run(&format!("{command} --bids bids.csv")).gives(0);
            assert_eq!(from_bids, folder.run(&format!("{command} table.csv")).gives(0));
        }
    }
}

#[test]
fn numbers_wider_than_any_column() {
    let table = format!("0,{}\n1\n", "7".repeat(70_000));
    assert!(Folder::new().pipe(&table, "cells -").gives(0).contains(&"7".repeat(70_000)));
}
