//! Markdown and LaTeX tables.

use crate::{BIDS, all_plainly_read, all_refused, bids};

#[test]
fn markdown() {
    all_plainly_read(
        "",
        &[
            "|    | 0 | 1 | 2 |\n|---:|--:|--:|--:|\n| 0 | 0 | 2 | 3 |\n| 1 | 4 | 5 | nan |\n| 2 | 7 | | |",
            "# Values\n\n**q1** | 0 | 1 | 2\n:-|-|-|-\n**0** | 0 | 4 | 7\n**1** | 2 | 5\n**2** | 3\n\n*Source: us*",
            "| 0 | 1 | 2 |\n|---|---|---|\n| 0 | 2 | 3 |\n| 4 | 5 | |\n| 7 | | |",
            "| 0 | 2 | 3 |\n|---|---|---|\n| 4 | 5 | |\n| 7 | | |",
            "x1 | 0 1 2\n---+------\n0 | 0 4 7\n1 | 2 5\n2 | 3",
        ],
    );
    let file = "| who | `w1` | $w_2$ | supply |\n|-|-|-|-|\n| Bank A | 1 | 2 | 3 |\n| a\\|b | 4,5 | 5 | 1 |";
    assert_eq!(bids(file, "").as_deref(), Ok(BIDS));
    all_refused("", &[("| 0 | 2 |\n|---|---|\n| $4 | |", "line 3, column 1: found `$4`")]);
}

#[test]
fn latex() {
    all_plainly_read(
        "",
        &[
            r"\begin{table}[h] \caption{Values in 2026}
              \begin{tabular}{l|r@{ }rr} \toprule
              \diagbox{$x_1$}{$x_2$} & 0 & 1 & 2 \\ \midrule
              \textbf{0} & $0$ & \frac{8}{2} & 7 \\[2pt] % checked
              \textbf{1} & 2 & 5 &
                -- \\
              \textbf{2} & 3 & & \\ \bottomrule
              \end{tabular} \end{table}",
            r"\begin{tabular}{ccccc} & & \multicolumn{3}{c}{Good 2} \\ & & 0 & 1 & 2 \\ \cline{3-5}
              \multirow{3}{*}{Good 1} & 0 & 0 & 4 & 7 \\ & 1 & 2 & 5 \\ & 2 & 3 \end{tabular}",
            r"$f = \begin{pmatrix}0 & 2 & 3\\4 & 5\\7\end{pmatrix}$",
            "0 & 2 & 3 \\\\\n4 & 5 \\\\\n7 \\\\",
        ],
    );
    all_refused(
        "",
        &[
            ("0 & 1\\frac{1}{2} \\\\\n4", "line 1, column 2: … mixed number"),
            ("0 & 2 \\\\\n\\sqrt{4}", "line 2, column 1: found"),
            (r"\frac{1}{2}\begin{matrix}0 & 2\\4\end{matrix}", "line 1: … beside the table"),
            (r"\begin{matrix}0 & 2\\4\end{matrix}^T", "line 1: found `^T`"),
        ],
    );
}
