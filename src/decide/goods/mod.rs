//! Tables in any number of goods, and rectangles.

pub use crate::model::goods::bid::{Bid, BidList, LengthError};
pub use crate::model::goods::certificate::{AnyCertificate, Certificate, Evidence, Exchange};
pub use crate::model::goods::shape::{Shape, ShapeError};
pub use crate::model::goods::table::{AnyTable, Table};
