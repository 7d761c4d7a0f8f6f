//! Tables with a cap on each of three or more goods, and set functions.

use crate::command::run;

/// What `assignval read` prints, with the values only and x1 changing fastest, or its error.
fn values(file: &str, flags: &str) -> Result<String, String> {
    let (code, out, said) = run(format!("read - --to long {flags}").trim_end(), file);
    let values = out.lines().skip(1).map(|line| line.rsplit(',').next().unwrap());
    if code == 0 { Ok(values.collect::<Vec<_>>().join(" ")) } else { Err(said) }
}

/// The long table of the subsets of this many goods, each valued at its bits read as a number.
fn cube(goods: usize) -> String {
    let header: String = (1..=goods).map(|good| format!("x{good},")).collect();
    let row = |set: usize| {
        (0..goods).map(|good| format!("{},", set >> good & 1)).collect::<String>()
            + &format!("{set}\n")
    };
    format!("{header}value\n{}", (0..1 << goods).rev().map(row).collect::<String>())
}

fn counting(values: usize) -> Result<String, String> {
    Ok((0..values).map(|value| value.to_string()).collect::<Vec<_>>().join(" "))
}

#[test]
fn a_whole_box_shows_its_own_shape() {
    assert_eq!(values(&cube(3), ""), counting(8));
    // The simplices around these boxes have more values than the limit.
    assert_eq!(values(&cube(4), "--max-values 16"), counting(16));
    assert_eq!(values(&cube(14), ""), counting(1 << 14));
    crate::refused(values(&cube(4), "--max-values 15"), "16 values … --max-values");
    crate::refused(
        values(&cube(3).replace("0,1,1,6\n", ""), ""),
        "no value for the point (0, 1, 1)",
    );
}

#[test]
fn a_box_without_its_far_corner_needs_the_flag() {
    let cut = cube(3).replace("1,1,1,7\n", "");
    crate::refused(values(&cut, ""), "a box without its far corner, pass --rectangle");
    assert_eq!(values(&cut, "--box"), counting(7));
    assert_eq!(values(&cube(3), "--box --phi 2"), counting(7));
}

#[test]
fn bundles_list_their_items() {
    let sets = "bundle,value\n{},0\n{c},1\na,2\n\"{a, c}\",3\n{b},4\nb+c,5\na b,6\n{a, b, c},7\n";
    assert_eq!(values(sets, ""), counting(8));
    assert_eq!(values(sets, "--names a,b,c").unwrap(), "0 2 4 6 1 3 5 7");
    for file in [
        "Bundle;Value\n;0\n1;1\n2;2\n1 2;3",
        "bundle value\n{} 0\na 1\nb 2\na b 3",
        "value,bundle\n0,∅\n1,a\n2,b\n3,{b, a}",
    ] {
        assert_eq!(values(file, ""), counting(4), "{file}");
    }
    assert_eq!(values("bundle,value\n{},0\na+a,2\na,1", ""), counting(3));
    assert_eq!(values("bundle,value\n0,0\n2,2\n1,1", ""), counting(3));
    crate::refused(
        values(&sets.replace("b+c,5\n", ""), ""),
        "(1, 0, 1) … the goods are `c`, `a`, `b`",
    );
    crate::refused(values(&format!("{sets}b a,9"), ""), "line 10, column 1: … again");
}
