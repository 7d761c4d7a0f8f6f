//! A cell's excess is the supply of the bid at its slope, and zero where there is none.
#![no_main]

assignval_fuzz::target!(LEMMA_3_2);
