//! The cells, values and slopes in a figure are those of the definitions.

use assignval::Table;
use assignval::generate::Kind;
use assignval::render::View;
use num_traits::ToPrimitive;

use crate::picture::{Picture, Xy, near, number, sign_of, stands_for};
use crate::tables::{Point, Q, assorted, corpus, demand, excess, f, named, points};

/// A figure, and where its outline puts the points of T_Φ.
struct Triangle {
    picture: Picture,
    outline: usize,
    origin: Xy,
    unit: f64,
    phi: usize,
}

impl Triangle {
    fn of(table: &Table) -> Triangle {
        let picture = Picture::of(table, View::Cells);
        let outline = picture.polygons.iter().position(|(_, fill)| fill == "none").unwrap();
        let corners = &picture.polygons[outline].0;
        let (origin, unit) = (corners[0], (corners[1][0] - corners[0][0]) / table.phi() as f64);
        Triangle { picture, outline, origin, unit, phi: table.phi() }
    }

    fn at(&self, (x1, x2): Point) -> Xy {
        [self.origin[0] + self.unit * x1 as f64, self.origin[1] + self.unit * x2 as f64]
    }

    fn cells(&self) -> &[(Vec<Xy>, String)] {
        &self.picture.polygons[..self.outline]
    }

    /// The evidence is drawn right after the outline.
    fn marked(&self) -> Vec<Point> {
        self.points_in(&self.picture.polygons[self.outline + 1].0)
    }

    fn points_in(&self, polygon: &[Xy]) -> Vec<Point> {
        points(self.phi).filter(|&x| holds(polygon, self.at(x))).collect()
    }
}

fn holds(convex: &[Xy], [x, y]: Xy) -> bool {
    let edges = convex.iter().zip(convex.iter().cycle().skip(1));
    let sides: Vec<f64> = edges
        .map(|(a, b)| {
            let (dx, dy) = (b[0] - a[0], b[1] - a[1]);
            (dx * (y - a[1]) - dy * (x - a[0])) / dx.hypot(dy)
        })
        .collect();
    sides.iter().all(|side| *side > -0.1) || sides.iter().all(|side| *side < 0.1)
}

/// The slope of every unit triangle, each once.
fn slopes(table: &Table) -> Vec<[Q; 2]> {
    let mut slopes = Vec::new();
    for (k, h) in points(table.phi() - 1) {
        let [a, b, c] = [(k, h), (k + 1, h), (k, h + 1)].map(|x| f(table, x));
        slopes.push([&b - &a, &c - &a]);
        slopes.extend(table.value(k + 1, h + 1).map(|d| [&d - &c, &d - &b]));
    }
    slopes.sort();
    slopes.dedup();
    slopes
}

#[test]
fn the_polygons_are_the_maximizer_sets_shaded_by_type() {
    for (kind, table) in
        assorted().iter().filter(|(kind, _)| matches!(kind, Kind::Assignment | Kind::NegativeCell))
    {
        let figure = Triangle::of(table);
        let drawn =
            figure.cells().iter().map(|(corners, fill)| (figure.points_in(corners), sign_of(fill)));
        let sets = slopes(table).into_iter().map(|p| demand(table, &p).1);
        let mut drawn: Vec<_> = drawn.collect();
        let mut expected: Vec<_> = sets.map(|set| (set.clone(), excess(&set).signum())).collect();
        drawn.sort();
        expected.sort();
        assert_eq!(drawn, expected, "{table}");
        if *kind == Kind::NegativeCell {
            assert!(expected.contains(&(figure.marked(), -1)), "{table}");
        }
    }
}

