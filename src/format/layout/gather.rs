//! Gathering a table from bundles and values that come one at a time, in any order.

use std::collections::HashMap;

use super::extent::{Extent, reject_if_padded_with_zeros, with_advice_on_gaps};
use super::points::Points;
use super::values::Values;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::lots::{self, common_step, in_lots};
use crate::format::number::lookalike::is_missing;
use crate::format::options::ReadOptions;
use crate::format::plan::{Form, Plan};
use crate::format::row::{Place, Row};
use crate::model::domain::Domain;
use crate::model::limits::{LimitError, past_max_phi};
use crate::model::number::Number;
use crate::model::partial::PartialTable;
use crate::model::words::amount;

/// Where the values go.
enum Store {
    /// The bundles must fill a domain.
    Full(Points),
    WithGaps(HashMap<Vec<usize>, Number>),
    /// The pass only measures the table.
    Nowhere,
}

pub(super) struct Gatherer {
    store: Store,
    /// The current bundle, counted in lots.
    pub point: Vec<usize>,
    /// For each good, while the lots are measured: the largest step that divides all of its
    /// quantities, and whether 0 is one of them.
    steps: Option<Vec<(Number, bool)>>,
    pub extent: Extent,
    /// Whether the option `phi` has left out any bundle.
    cropped: bool,
}

impl Gatherer {
    /// For a file that gives quantities, which may be multiples of a lot.
    pub fn of_quantities(goods: usize, context: &mut Context) -> Result<Gatherer> {
        let lots = lots::given(context.options, goods)?.or(context.plan.lots.clone());
        context.lots.clone_from(&lots);
        let mut gatherer = Gatherer::new(goods, lots.is_none(), context)?;
        gatherer.extent.lots = lots;
        Ok(gatherer)
    }

    /// For a file whose bundles can only count lots.
    pub fn of_counts(goods: usize, context: &mut Context) -> Result<Gatherer> {
        Gatherer::new(goods, false, context)
    }

    fn new(goods: usize, seeks_lots: bool, context: &mut Context) -> Result<Gatherer> {
        let plan = &context.plan;
        if !plan.allows_gaps {
            Domain::capped(&vec![1; goods], usize::MAX)?;
        }
        let store = match &plan.bounds {
            _ if plan.allows_gaps => Store::WithGaps(HashMap::new()),
            _ if plan.measures => Store::Nowhere,
            Some(bounds) => {
                require_few_values(bounds, context.options)?;
                Store::Full(Points::within(bounds.clone())?)
            }
            None => {
                let measure = Plan { measures: true, explains: false, ..plan.clone() };
                context.next_plans.extend((seeks_lots || goods > 2).then_some(measure));
                Store::Full(Points::new(goods))
            }
        };
        Ok(Gatherer {
            store,
            point: vec![0; goods],
            steps: (seeks_lots && plan.measures).then(|| vec![(Number::ZERO, false); goods]),
            extent: Extent::new(goods),
            cropped: false,
        })
    }

    /// Reads this cell as the current bundle's quantity of a good, which counts from 0.
    #[inline]
    pub fn locate(
        &mut self,
        good: usize,
        row: &Row,
        column: usize,
        context: &mut Context,
    ) -> Result<()> {
        let lots = match (&self.extent.lots, &mut self.steps) {
            (None, None) => context.numbers.whole(row, column, format_args!("x{}", good + 1))?,
            (None, Some(steps)) => {
                let (quantity, (step, has_zero)) =
                    (context.numbers.read(row, column)?, &mut steps[good]);
                let whole = in_lots(&quantity, &Number::ONE);
                if whole.is_none() || *step != Number::ONE {
                    *step = common_step(step, &quantity);
                }
                *has_zero |= whole == Some(0);
                whole.unwrap_or(0)
            }
            (Some(lots), _) => in_lots(&context.numbers.read(row, column)?, &lots[good])
                .ok_or_else(|| {
                    let (found, lot) = (quote(row.cell(column)), amount(&lots[good]));
                    row.error(
                        column,
                        format!(
                            "found {found}, expected a multiple of the lot {lot} for x{}",
                            good + 1
                        ),
                    )
                })?,
        };
        if lots < 0 {
            let message =
                format!("found x{} = {}, expected at least 0", good + 1, row.cell(column));
            return Err(row.error(column, message));
        }
        self.point[good] = lots.try_into().unwrap_or(usize::MAX);
        Ok(())
    }

    /// Reads the quantities of these goods, each from its column of the row.
    ///
    /// pandas leaves a cell of an index blank if it repeats the one above. So after the first row, a
    /// blank keeps the last quantity, except in the rightmost of the columns.
    #[inline]
    pub fn locate_all(
        &mut self,
        columns: impl Iterator<Item = (usize, usize)> + Clone,
        row: &Row,
        is_first: bool,
        context: &mut Context,
    ) -> Result<()> {
        for (good, column) in columns.clone() {
            let is_outer = || columns.clone().any(|(_, other)| other > column);
            if is_first || !row.bytes(column).is_empty() || !is_outer() {
                self.locate(good, row, column, context)?;
            }
        }
        Ok(())
    }

