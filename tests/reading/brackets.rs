//! Lists in brackets, as each language prints them.

use crate::{BIDS, all_plainly_read, all_refused, bids};

#[test]
fn python_and_numpy() {
    all_plainly_read(
        "",
        &[
            "f = [[0, 2, 3], [4, 5, None], [7, float('nan'),],]",
            "((0, 2, 3), (4, 5), (7,))",
            "[[Fraction(0, 1), Fraction(4, 2), Decimal('3')], [np.float64(4.0), 5], [7]]",
            "[[ 0.  2.\n   3.]\n [ 4.  5. nan]\n [ 7. -- nan]]",
            ">>> a\narray([[0., 2., 3.],\n       [4., 5., nan],\n       [7., nan, nan]], dtype=float32)",
            "array([list([0, 2, 3]), list([4, 5]), list([7])], dtype=object)",
            "[\n  [0, 4, 7],  # x1 = 0\n  [2, 5],  # x1 = 1\n  [3],\n]",
        ],
    );
}

#[test]
fn sage_mathematica_julia_and_matlab() {
    all_plainly_read(
        "",
        &[
            "matrix(QQ, [[0, 4/2, 3], [4, 10 / 2], [7]])",
            "Out[3]= {{0, 2.`, 3}, {4, 5, Missing[]}, {7}} // MatrixForm",
            "Union{Missing, Rational{Int64}}[0 4//2 3; 4 5 missing; 7 missing missing]",
            "3-element Vector{Vector{Int64}}:\n [0, 2, 3]\n [4, 5]\n [7]",
            "M = [\n0, 2, 3\n4, 5, NaN\n7, NaN, NaN\n];",
        ],
    );
    all_plainly_read("--phi 2", &["[0 2 3]\n[4 5 0]\n[7 0 0]"]);
}

#[test]
fn json_with_labels_records_or_a_fence() {
    all_plainly_read(
        "",
        &[
            "Here it is:\n```json\n[[0, 2, 3], [4, 5, NaN], [7, -Infinity]]\n```\nSource: us",
            r#"{"rows": [[0, 4, 7], [2, 5], [3]], "down": "x1",}"#,
            r#"[["x1", 0, 1, 2], [0, 0, 4, 7], [1, 2, 5], [2, 3]]"#,
            r#"[{"0": 0, "1": 2, "2": 3}, {"1": 5, "0": 4}, {"0": 7, "1": null}]"#,
            r#"[{"x1":0,"x2":0,"value":0},{"x1":1,"x2":0,"value":2},{"x1":2,"x2":0,"value":3},
                {"value":4,"x2":1,"x1":0},{"x1":1,"x2":1,"value":"5","by":[1]},{"x1":0,"x2":2,"value":7}]"#,
        ],
    );
    all_plainly_read("--labels yes", &["[[0, 0, 1, 2], [0, 0, 2, 3], [1, 4, 5], [2, 7]]"]);
    for file in [
        "{'w1': 1, 'w2': 2, 'supply': 3}\n{'w1': 4.5, 'w2': 5, 'supply': 1}",
        "```json\n{\"goods\": 2, \"bidlists\": [[{\"weight\": 3, \"vector\": [1, 2]},\n\
         {\"weight\": 1, \"vector\": [4.5, 5]}]]}\n```\n",
    ] {
        assert_eq!(bids(file, "").as_deref(), Ok(BIDS));
    }
}

#[test]
fn brackets_in_a_title_make_no_list() {
    let titles =
        ["[2026] values", "x in {0 1 2} or in {3 4 5} or so", "Values [EUR", "# [[1, 2], [3]]"];
    all_plainly_read("", &titles.map(|title| format!("{title}\n0,2,3\n4,5\n7")));
}

#[test]
fn what_could_change_a_list_is_refused() {
    all_refused(
        "",
        &[
            ("array([[0, 2], [4]]).T", "line 1, column 21: found `.T`"),
            ("2*[[0, 2], [4]]", "line 1, column 1: found `2*`"),
            ("Transpose[{{0, 2}, {4}}]", "found `Transpose`"),
            ("{{0, 2}, {4}} // Transpose", "found `Transpose`"),
            ("[[0, 1 1/2], [4]]", "line 1, column 8: found `1/2`, expected a comma"),
            ("[[0, \"3\"1], [4]]", "line 1, column 9: found `1`"),
            ("[[0,, 3], [4, 5], [7]]", "row 1, column 2: … hole"),
            ("[[0 2 3]\n ...\n [7]]", "line 2, column 2: found `...`"),
            ("[[0, Fraction()], [4]]", "row 1, column 2: found `Fraction`"),
            ("[[0, 2), [4]]", "line 1, column 7: found `)`"),
            (
                r#"[{"x1":0,"value":0},{"x1":1,"x2":0,"value":2}]"#,
                "found `x2`, expected the keys of the first",
            ),
            (r#"[{"x1":0,"value":0},{"x1":1,"x1":2}]"#, "found the key `x1` again"),
            (r#"{"0": {"0": 0, "1": 4}, "1": {"0": 2}}"#, "orient=\"records\""),
        ],
    );
}