#[test]
fn each_slope_lies_within_its_own_cell() {
    let mut slopes_seen = 0;
    for (_, table) in assorted() {
        let figure = Triangle::of(&table);
        for (label, slope) in figure.picture.pairs() {
            let (cell, _) = figure.cells().iter().find(|(cell, _)| holds(cell, label.at)).unwrap();
            assert_eq!(figure.points_in(cell), demand(&table, &slope).1);
            let (low, high) = (label.low, label.high);
            assert!(
                [low, high, [low[0], high[1]], [high[0], low[1]]].iter().all(|&at| holds(cell, at))
            );
            slopes_seen += 1;
        }
    }
    assert!(slopes_seen > 100, "{slopes_seen}");
}

#[test]
fn values_stand_at_their_points_all_or_none() {
    for (_, table) in assorted() {
        let figure = Triangle::of(&table);
        let shown = figure.picture.says("value of f");
        let short = points(table.phi()).all(|x| f(&table, x).to_string().len() <= 2);
        assert!(shown || !short, "{table}");
        for x in points(table.phi()) {
            let label = figure.picture.label_at(figure.at(x));
            assert!(!shown || stands_for(label.unwrap(), &f(&table, x)), "{label:?}\n{table}");
        }
    }
}

#[test]
fn the_broken_rhombus_and_the_wrong_origin_are_marked() {
    for (kind, table) in assorted() {
        let figure = Triangle::of(&table);
        if kind == Kind::NotConcave {
            // The long diagonal joins the two corners that are not neighbours.
            let marked = figure.marked();
            let far = |a: Point, b: Point| {
                let (d1, d2) = (a.0 as i64 - b.0 as i64, a.1 as i64 - b.1 as i64);
                d1.abs().max(d2.abs()).max((d1 + d2).abs()) == 2
            };
            let (long, short): (Vec<Point>, _) =
                marked.iter().partition(|&&a| marked.iter().any(|&b| far(a, b)));
            assert_eq!((long.len(), short.len()), (2, 2));
            let [left, right] = [long, short].map(|side| f(&table, side[0]) + f(&table, side[1]));
            assert!(left > right && figure.cells().is_empty());
            for (_, sums) in figure.picture.labels.iter().flat_map(|it| it.text.split_once(", as "))
            {
                let (a, b) = sums.trim_end_matches('.').split_once(" > ").unwrap();
                assert_eq!([number(a).unwrap(), number(b).unwrap()], [left.clone(), right.clone()]);
            }
        }
        let mut ovals = figure.picture.ovals.iter().filter(|(at, _)| near(*at, figure.origin));
        assert_eq!(ovals.any(|(_, fill)| fill == "#B5402F"), kind == Kind::WrongOrigin);
    }
}

#[test]
fn the_caption_states_the_verdict() {
    for (kind, table) in corpus() {
        let picture = Picture::of(&table, View::Cells);
        assert_eq!(picture.says("An assignment valuation."), kind == Kind::Assignment);
        assert_eq!(picture.says("Not an assignment valuation."), kind != Kind::Assignment);
    }
}

#[test]
fn the_gallery_s_tables_are_what_it_says() {
    let corners = |name, sign| {
        let figure = Triangle::of(&named(name));
        let cells = figure.cells().iter().filter(|(_, fill)| sign_of(fill) == sign);
        let mut counts: Vec<usize> = cells.map(|(corners, _)| corners.len()).collect();
        counts.sort();
        counts
    };
    assert_eq!(corners("no/negative-hexagon.csv", -1), [6]);
    assert_eq!(corners("yes/zero-type-shapes.csv", 0), [4, 4, 4, 6]);

    let [first, second, sum, tenths, doubles] = [
        "yes/first-summand.csv",
        "yes/second-summand.csv",
        "no/negative-smallest.csv",
        "yes/tenths.csv",
        "no/negative-tenths-as-doubles.csv",
    ]
    .map(named);
    for x in points(2) {
        assert_eq!(f(&first, x) + f(&second, x), f(&sum, x));
        assert_eq!(Q::from_float(f(&tenths, x).to_f64().unwrap()), Some(f(&doubles, x)));
    }
}