    /// Takes the cell in `column` as the value of the current bundle, which starts in `first`.
    #[inline]
    pub fn add(
        &mut self,
        row: &Row,
        first: usize,
        column: usize,
        context: &mut Context,
    ) -> Result<()> {
        let options = context.options;
        let sum = self.point.iter().fold(0usize, |sum, units| sum.saturating_add(*units));
        if options.phi.is_some_and(|phi| sum > phi) {
            self.cropped = true;
            return Ok(());
        }
        if is_missing(row.cell(column)) {
            self.extent.add_blank(&self.point, sum, row, column);
            return Ok(());
        }
        if sum > self.extent.farthest.1 {
            self.make_room(sum, row.place.cell(first), context)?;
            self.extent.farthest = (self.point.clone(), sum, row.place);
        }
        let x = &self.point;
        self.extent.caps.iter_mut().zip(x).for_each(|(cap, units)| *cap = (*cap).max(*units));
        let too_large = |error: LimitError| row.place.error(error.message());
        match &mut self.store {
            Store::Full(points) if !points.has(x) => {
                points.insert(x, context.numbers.read(row, column)?).map_err(too_large)
            }
            Store::WithGaps(values) if !values.contains_key(x) => {
                if values.len() % 65_536 == 65_535 {
                    PartialTable::room_for(values.len(), x.len()).map_err(too_large)?;
                }
                if values.len() >= options.max_values {
                    return Err(too_large(LimitError::Values {
                        found: values.len() + 1,
                        limit: options.max_values,
                    }));
                }
                values.try_reserve(1).map_err(|_| too_large(LimitError::Memory))?;
                values.insert(x.clone(), context.numbers.read(row, column)?);
                Ok(())
            }
            Store::Nowhere => Ok(()),
            _ => Err(row.error(
                first,
                format!("found the point {} again, expected each point once", self.extent.shown(x)),
            )),
        }
    }

    /// Makes room for the bundles of up to `sum` units, if the limits allow that.
    fn make_room(&mut self, sum: usize, place: Place, context: &Context) -> Result<()> {
        let (options, goods) = (context.options, self.point.len());
        match &mut self.store {
            Store::Full(_) if sum > options.max_phi => {
                let found = format!("the point {}", self.extent.shown(&self.point));
                Err(place.error(past_max_phi(found, options.max_phi)))
            }
            Store::Full(points) if context.plan.bounds.is_none() => {
                let within = if goods == 2 {
                    Ok(())
                } else {
                    require_few_values(&Domain::uncapped(goods, sum), options)
                };
                within
                    .and_then(|()| points.extend_to(sum))
                    .map_err(|error| with_advice_on_gaps(place.error(error.message())))
            }
            _ => Ok(()),
        }
    }

    pub fn finish(mut self, context: &mut Context) -> Result<Values> {
        let (options, goods) = (context.options, self.extent.caps.len());
        // A quantity such as 1,000 that was read as 1 would explain a missing bundle.
        context.numbers.finish(&mut Vec::new())?;
        if let Some(phi) = options.phi.filter(|_| self.cropped) {
            let sum = if goods == 2 { "x1 + x2" } else { "a sum" };
            let caution = if goods == 2 { "" } else { ", which can change the verdict" };
            context.notes.push(format!("points with {sum} > {phi} left out{caution}"));
        }
        match std::mem::replace(&mut self.store, Store::Nowhere) {
            Store::Full(mut points) => {
                let domain = self.extent.domain(&points, options)?;
                let values = points.arrange(&domain)?;
                if !options.rectangle {
                    reject_if_padded_with_zeros(&domain, &values)?;
                }
                Ok(Values { domain, values, bundles: None })
            }
            Store::WithGaps(values) => {
                let (bundles, values) = values.into_iter().unzip();
                Ok(Values {
                    domain: Domain::uncapped(goods, self.extent.farthest.1),
                    values,
                    bundles: Some(bundles),
                })
            }
            Store::Nowhere => {
                let next = self.measured(&context.plan, options);
                context.next_plans.extend(next);
                Err(ReadError::new("the table was only measured"))
            }
        }
    }

    /// The plan for another pass, if measuring has found lots, or a box that needs its own room.
    fn measured(self, plan: &Plan, options: &ReadOptions) -> Option<Plan> {
        let explains = matches!(plan.form, Form::Likeliest | Form::Nested);
        let plan = Plan { measures: false, explains, ..plan.clone() };
        let steps = self.steps.unwrap_or_default();
        if steps.iter().any(|(step, _)| *step != Number::ONE) {
            let are_lots = steps.iter().all(|(step, has_zero)| *has_zero && *step != Number::ZERO);
            // A step that is not whole is more likely to come from a mistyped quantity.
            let explains =
                explains && steps.iter().all(|(step, _)| in_lots(step, &Number::ONE).is_some());
            let lots = steps.into_iter().map(|(step, _)| step).collect();
            return are_lots.then_some(Plan { lots: Some(lots), explains, ..plan });
        }
        let phi = Some(self.extent.farthest.1).filter(|phi| *phi <= options.max_phi)?;
        let bounds = Domain::capped(&self.extent.caps, phi).ok().filter(Domain::is_capped)?;
        let simplex = Domain::uncapped(bounds.goods(), phi).count();
        (simplex > options.max_values.min(i32::MAX as usize) && bounds.goods() > 2)
            .then_some(Plan { bounds: Some(bounds), ..plan })
    }
}

fn require_few_values(domain: &Domain, options: &ReadOptions) -> Result<(), LimitError> {
    let (found, limit) = (domain.count(), options.max_values);
    if found > limit { Err(LimitError::Values { found, limit }) } else { Ok(()) }
}
