//! Cancellation.

use std::cell::Cell;
use std::rc::Rc;

use assignval::{Cancellation, Table, check, observe_progress};

#[test]
fn work_stops_at_the_next_report_and_the_thread_goes_on() {
    let table = Table::from_fn(40, |x1, x2| x1 + x2).unwrap();
    let (switch, reports) = (Cancellation::default(), Rc::new(Cell::new(0)));
    observe_progress({
        let (switch, reports) = (switch.clone(), reports.clone());
        move |_, _, _| {
            reports.set(reports.get() + 1);
            if reports.get() == 3 {
                switch.cancel();
            }
        }
    });
    // The inner switch is not the one that was thrown, so it lets the cancellation by.
    assert!(switch.run(|| Cancellation::default().run(|| check(&table))).is_err());
    assert_eq!(reports.get(), 3);
    assert!(check(&table).unwrap().verdict().is_assignment_valuation());
    assert!(reports.get() > 40);
}
