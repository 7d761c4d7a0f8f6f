//! Nothing overprints, nothing is cut off, and TikZ draws what SVG does.

use assignval::Table;
use assignval::render::{Format, View};

use crate::picture::{Picture, near};
use crate::tables::{KINDS, assorted, corpus, generic, sample, try_export};

#[test]
fn labels_keep_apart_and_on_a_page_that_fits_an_article() {
    let large = [14, 20, 21, 40].into_iter().flat_map(|phi| KINDS.map(|kind| sample(kind, phi, 7)));
    let short_values = (1..=22).map(|phi| Table::from_fn(phi, |x1, x2| x1.min(3) + x2).unwrap());
    let tables = assorted().into_iter().map(|(_, table)| table);
    for table in tables.chain(large).chain(short_values).chain([generic(40)]) {
        for view in [View::Cells, View::Prices] {
            let Ok(svg) = try_export(&table, Format::Svg, view) else { continue };
            let Picture { size: [width, height], labels, polygons, lines, .. } =
                Picture::parse(&svg);
            assert!(width <= 345.0 && height <= 450.0, "{width} by {height}: {view:?}\n{table}");
            let corners = polygons.iter().flat_map(|(corners, _)| corners.clone());
            let ends = lines.iter().flat_map(|(ends, _)| *ends);
            for [x, y] in labels.iter().flat_map(|l| [l.low, l.high]).chain(corners).chain(ends) {
                assert!(0.0 < x && x < width && -height < y && y < 0.0, "{table}");
            }
            for (index, a) in labels.iter().enumerate() {
                for b in &labels[..index] {
                    let apart = (0..2).any(|i| a.high[i] < b.low[i] || b.high[i] < a.low[i]);
                    assert!(apart, "{a:?} overprints {b:?}\n{table}");
                }
            }
        }
    }
}

#[test]
fn tikz_has_the_labels_of_svg_in_the_same_places() {
    let place = |text: &str| {
        let (x, y) = text.trim_matches(['(', ')', ';']).split_once(',').unwrap();
        [x, y].map(|length| length.parse::<f64>().unwrap())
    };
    let bare = |text: &str| {
        let text = text.replace(r"\approx", "≈").replace(r"\times", "×");
        text.replace(['$', '{', '}', '_', '^', ' ', ';'], "")
    };
    for (_, table) in corpus() {
        for view in [View::Cells, View::Prices] {
            let Ok(tikz) = try_export(&table, Format::Tikz, view) else { continue };
            let picture = Picture::of(&table, view);
            let frame = tikz.lines().find(|line| line.starts_with(r"\useasboundingbox")).unwrap();
            let frame: Vec<&str> = frame.split(' ').collect();
            let (left, top) = (place(frame[1])[0], place(frame[3])[1]);

            let nodes: Vec<_> = tikz.lines().filter_map(|line| line.split_once("] at ")).collect();
            assert_eq!(nodes.len(), picture.labels.len());
            for ((keys, node), label) in nodes.iter().zip(&picture.labels) {
                let (at, text) = node.split_once(' ').unwrap();
                let size: f64 = keys.split(['{', '}']).nth(1).unwrap().parse().unwrap();
                let [x, y] = place(at);
                assert_eq!(bare(text), bare(&label.text));
                assert!(near([x - left, y - top + 0.32 * size], label.at));
            }
            let shapes = picture.lines.len() + picture.polygons.len() + picture.ovals.len();
            assert_eq!(tikz.matches(r"\draw").count(), shapes);
        }
    }
}
