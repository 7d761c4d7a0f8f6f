//! Learns a bidder's hidden bids from demand alone, and counts the questions.

use assignval::{Bid, Bids, DemandSet, learn_bids};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let hidden =
        Bids::new([Bid::new(950, 720, 400), Bid::new(610, 880, 250), Bid::new(610, 305, 350)])?;
    let mut questions = 0;
    let learned = learn_bids(hidden.phi(), 1000, |price| {
        questions += 1;
        match hidden.demand(price).set {
            // Any point of the demand set will do. This is its upper left corner.
            DemandSet::Bounds(bounds) => (bounds.x1[0], bounds.x2[1]),
            DemandSet::Points(_) => unreachable!("the table of bids is concave"),
        }
    })?;
    assert_eq!(learned, hidden);
    print!("{learned}");
    let values = (hidden.phi() + 1) * (hidden.phi() + 2) / 2;
    println!("{questions} questions, where the table has {values} values");
    Ok(())
}
