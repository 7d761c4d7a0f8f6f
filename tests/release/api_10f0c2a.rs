//! Every public item of commit 10f0c2a, with its type. The test is that this file compiles.
//!
//! A struct or enum that the release lets a program build or match whole is built or matched whole.

#![allow(dead_code, clippy::type_complexity)]

use std::error::Error;
use std::fmt::{Debug, Display};
use std::io::{self, Cursor, Write};
use std::ops::RangeInclusive;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

use arbitrary::Unstructured;
use assignval::format::{
    self, Decimal, Delimiter, InexactWeight, Labels, ReadError, ReadOptions, Reading, Rounding,
    TableFormat, UnknownChoice,
};
use assignval::generate::{self, GenerateError, Kind, Sample};
use assignval::laws::{self, Violation};
use assignval::render::{self, ExportError, Format, View};
use assignval::search::{self, SearchError};
use assignval::{
    Bid, Bids, BidsError, BigInt, BigRational, Bounds, Cell, CellType, Certificate, Checked,
    Concave, Demand, DemandSet, Edges, Evidence, Exact, Fault, Inequality, LearnError, NotConcave,
    Price, Rejection, Rhombus, Shrunk, Table, TableError, Verdict,
};

type Q = BigRational;

fn traits() {
    implement!([Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe]
        Bid, Bids, BidsError, Bounds, Cell, CellType, Certificate, Checked, Concave, Demand,
        DemandSet, Edges, Evidence, Fault, Inequality, LearnError, NotConcave, Price, Rejection,
        Rhombus, Shrunk, Table, TableError, Verdict, Decimal, Delimiter, InexactWeight, Labels,
        ReadError, ReadOptions, Reading<Table>, Reading<Vec<Bid>>, Rounding, TableFormat,
        UnknownChoice, GenerateError, Kind, generate::Options, Sample, Violation, ExportError,
        Format, render::Options, View, SearchError);
    implement!([Copy] Bounds, CellType, Concave, Inequality, NotConcave, Rhombus, Decimal,
        Delimiter, Labels, Rounding, TableFormat, Kind, Format, View);
    implement!([Eq] Bid, Bids, BidsError, Bounds, Cell, CellType, Certificate, DemandSet, Edges,
        Evidence, Inequality, LearnError, NotConcave, Price, Rhombus, Table, TableError, Decimal,
        Delimiter, InexactWeight, Labels, ReadError, Rounding, TableFormat, UnknownChoice,
        GenerateError, Kind, ExportError, Format, View);
    implement!([Ord] Price);
    implement!([Display] Bid, Bids, Bounds, CellType, Checked, Inequality, Price, Rhombus, Table,
        Verdict);
    implement!([Error + 'static] BidsError, Fault, LearnError, NotConcave, Rejection, TableError,
        InexactWeight, ReadError, UnknownChoice, GenerateError, Violation, ExportError,
        SearchError);
    implement!([Default] ReadOptions, generate::Options, render::Options, View);
    implement!([FromStr<Err = UnknownChoice> + Display] Decimal, Delimiter, Labels);
    implement!([Exact] i32, i64, i128, u32, u64, usize, BigInt, Q, num_bigint::BigInt,
        num_rational::BigRational);
    implement!([From<TableError>] ReadError, SearchError);
    implement!([From<io::Error>] ReadError);
    implement!([From<Fault>] SearchError);
    implement!([for<'a> arbitrary::Arbitrary<'a> + quickcheck::Arbitrary] Sample);
}

struct Own;

impl Exact for Own {
    fn to_rational(&self) -> Q {
        Q::default()
    }
}

fn functions<'a>(_: &'a Table) {
    let _: fn(&Table) -> Result<Checked, Fault> = assignval::check;
    let _: fn(&Table) -> Verdict = assignval::recognize;
    let _: fn(&Table, &Certificate) -> Result<(), Rejection> = assignval::verify;
    let _: fn(&Checked) -> Option<Shrunk> = assignval::shrink;
    let _: Result<Bids, LearnError> = assignval::learn_bids(1i128, 1u64, |_: &Price| (0i128, 0));
    let not_send = std::rc::Rc::new(());
    assignval::observe_progress(move |_: &'static str, _: usize, _: usize| drop(not_send.clone()));

    let _: fn(&[Vec<Own>]) -> Result<Table, TableError> = Table::from_rows::<Own>;
    let _: Result<Table, TableError> = Table::from_fn(1usize, |_: usize, _: usize| Own);
    let _: fn(&Table) -> usize = Table::phi;
    let _: fn(&Table, usize, usize) -> Option<Q> = Table::value;
    let _: fn(&Table, &Price) -> Demand = Table::demand;
    let _: fn(Own, i32, i128) -> Bid = Bid::new;
    let _: fn(Own, i32) -> Price = Price::new;
    let _: fn(Vec<Bid>) -> Result<Bids, BidsError> = Bids::new;
    let _: fn(&Bids) -> &[Bid] = Bids::as_slice;
    let _: fn(&Bids) -> i128 = Bids::phi;
    let _: fn(&Bids) -> bool = Bids::are_positive;
    let _: fn(&Bids) -> Vec<Cell> = Bids::cells;
    let _: fn(&Bids) -> Result<Table, TableError> = Bids::table;
    let _: fn(&Bids, &Price) -> Demand = Bids::demand;
    let _: fn(&Bounds, i128, i128) -> bool = Bounds::contains;
    let _: fn(&Cell) -> &Price = Cell::slope;
    let _: fn(&Cell) -> Bounds = Cell::bounds;
    let _: fn(&Cell) -> Edges = Cell::edges;
    let _: fn(&Cell) -> i128 = Cell::excess;
    let _: fn(&Cell) -> CellType = Cell::cell_type;
    let _: fn(&'a Table) -> Result<Concave<'a>, NotConcave> = Concave::new;
    let _: fn(Concave<'a>) -> Vec<Cell> = Concave::cells;
    let _: fn(Concave<'a>) -> Option<Bids> = Concave::signed_bids;
    let _: fn(&Verdict) -> bool = Verdict::is_assignment_valuation;
    let _: fn(&Verdict) -> Evidence = Verdict::evidence;
    let _: fn(&Checked<'a>) -> &'a Table = Checked::table;
    let _: for<'b> fn(&'b Checked<'a>) -> &'b Verdict = Checked::verdict;
    let _: for<'b> fn(&'b Checked<'a>) -> &'b Certificate = Checked::certificate;
    let _: fn(&Checked<'a>) -> Option<Q> = Checked::relative_margin;

    type File<'a> = Cursor<&'a str>;
    let _: fn(File<'a>, &ReadOptions) -> Result<Reading<Table>, ReadError> = format::read_table;
    let _: fn(File<'a>, &ReadOptions) -> Result<Reading<Vec<Bid>>, ReadError> = format::read_bids;
    let _: fn(File<'a>, &ReadOptions) -> Result<Certificate, ReadError> = format::read_certificate;
    let _: fn(&str, &ReadOptions) -> Result<Q, ReadError> = format::read_number;
    let _: fn(&mut dyn Write, &Table, TableFormat) -> io::Result<()> = format::write_table;
    let _: fn(&mut dyn Write, &Certificate) -> io::Result<()> = format::write_certificate;
    let _: fn(&mut dyn Write, &[Cell]) -> io::Result<()> = format::write_cells;
    let _: fn(&mut dyn Write, &Demand) -> io::Result<()> = format::write_demand;
    let _: fn(&Bids, [u64; 2]) -> Result<String, InexactWeight> = format::product_mix;

    let _: fn(Kind, usize) -> generate::Options = generate::Options::new;
    let _: fn(&generate::Options, u64) -> Result<Sample, GenerateError> = Sample::from_seed;
    let _: fn(&generate::Options, &mut Unstructured) -> Result<Sample, GenerateError> =
        Sample::from_bytes;
    let _: fn(&Sample) -> Kind = Sample::kind;
    let _: fn(&Sample) -> &Table = Sample::table;
    let _: fn(&Sample) -> Vec<Bid> = Sample::bids;
    let _: fn(&Sample) -> Certificate = Sample::certificate;

    let _: fn(&Checked, Format, &render::Options) -> Result<String, ExportError> = render::export;
    let _: Result<Vec<Table>, TableError> =
        search::concave_tables(1usize, 1u32).map(Vec::from_iter);
    let _: Result<Option<(Table, Certificate)>, SearchError> =
        search::counterexample(1usize, 1u32, |_: &Checked| true);
}

fn laws() {
    use laws::{
        arithmetic, auction, cells_from_bids, certificates, demand_from_bids, equation_4_3, fact_a,
        fact_b, fact_c, fact_e, fact_f, learning, lemma_3_2, lemma_3_2_i, lemma_3_2_ii, lemma_3_4,
        non_examples, paper, parsers, proposition_2_1, proposition_2_2, proposition_2_3,
        proposition_2_4, proposition_2_5, proposition_5_1, proposition_5_2, proposition_5_3,
        proposition_5_4, proposition_5_5, roundtrip, table_from_signed_bids, theorem_1_2,
    };
    type Law<T> = fn(&T) -> Result<(), Violation>;
    let _: &[Law<[u8]>] = &[arithmetic, parsers];
    let _: &[Law<Table>] = &[cells_from_bids, demand_from_bids, table_from_signed_bids];
    let _: &[Law<Sample>] = &[auction, certificates, learning, non_examples, paper, roundtrip];
    let _: &[Law<Sample>] = &[fact_a, fact_b, fact_c, fact_e, fact_f, equation_4_3, theorem_1_2];
    let _: &[Law<Sample>] = &[lemma_3_2, lemma_3_2_i, lemma_3_2_ii, lemma_3_4];
    let _: &[Law<Sample>] = &[proposition_2_1, proposition_2_2, proposition_2_3, proposition_2_4];
    let _: &[Law<Sample>] = &[proposition_2_5, proposition_5_1, proposition_5_2, proposition_5_3];
    let _: &[Law<Sample>] = &[proposition_5_4, proposition_5_5];
}

/// Values of the types that a program may build.
fn built(q: fn() -> Q, n: usize, i: i128, bids: Bids, cell: Cell) {
    let bid = Bid { w1: q(), w2: q(), supply: i };
    let price = || Price { p1: q(), p2: q() };
    let bounds = Bounds { x1: [i; 2], x2: [i; 2], sum: [i; 2] };
    let rhombus = Rhombus { inequality: Inequality::Eq2_3, k: n, h: n };
    let pair = || Box::new([q(), q()]);
    _ = Edges { lh: q(), uh: q(), lv: q(), rv: q(), urd: q(), lld: q() };
    _ = Certificate { phi: n, assignment_valuation: true, evidence: Evidence::Origin };
    _ = [DemandSet::Bounds(bounds), DemandSet::Points(vec![(n, n)])];
    _ = [Evidence::Bids(vec![bid.clone()]), Evidence::Rhombus(rhombus)];
    _ = Evidence::Prices { price: price(), step: q() };
    _ = [Verdict::Assignment(bids), Verdict::WrongOrigin, Verdict::NotConcave(rhombus)];
    _ = Verdict::NegativeCell { cell: Box::new(cell), step: q() };
    _ = [TableError::TooSmall, TableError::TooLarge { phi: i }];
    _ = TableError::RowLength { x2: n, found: n, expected: n };
    _ = [BidsError::TooFewUnits { total: i }, BidsError::TooManyUnits];
    _ = BidsError::NoTable { bid: Box::new(bid), ray: String::new(), sum: i };
    _ = [LearnError::Phi(i), LearnError::Contradiction { price: price().into(), answer: (i, i) }];
    _ = [
        Rejection::Phi { certificate: n, table: n },
        Rejection::Verdict { claimed: true },
        Rejection::Supply { index: n, supply: i, phi: n },
        Rejection::TotalSupply { total: i, phi: n },
        Rejection::Value { x1: n, x2: n, values: pair() },
        Rejection::OriginIsZero,
        Rejection::RhombusOutside { rhombus, phi: n },
        Rejection::RhombusHolds { rhombus, sides: pair() },
        Rejection::Step { step: q() },
        Rejection::PricesHold { sides: pair() },
    ];
    _ = [Delimiter::Comma, Delimiter::Semicolon, Delimiter::Tab, Delimiter::Space];
    _ = [Labels::Yes, Labels::No, Labels::Rows, Labels::Columns];
    _ = [Rounding::Places(0u32), Rounding::MaxDenominator(1u64)];
    _ = [TableFormat::Grid, TableFormat::Long, TableFormat::Json];
    _ = [Kind::Assignment, Kind::WrongOrigin, Kind::NotConcave, Kind::NegativeCell];
    _ = [GenerateError::NoPhi, GenerateError::KindNeedsLargerPhi, GenerateError::TooLarge];
    _ = [Format::Latex, Format::Tikz, Format::Svg, Format::Coq];
    _ = [View::Cells, View::Prices];
    _ = [ExportError::WrongOrigin, ExportError::NotConcave(NotConcave(rhombus))];
    _ = ExportError::TooLarge { what: "", found: n, limit: n };
    let _: fn(TableError) -> SearchError = SearchError::Table;
    let _: fn(Fault) -> SearchError = SearchError::Fault;
}

fn matched(cell: CellType, inequality: Inequality, decimal: Decimal, set: DemandSet) {
    let (CellType::Positive | CellType::Zero | CellType::Negative) = cell;
    let (Inequality::Eq2_3 | Inequality::Eq2_4 | Inequality::Eq2_5) = inequality;
    let (Decimal::Point | Decimal::Comma) = decimal;
    let (DemandSet::Bounds(_) | DemandSet::Points(_)) = set;
}

fn fields(demand: Demand, shrunk: Shrunk, reading: Reading<Own>) {
    let _: (Q, DemandSet) = (demand.utility, demand.set);
    let _: ((usize, usize), Table, Table) = (shrunk.corner, shrunk.window, shrunk.small);
    let _: (Own, Vec<String>) = (reading.value, reading.notes);
    let _: (Option<String>, bool) = (reading.changed, reading.long_decimals);
    let read = ReadOptions::default();
    let _: (Option<Delimiter>, Option<Decimal>) = (read.delimiter, read.decimal);
    let _: (Option<Labels>, Option<usize>, bool) = (read.labels, read.phi, read.transpose);
    let _: (Option<String>, Option<usize>) = (read.sheet, read.bidder);
    let _: (Option<Rounding>, usize, usize) = (read.rounding, read.max_digits, read.max_phi);
    let draw = generate::Options::default();
    let _: (Option<Kind>, RangeInclusive<usize>, bool) = (draw.kind, draw.phi, draw.hard);
    let export = render::Options::default();
    let _: (bool, View) = (export.standalone, export.view);
    let _: [Option<String>; 2] = [export.source, export.changed];
}
