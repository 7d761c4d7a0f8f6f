//! Every public item that commit fdfdf42 added, with its type. The test is that this file compiles.
//!
//! A struct or enum that the release lets a program build or match whole is built or matched whole.

#![allow(dead_code, clippy::type_complexity)]

use std::error::Error;
use std::fmt::{Debug, Display};
use std::io::{self, Cursor, Write};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

use assignval::{
    Bid, Bids, BidsError, BigRational, Cancellation, Cancelled, Cell, Certificate, Checked,
    Concave, Demand, LimitError, Limits, Price, Rejection, Rhombus, Table, fit, format, generate,
    goods, laws, render,
};

type Q = BigRational;

/// Stands for a value of any type. Nothing here is run.
fn any<T>() -> T {
    unreachable!("this file is only compiled")
}

fn traits() {
    implement!([Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe] Cancellation,
        Cancelled, LimitError, Limits, fit::FitCertificate, fit::FitError, fit::FitOptions,
        fit::FitRejection, fit::Fitted, fit::Node, fit::NodeFlaw, fit::Proof, format::CellRange,
        format::Good, generate::goods::Sample, generate::goods::SampleError, goods::AnyBids,
        goods::AnyCertificate, goods::AnyTable, goods::Bid, goods::BidList, goods::Bids,
        goods::BuildError, goods::Certificate, goods::CheckError, goods::Checked, goods::Demand,
        goods::DemandError, goods::Evidence, goods::Exchange, goods::LengthError, goods::ListError,
        goods::NoBids, goods::Rejection, goods::Shape, goods::ShapeError, goods::Table,
        goods::TooMuchWork, goods::Uncovered, goods::Validity, goods::VerifyError,
        laws::fuzzing::Target);
    implement!([Copy] Limits, format::CellRange, format::Good, goods::LengthError, goods::Shape,
        goods::TooMuchWork, laws::fuzzing::Target);
    implement!([Eq] LimitError, Limits, format::CellRange, format::Good,
        generate::goods::SampleError, goods::AnyBids, goods::AnyTable, goods::Bid, goods::BidList,
        goods::Bids, goods::BuildError, goods::Certificate, goods::DemandError, goods::Evidence,
        goods::Exchange, goods::LengthError, goods::Shape, goods::ShapeError, goods::Table,
        goods::TooMuchWork);
    implement!([Display] fit::Fitted, format::CellRange, format::Good, goods::AnyTable, goods::Bid,
        goods::BidList, goods::Checked, goods::Demand, goods::Exchange, goods::Shape, goods::Table,
        goods::Uncovered, goods::Validity);
    implement!([Error + 'static] Cancelled, LimitError, fit::FitError, fit::FitRejection,
        fit::NodeFlaw, generate::goods::SampleError, goods::BuildError, goods::CheckError,
        goods::DemandError, goods::LengthError, goods::ListError, goods::NoBids, goods::Rejection,
        goods::ShapeError, goods::TooMuchWork, goods::VerifyError);
    implement!([Default] Cancellation, Limits, fit::FitOptions);
    implement!([FromStr<Err = format::UnknownChoice>] format::CellRange, format::Good);
    implement!([From<Bid>] goods::Bid);
    implement!([From<BidsError>] goods::ListError);
    implement!([From<LimitError>] goods::BuildError, goods::NoBids, goods::CheckError,
        format::ReadError, goods::VerifyError);
    implement!([From<Rejection>] fit::FitRejection, goods::VerifyError);
    implement!([From<Table>] goods::AnyTable);
    implement!([From<goods::ShapeError>] format::ReadError, goods::BuildError);
    implement!([From<generate::GenerateError>] generate::goods::SampleError);
    implement!([From<goods::BuildError>] generate::goods::SampleError);
    implement!([for<'a> From<&'a [Bid]>] goods::BidList);
    implement!([From<goods::LengthError>] goods::DemandError);
    implement!([From<goods::TooMuchWork>] goods::DemandError, goods::ListError);
    implement!([From<goods::Rejection>] goods::VerifyError);
}

fn fit_functions() {
    let _: fn(&fit::Fitted) -> &Bids = fit::Fitted::bids;
    let _: fn(&fit::Fitted) -> &Q = fit::Fitted::distance;
    let _: fn(&fit::Fitted) -> (usize, usize) = fit::Fitted::farthest;
    let _: fn(&fit::Fitted) -> &Q = fit::Fitted::lower_bound;
    let _: fn(&fit::Fitted) -> bool = fit::Fitted::is_optimal;
    let _: fn(&fit::Fitted, &Q) -> Option<bool> = fit::Fitted::is_within;
    let _: fn(&fit::Fitted) -> &fit::FitCertificate = fit::Fitted::certificate;
    let _: fn(&Table, &fit::FitOptions) -> Result<fit::Fitted, fit::FitError> = fit::fit;
    let _: fn(&Table, &fit::FitCertificate) -> Result<(), fit::FitRejection> = fit::verify_fit;
}

fn fit_types() {
    _ = fit::FitCertificate {
        phi: any::<usize>(),
        bids: any::<Vec<Bid>>(),
        distance: any::<Q>(),
        lower_bound: any::<Q>(),
        proof: any::<fit::Proof>(),
    };
    let _: Option<Q> = any::<fit::FitOptions>().within;
    let _: u32 = any::<fit::FitOptions>().effort;
    let _: Option<usize> = any::<fit::FitOptions>().max_bids;
    let _: Option<Q> = any::<fit::FitOptions>().tick;
    _ = fit::FitError::TooLong;
    _ = fit::FitError::Fault(any::<fit::FitRejection>());
    _ = fit::FitRejection::Common(any::<Rejection>());
    _ = fit::FitRejection::Distance {
        x1: any::<usize>(),
        x2: any::<usize>(),
        distances: any::<Box<[Q; 2]>>(),
    };
    _ = fit::FitRejection::NegativeBound { bound: any::<Q>() };
    _ = fit::FitRejection::Origin { proven: any::<Q>() };
    _ = fit::FitRejection::Prices { gap: any::<Q>() };
    _ = fit::FitRejection::Unfinished;
    _ = fit::FitRejection::Node { index: any::<usize>(), flaw: any::<fit::NodeFlaw>() };
    _ = fit::Node::Split(any::<Rhombus>());
    _ = fit::Node::Sum(any::<Vec<(Rhombus, Q)>>());
    _ = fit::Node::Hall(any::<Vec<(usize, usize)>>());
    _ = fit::NodeFlaw::AfterTheEnd;
    _ = fit::NodeFlaw::Outside { k: any::<usize>(), h: any::<usize>(), phi: any::<usize>() };
    _ = fit::NodeFlaw::SplitTwice(any::<Rhombus>());
    _ = fit::NodeFlaw::RepeatedRhombus(any::<Rhombus>());
    _ = fit::NodeFlaw::NegativeMultiplier(any::<Rhombus>());
    _ = fit::NodeFlaw::ZeroForm;
    _ = fit::NodeFlaw::WeakSum { sides: any::<Box<[Q; 2]>>() };
    _ = fit::NodeFlaw::RepeatedTriangle { k: any::<usize>(), h: any::<usize>() };
    _ = fit::NodeFlaw::Tileable { inverted: any::<usize>(), upright: any::<usize>() };
    _ = fit::Proof::Origin;
    _ = fit::Proof::Prices { price: any::<Price>(), step: any::<Q>() };
    _ = fit::Proof::Tree(any::<Vec<fit::Node>>());
}

fn format_functions<'a>(_: &'a Table) {
    let _: fn(&format::ReadError) -> Option<usize> = format::ReadError::row;
    let _: fn(&format::ReadError) -> Option<usize> = format::ReadError::column;
    let _: fn(
        Cursor<&'a str>,
        &format::ReadOptions,
    ) -> Result<format::Reading<goods::BidList>, format::ReadError> = format::read_any_bids;
    let _: fn(
        Cursor<&'a str>,
        &format::ReadOptions,
    ) -> Result<goods::AnyCertificate, format::ReadError> = format::read_any_certificate;
    let _: fn(
        Cursor<&'a str>,
        &format::ReadOptions,
    ) -> Result<format::Reading<goods::AnyTable>, format::ReadError> = format::read_any_table;
    let _: fn(
        Cursor<&'a str>,
        &format::ReadOptions,
    ) -> Result<format::Reading<Vec<goods::BidList>>, format::ReadError> = format::read_bidders;
    let _: fn(
        Cursor<&'a str>,
        &format::ReadOptions,
    ) -> Result<fit::FitCertificate, format::ReadError> = format::read_fit_certificate;
    let _: fn(&mut dyn Write, &goods::AnyCertificate) -> io::Result<()> =
        format::write_any_certificate;
    let _: fn(&mut dyn Write, &goods::Demand) -> io::Result<()> = format::write_any_demand;
    let _: fn(&mut dyn Write, &goods::AnyTable, format::TableFormat) -> io::Result<()> =
        format::write_any_table;
    let _: fn(&mut dyn Write, &fit::FitCertificate) -> io::Result<()> =
        format::write_fit_certificate;
    let _: fn(&mut dyn Write, &goods::Validity) -> io::Result<()> = format::write_validity;
}

