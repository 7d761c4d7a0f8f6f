//! Draws where the nearest bids miss a table, as SVG: `cargo run --example error_map TABLE`.

use std::error::Error;
use std::fmt::Write;
use std::fs::File;

use assignval::Table;
use assignval::fit::{FitOptions, fit};
use assignval::format::{ReadOptions, read_table};
use num_traits::{Signed, ToPrimitive, Zero};

const BLUE: &str = "#2166ac";
const ORANGE: &str = "#e08214";
const RING: &str = r#"r="14" fill="none" stroke="black" stroke-width="1.5""#;

/// A disc at each point whose area is |f − g|, with a ring where that is the distance.
pub fn error_map(f: &Table) -> Result<String, Box<dyn Error>> {
    let fitted = fit(f, &FitOptions::default())?;
    let (phi, g, distance) = (f.phi(), fitted.bids().table()?, fitted.distance());
    let (side, mut marks) = (32 * phi.max(12) + 90, String::new());
    let place = |x1: usize, x2: usize| (55 + 32 * x1, side - 60 - 32 * x2);
    for (x1, x2) in (0..=phi).flat_map(|x2| (0..=phi - x2).map(move |x1| (x1, x2))) {
        let error = f.value(x1, x2).zip(g.value(x1, x2)).map(|(f, g)| f - g).unwrap_or_default();
        let share = if error.is_zero() { None } else { (error.abs() / distance).to_f64() };
        let (radius, (x, y)) = ((11.5 * share.unwrap_or(0.0).sqrt()).max(1.0), place(x1, x2));
        let fill = if error.is_negative() { BLUE } else { ORANGE };
        writeln!(marks, r#"<circle cx="{x}" cy="{y}" r="{radius:.1}" fill="{fill}"/>"#)?;
        if error.abs() == *distance {
            writeln!(marks, r#"<circle cx="{x}" cy="{y}" {RING}/>"#)?;
        }
    }
    let mut label = |(x, y): (usize, usize), anchor: &str, text: &str| {
        writeln!(marks, r#"<text x="{x}" y="{}" text-anchor="{anchor}">{text}</text>"#, y + 5)
    };
    for units in 0..=phi {
        label((place(units, 0).0, side - 34), "middle", &units.to_string())?;
        label((36, place(0, units).1), "end", &units.to_string())?;
    }
    label((place(phi / 2, 0).0, side - 14), "middle", "x1")?;
    label((3, place(0, phi / 2).1 - 16), "start", "x2")?;
    let largest = format!("|f − g| = {distance}, the distance");
    for (line, text) in ["f is above g", "f is below g", &largest].into_iter().enumerate() {
        label((side - 230, 30 + 32 * line), "start", text)?;
    }
    let x = side - 252;
    Ok(format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{side}" height="{side}" viewBox="0 0 {side} {side}" font-family="sans-serif" font-size="13">
<title>The table f less the table g of the nearest bids</title>
<rect width="{side}" height="{side}" fill="white"/>
{marks}<circle cx="{x}" cy="30" r="9" fill="{ORANGE}"/>
<circle cx="{x}" cy="62" r="9" fill="{BLUE}"/>
<circle cx="{x}" cy="94" {RING}/>
</svg>
"#
    ))
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("expected the name of a table file")?;
    print!("{}", error_map(&read_table(File::open(path)?, &ReadOptions::default())?.value)?);
    Ok(())
}
