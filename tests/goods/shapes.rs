//! Shapes, and the place of each value.

use assignval::goods::{AnyTable, Shape, ShapeError};

use crate::{boxed, simplex, table, whole};

#[test]
fn every_point_is_counted_listed_and_found() {
    let simplices =
        (1..=4).flat_map(|goods| (1..=4).map(move |phi| (simplex(goods, phi), phi, [4; 2])));
    let rectangles = boxed(3, 1, 4).into_iter().map(|sizes| {
        let [a, b, phi] = [0, 1, 2].map(|index| sizes[index] as usize);
        (Shape::rectangle([a, b], phi).unwrap(), phi, [a, b])
    });
    for (shape, phi, caps) in simplices.chain(rectangles) {
        let code = |x: &[usize]| x.iter().fold(0, |code, units| 10 * code + *units as i64);
        let table = table(shape, code);
        let mut inside = Vec::new();
        for x in boxed(shape.goods(), 0, 5) {
            let x: Vec<usize> = x.into_iter().rev().map(|units| units as usize).collect();
            let fits =
                x.iter().sum::<usize>() <= phi && x.iter().zip(caps).all(|(x, cap)| *x <= cap);
            assert_eq!(table.value(&x), fits.then(|| whole(code(&x))), "{shape}: {x:?}");
            inside.extend(fits.then(|| (x.clone(), whole(code(&x)))));
        }
        assert_eq!(shape.count(), inside.len());
        assert_eq!(table.entries().collect::<Vec<_>>(), inside);
        let is_triangle = shape.goods() == 2 && caps.iter().all(|cap| *cap >= phi);
        assert_eq!(matches!(table, AnyTable::Triangle(_)), is_triangle);
        assert_eq!(table.value(&[]), None);
    }
}

#[test]
fn sizes_out_of_range_are_errors() {
    assert_eq!(Shape::simplex(3, 0), Err(ShapeError::NoUnits));
    assert_eq!(Shape::rectangle([2, 2], 0), Err(ShapeError::NoUnits));
    assert_eq!(Shape::rectangle([0, 2], 2), Err(ShapeError::ZeroCap));
    let most = usize::MAX;
    for shape in
        [simplex(1, most), simplex(12, most), Shape::rectangle([most - 1; 2], most).unwrap()]
    {
        assert_eq!(shape.count(), most);
        assert_eq!(AnyTable::from_fn(shape, |_| 0), Err(ShapeError::TooLarge(shape)));
    }
}