fn format_types() {
    let _: Option<format::CellRange> = any::<format::ReadOptions>().range;
    let _: Option<format::Columns> = any::<format::ReadOptions>().columns;
    let _: Option<format::Good> = any::<format::ReadOptions>().down;
    let _: bool = any::<format::ReadOptions>().rectangle;
    let _: usize = any::<format::ReadOptions>().max_values;
    let _: u64 = any::<format::ReadOptions>().max_total_digits;
    let _: Vec<String> = any::<format::Reading<()>>().warnings;
    _ = format::Good::X1;
    _ = format::Good::X2;
    let (format::Good::X1 | format::Good::X2) = any();
}

fn goods_functions<'a>(_: &'a Table) {
    let _: fn(&goods::AnyBids, &Limits) -> Result<goods::AnyTable, goods::BuildError> =
        goods::AnyBids::table;
    let _: fn(&goods::AnyBids, &[Q]) -> Result<goods::Demand, goods::DemandError> =
        goods::AnyBids::demand;
    let _: fn(&goods::BidList) -> Result<goods::AnyBids, goods::ListError> = goods::AnyBids::new;
    let _: fn(&goods::AnyBids) -> usize = goods::AnyBids::goods;
    let _: fn(&goods::AnyBids) -> i128 = goods::AnyBids::phi;
    let _: fn(&goods::AnyBids) -> goods::BidList = goods::AnyBids::to_list;
    let _: fn(&goods::AnyCertificate) -> Option<bool> = goods::AnyCertificate::assignment_valuation;
    let _: fn(&goods::AnyCertificate) -> String = goods::AnyCertificate::claim;
    let _: fn(&goods::AnyTable, &[Q]) -> Result<goods::Demand, goods::DemandError> =
        goods::AnyTable::demand;
    let _: fn(&goods::AnyTable, bool, bool) -> Option<String> = goods::AnyTable::noise_warning;
    let _: fn(&goods::AnyTable) -> goods::Shape = goods::AnyTable::shape;
    let _: fn(&goods::AnyTable, &[usize]) -> Option<Q> = goods::AnyTable::value;
    let _: fn(&goods::BidList) -> usize = goods::BidList::goods;
    let _: fn(&goods::BidList) -> Option<Vec<Bid>> = goods::BidList::in_two_goods;
    let _: fn(goods::Shape, goods::Evidence) -> goods::Certificate = goods::Certificate::new;
    let _: fn(&goods::Checked<'a>) -> &'a goods::AnyTable = goods::Checked::table;
    let _: fn(&goods::Checked<'a>) -> bool = goods::Checked::is_assignment_valuation;
    let _: fn(&goods::Checked<'a>) -> Option<Vec<goods::Bid>> = goods::Checked::bids;
    let _: fn(&goods::Checked<'a>) -> goods::AnyCertificate = goods::Checked::certificate;
    let _: for<'b> fn(&'b goods::Checked<'a>) -> Option<&'b Checked<'a>> =
        goods::Checked::in_triangle;
    let _: fn(&goods::Checked<'a>) -> String = goods::Checked::reason;
    let _: fn(&goods::Checked<'a>) -> Option<Q> = goods::Checked::relative_margin;
    let _: fn(&goods::Demand) -> &Q = goods::Demand::utility;
    let _: fn(&goods::Demand) -> Option<&Demand> = goods::Demand::in_two_goods;
    let _: fn(&goods::ListError) -> bool = goods::ListError::is_invalid;
    const _: usize = goods::Shape::MOST_GOODS;
    let _: fn(usize, usize) -> Result<goods::Shape, goods::ShapeError> = goods::Shape::simplex;
    let _: fn([usize; 2], usize) -> Result<goods::Shape, goods::ShapeError> =
        goods::Shape::rectangle;
    let _: fn(&goods::Shape) -> usize = goods::Shape::goods;
    let _: fn(&goods::Shape) -> usize = goods::Shape::phi;
    let _: fn(&goods::Shape) -> Option<[usize; 2]> = goods::Shape::caps;
    let _: fn(&goods::Shape) -> bool = goods::Shape::is_triangle;
    let _: fn(&goods::Shape) -> usize = goods::Shape::count;
    let _: fn(&goods::Shape, &[usize]) -> bool = goods::Shape::contains;
    let _: fn(&'a goods::AnyTable, &Limits) -> Result<goods::Checked<'a>, goods::CheckError> =
        goods::check;
    let _: fn(&goods::AnyTable, &Limits) -> Result<goods::BidList, goods::NoBids> =
        goods::signed_bids;
    let _: fn(&goods::BidList) -> Result<goods::Validity, goods::ListError> = goods::validate;
    let _: fn(&goods::AnyTable, &goods::AnyCertificate, &Limits) -> Result<(), goods::VerifyError> =
        goods::verify;
}

fn goods_types() {
    _ = goods::Bid { weights: any::<Vec<Q>>(), supply: any::<i128>() };
    _ = goods::Certificate {
        goods: any::<usize>(),
        phi: any::<usize>(),
        caps: any::<Option<[usize; 2]>>(),
        assignment_valuation: any::<bool>(),
        evidence: any::<goods::Evidence>(),
    };
    _ = goods::Exchange { at: any::<Vec<usize>>(), goods: any::<[usize; 4]>() };
    let _: Vec<Q> = any::<goods::Uncovered>().price;
    let _: [usize; 2] = any::<goods::Uncovered>().goods;
    let _: i128 = any::<goods::Uncovered>().supply;
    _ = goods::AnyBids::Two(any::<Bids>());
    _ = goods::AnyBids::Other(any::<goods::Bids>());
    _ = goods::AnyCertificate::Triangle(any::<Certificate>());
    _ = goods::AnyCertificate::Other(any::<goods::Certificate>());
    _ = goods::AnyCertificate::Fit(any::<Box<fit::FitCertificate>>());
    _ = goods::AnyTable::Triangle(any::<Table>());
    _ = goods::AnyTable::Other(any::<goods::Table>());
    _ = goods::BuildError::Shape(any::<goods::ShapeError>());
    _ = goods::BuildError::Limit(any::<LimitError>());
    _ = goods::CheckError::Fault(any::<String>());
    _ = goods::CheckError::Limit(any::<LimitError>());
    _ = goods::DemandError::Price(any::<goods::LengthError>());
    _ = goods::DemandError::Rectangle;
    _ = goods::DemandError::TooManyPoints { limit: any::<usize>() };
    _ = goods::DemandError::TooMuchWork(any::<goods::TooMuchWork>());
    _ = goods::Evidence::Bids(any::<Vec<goods::Bid>>());
    _ = goods::Evidence::Origin;
    _ = goods::Evidence::Exchange(any::<goods::Exchange>());
    _ = goods::Evidence::Prices { price: any::<Vec<Q>>(), step: any::<Q>() };
    _ = goods::LengthError::NoGoods;
    _ = goods::LengthError::Length { found: any::<usize>(), goods: any::<usize>() };
    _ = goods::ListError::Common(any::<BidsError>());
    _ = goods::ListError::Invalid(any::<goods::Uncovered>());
    _ = goods::ListError::TooMuchWork(any::<goods::TooMuchWork>());
    _ = goods::NoBids::NotConcave(any::<String>());
    _ = goods::NoBids::WrongOrigin { goods: any::<usize>(), value: any::<Box<Q>>() };
    _ = goods::NoBids::Limit(any::<LimitError>());
    _ = goods::Rejection::Common(any::<Rejection>());
    _ = goods::Rejection::Fit(any::<fit::FitRejection>());
    _ = goods::Rejection::Format { table: any::<goods::Shape>() };
    _ = goods::Rejection::Shape { certificate: any::<String>(), table: any::<goods::Shape>() };
    _ = goods::Rejection::Length { found: any::<usize>(), goods: any::<usize>() };
    _ = goods::Rejection::Value { point: any::<Vec<usize>>(), values: any::<Box<[Q; 2]>>() };
    _ = goods::Rejection::OriginIsZero;
    _ = goods::Rejection::Good { good: any::<usize>(), goods: any::<usize>() };
    _ = goods::Rejection::ExchangeOutside(any::<goods::Exchange>());
    _ = goods::Rejection::ExchangeHolds {
        exchange: any::<goods::Exchange>(),
        sides: any::<Box<[Q; 2]>>(),
    };
    _ = goods::Rejection::PricesHold { sides: any::<Box<[Q; 2]>>() };
    _ = goods::Rejection::MaximumAtCap { index: any::<usize>() };
    _ = goods::ShapeError::Goods { goods: any::<usize>() };
    _ = goods::ShapeError::NoUnits;
    _ = goods::ShapeError::ZeroCap;
    _ = goods::ShapeError::TooLarge(any::<goods::Shape>());
    _ = goods::Validity::Valid;
    _ = goods::Validity::Invalid(any::<goods::Uncovered>());
    _ = goods::VerifyError::Wrong(any::<goods::Rejection>());
    _ = goods::VerifyError::Limit(any::<LimitError>());
    let (goods::AnyBids::Two(..) | goods::AnyBids::Other(..)) = any();
    let (goods::AnyTable::Triangle(..) | goods::AnyTable::Other(..)) = any();
    let (goods::Validity::Valid | goods::Validity::Invalid(..)) = any();
}

fn other_functions<'a>(_: &'a Table) {
    let _: fn(&Bids, &Limits) -> Result<Table, LimitError> = Bids::table_within;
    let _: fn(&Cancellation) = Cancellation::cancel;
    let _: fn(&Checked<'a>, bool, &Limits) -> Result<Option<((usize, usize), Table)>, LimitError> =
        Checked::shrink_within;
    const _: Limits = Limits::NONE;
    let _: fn(
        usize,
        &generate::Options,
        u64,
        &Limits,
    ) -> Result<generate::goods::Sample, generate::goods::SampleError> =
        generate::goods::Sample::from_seed;
    let _: fn(&[u8]) -> Result<(), laws::Violation> = laws::fit::fit;
    const _: laws::fuzzing::Target = laws::fuzzing::Target::ROUNDTRIP;
    const _: laws::fuzzing::Target = laws::fuzzing::Target::LEMMA_3_2;
    const _: laws::fuzzing::Target = laws::fuzzing::Target::NON_EXAMPLES;
    const _: laws::fuzzing::Target = laws::fuzzing::Target::CERTIFICATES;
    const _: laws::fuzzing::Target = laws::fuzzing::Target::AUCTION;
    const _: laws::fuzzing::Target = laws::fuzzing::Target::PAPER;
    let _: fn(&laws::fuzzing::Target, &[u8]) -> generate::Sample = laws::fuzzing::Target::sample;
    let _: fn(&laws::fuzzing::Target, &[u8], &mut dyn FnMut(u32)) -> Result<(), laws::Violation> =
        laws::fuzzing::Target::run;
    let _: fn(&laws::fuzzing::Target, &[u8], u64) -> Vec<u8> = laws::fuzzing::Target::resize;
    let _: fn(&[u8]) -> Result<(), laws::Violation> = laws::goods;
    let _: fn(
        &goods::Checked,
        render::Format,
        &render::Options,
    ) -> Result<String, render::ExportError> = render::export_any;
}

fn other_types() {
    let _: usize = any::<Limits>().max_phi;
    let _: usize = any::<Limits>().max_values;
    let _: u64 = any::<Limits>().max_total_digits;
    let _: u64 = any::<Limits>().max_cells;
    let _: generate::Kind = any::<generate::goods::Sample>().kind;
    let _: goods::AnyTable = any::<generate::goods::Sample>().table;
    let _: goods::AnyCertificate = any::<generate::goods::Sample>().certificate;
    _ = LimitError::Phi { phi: any::<i128>(), limit: any::<usize>() };
    _ = LimitError::Values { found: any::<usize>(), limit: any::<usize>() };
    _ = LimitError::TotalDigits { limit: any::<u64>() };
    _ = LimitError::Cells { limit: any::<u64>() };
    _ = LimitError::Memory;
    _ = generate::goods::SampleError::Options(any::<generate::GenerateError>());
    _ = generate::goods::SampleError::KindNeedsMoreGoods;
    _ = generate::goods::SampleError::Table(any::<goods::BuildError>());
    _ = render::ExportError::NotTriangle(any::<goods::Shape>());
}

/// Variants that may gain fields.
fn open_variants(error: fit::FitError) {
    match error {
        fit::FitError::Option { option, found, expected, .. } => {
            let _: (&'static str, String, &'static str) = (option, found, expected);
        }
        fit::FitError::TooLarge { phi, .. } => {
            let _: usize = phi;
        }
        _ => {}
    }
}

/// Functions that take or return a type which has no name, such as a closure or an iterator.
fn generic_functions(limits: &Limits, options: &render::Options, out: &mut dyn Write) {
    fn cells(_: impl Iterator<Item = Cell> + Clone + Send + Sync) {}
    fn yields<T>(_: impl Iterator<Item = T>) {}
    fn text(_: impl Display) {}

    let _: Result<u8, Cancelled> = any::<&Cancellation>().run(any::<Box<dyn FnOnce() -> u8>>());
    cells(any::<&Bids>().iter_cells());
    let _: Result<(), LimitError> = any::<&Bids>().cells_within(limits).map(cells);
    cells(any::<Concave>().iter_cells());
    let _: Result<(), LimitError> = any::<Concave>().cells_within(limits).map(cells);
    let _: Option<()> = any::<Concave>().iter_signed_bids().map(yields::<Bid>);

    let _: Result<(), format::InexactWeight> =
        format::any_product_mix(any::<&goods::BidList>(), |_: usize| 0u64).map(text);
    let _: Option<String> = format::scaling_advice(any::<Vec<Q>>());
    let _: Option<String> = format::scaling_advice(any::<&[Q]>());
    let _: io::Result<()> = format::stream_cells(out, any::<Vec<Cell>>());
    let _: io::Result<()> = format::stream_cells(out, any::<&[Cell]>());

    let _: Result<goods::AnyTable, goods::ShapeError> =
        goods::AnyTable::from_fn(any::<goods::Shape>(), any::<&mut dyn FnMut(&[usize]) -> Q>());
    yields::<(Vec<usize>, Q)>(any::<&goods::AnyTable>().entries());
    let _: [goods::Bid; 2] = [goods::Bid::new([1, 2], 1i128), goods::Bid::new(any::<Vec<Q>>(), 1)];
    let _: Result<goods::BidList, goods::LengthError> =
        goods::BidList::new(2usize, any::<Vec<goods::Bid>>());
    let _: &dyn ExactSizeIterator<Item = goods::Bid> = &any::<&goods::BidList>().iter();
    let _: Box<dyn Iterator<Item = Vec<i128>>> = any::<&goods::Demand>().points();
    let _: Box<dyn Iterator<Item = Vec<usize>> + 'static> = {
        let shape: goods::Shape = any();
        Box::new(shape.points())
    };

    let _: Result<(), fit::FitRejection> =
        render::coq::fit(any::<&Table>(), any::<&fit::FitCertificate>(), options).map(text);
    text(render::coq::verdict(any::<&goods::Checked>(), options));
}
