//! Verdicts, certificates, signed bids, demand and validity in 1 to 8 goods, with any caps.
#![no_main]

assignval_fuzz::target!(GOODS);
