//! Which good runs down the rows, from all the words around a grid.

use super::frame::Frame;
use super::labels::{has_names, split_count};
use crate::format::context::Context;
use crate::format::error::{Result, quote};
use crate::format::options::Good::{self, X1, X2};
use crate::format::row::{Kind, Lead, Place, Row};
use crate::format::words::header::LONG;
use crate::format::words::names::{has_name, plain_name, unguarded};
use crate::format::words::phrase::{Name, Phrase};
use crate::format::words::prose::is_comment;
use crate::model::message::{Setting, message};

/// How far words can be trusted to say which good runs down.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Trust {
    /// The words only mention a good. If they suggest that x1 runs down, the file gets a warning.
    Hint,
    /// The label does not say clearly which good runs down. If it seems to say x2, which is the
    /// default, the file gets a warning. If it seems to say x1, the file is refused.
    Doubt,
    Sure,
}

/// Some words in the file, and the good that runs down the rows according to them.
struct Clue {
    trust: Trust,
    down: Good,
    place: Place,
    text: String,
}

/// The clues so far to which good runs down the rows.
#[derive(Default)]
pub(super) struct Axes {
    /// The first clue of each kind.
    clues: Vec<Clue>,
    /// The good and the count in the last remark of the form `x1 = 0`.
    row_name: Option<(Good, usize)>,
    /// The good that runs down by the simple rule that applies when the goods are swapped, if that
    /// rule covers this grid. See `head::simple_reading`.
    pub simple_reading: Option<Good>,
    /// The title of the rows and that of the columns, with their places. They may be empty.
    pub titles: [(String, Place); 2],
}

impl Axes {
    fn add(&mut self, trust: Trust, down: Good, place: Place, text: &str) {
        if !self.clues.iter().any(|clue| (clue.trust, clue.down) == (trust, down)) {
            self.clues.push(Clue { trust, down, place, text: quote(text) });
        }
    }

    /// Takes in words such as `x1 down`, which count wherever they stand. Returns false if the
    /// words give no direction.
    fn statement(&mut self, phrase: &Phrase, place: Place, text: &str) -> bool {
        let clear = phrase.names.iter().any(|name| name.is_clear());
        match phrase.down {
            Some(down) if phrase.is_label => self.add(Trust::Sure, down, place, text),
            Some(down) if clear && phrase.names.len() == 2 => {
                self.add(Trust::Doubt, down, place, text)
            }
            Some(down) if clear => self.add(Trust::Hint, down, place, text),
            None if phrase.has_direction && phrase.is_label => {
                self.add(Trust::Doubt, X1, place, text)
            }
            _ => return false,
        }
        true
    }

    /// Takes in the label of one axis: that of the rows if `down` is true, and otherwise that of
    /// the columns.
    pub fn edge(&mut self, text: &str, down: bool, place: Place) {
        let phrase = Phrase::of(text);
        let of = |good: Good| if down { good } else { good.other() };
        if self.statement(&phrase, place, text) {
            return;
        }
        let starts_with_x = plain_name(text).starts_with('x') && phrase.starts_with_name;
        match &phrase.names[..] {
            [name] if phrase.is_label || phrase.starts_with_name && name.is_clear() => {
                self.add(Trust::Sure, of(name.good), place, text);
            }
            [name] if name.is_clear() => self.add(Trust::Doubt, of(name.good), place, text),
            // In a corner, the name below the slash is that of the rows.
            [first, _] if phrase.has_slash && phrase.is_label || starts_with_x => {
                self.add(Trust::Sure, of(first.good), place, text);
            }
            [first, _] if first.is_clear() || phrase.is_label => {
                self.add(Trust::Doubt, of(first.good), place, text);
            }
            _ => {
                if let Some(good) = phrase.possible_good {
                    self.add(Trust::Hint, of(good), place, text);
                }
            }
        }
    }

    /// Takes in the words on the right of a row of values.
    pub fn remark(&mut self, text: &str, place: Place) {
        let phrase = Phrase::of(text);
        if !self.row_name(text, place)
            && !self.statement(&phrase, place, text)
            && phrase.good().is_some()
        {
            self.add(Trust::Hint, X1, place, text);
        }
    }

    /// Takes in words such as `x1 = 0`, and returns false for any others. If two rows have such
    /// words with different counts, they surely label the rows.
    fn row_name(&mut self, text: &str, place: Place) -> bool {
        let Some((stem, count)) = split_count(text).filter(|(stem, _)| stem.contains('=')) else {
            return false;
        };
        let Some(good) = Phrase::of(&stem).good() else { return false };
        let again =
            self.row_name.replace((good, count)).is_some_and(|it| it.0 == good && it.1 != count);
        self.add(if again { Trust::Sure } else { Trust::Hint }, good, place, text);
        true
    }

    /// Takes in a row of words above or below the grid.
    pub fn title(&mut self, row: &Row, frame: &Frame) {
        let (text, place) = (row.words(), row.place);
        let whole = Phrase::of(&format!("{text} {}", row.remark));
        // A title such as `each row is a value of x1` must not be ignored. If it puts x1 down, the
        // file is refused until the user says which good runs down.
        let is_line = |word: &str| matches!(word.trim_end_matches('s'), "row" | "column");
        let is_about_lines = text.to_lowercase().split(|c: char| !c.is_alphabetic()).any(is_line);
        let names_a_good = whole.names.iter().any(Name::is_clear);
        if whole.down == Some(X1) && is_about_lines && names_a_good && !is_comment(row) {
            self.add(Trust::Doubt, X1, place, &text);
        }
        if self.statement(&whole, place, &format!("{text}{}", row.remark)) || row.is_blank() {
            return;
        }
        // numpy writes the names of the columns as a comment.
        let pieces = text.trim_start_matches(['#', '%', ' ']).split([',', ';', ' ', '\t']);
        let stems: Vec<_> = pieces.filter(|piece| !piece.is_empty()).map(split_count).collect();
        if let [.., Some((stem, _)), Some((last, _))] = &stems[..]
            && stem == last
            && let Some(good) = Phrase::of(stem).good()
        {
            return self.add(Trust::Sure, good.other(), place, &text);
        }
        // A row of labels behind a comment mark still has its corner.
        if let Some((corner, _)) = text.replace([',', ';', '\t'], " ").split_once(" 0 1") {
            return self.edge(corner, true, place);
        }
        if whole.is_label && whole.has_slash && whole.names.len() == 2 {
            return self.add(Trust::Doubt, whole.names[0].good, place, &text);
        }
        if is_comment(row) {
            self.row_name(&text, place);
        } else if row.spaced() {
            self.axis_title(&text, row.lead == Lead::Space, true, place);
        } else {
            self.title_cells(row, frame);
        }
    }

    /// Takes in a row of titles cell by cell, since the place of a cell shows which axis it names.
    fn title_cells(&mut self, row: &Row, frame: &Frame) {
        let cells: Vec<(usize, Phrase)> =
            row.filled().take(100).map(|column| (column, Phrase::of(row.cell(column)))).collect();
        // A title in the first cell may not be about the column below it, since people start typing
        // there.
        let beside = |column: usize| column < frame.start.max(frame.edge + 1);
        let over = |good| cells.iter().any(|(at, it)| !beside(*at) && it.good() == Some(good));
        let only_labels =
            cells.iter().all(|(at, phrase)| phrase.is_label || LONG.is_last(row.cell(*at)));
        let mentioned =
            |good| cells.iter().any(|(_, it)| it.names.iter().any(|name| name.good == good));
        if over(X1) && over(X2)
            || !only_labels && mentioned(X1) && mentioned(X2)
            || has_names(row) && (frame.start == frame.edge || cells.len() > 2)
        {
            return;
        }
        for (column, phrase) in &cells {
            let (text, place) = (row.cell(*column), row.place.cell(*column));
            if self.statement(phrase, place, text) {
                continue;
            }
            let last = frame.start.max(column + 1);
            let spans = (column + 1..=last).all(|at| row.kind(at) == Kind::MergedLeft);
            if *column < frame.start
                && !spans
                && row.end() > frame.start
                && phrase.is_label
                && (only_labels || phrase.names.iter().all(Name::is_clear))
            {
                self.edge(text, true, place);
            } else {
                self.axis_title(text, spans || !beside(*column), only_labels, place);
            }
        }
    }

    /// Takes in a title that may name the columns. `over` says that it stands over the values, and
    /// `alone` that its row has only labels.
    fn axis_title(&mut self, text: &str, over: bool, alone: bool, place: Place) {
        let phrase = Phrase::of(text);
        let [name] = &phrase.names[..] else {
            if let Some(good) = phrase.possible_good.filter(|_| over) {
                self.add(Trust::Hint, good.other(), place, text);
            }
            return;
        };
        // `Q2` may be a quarter.
        let quarter = text.starts_with('Q') && text.len() == 2;
        let trust = match (phrase.is_label, over) {
            (true, true) if alone && !quarter => Trust::Sure,
            (true, _) if over && (alone || !quarter) => Trust::Doubt,
            (true, _) if name.is_clear() || text.starts_with(char::is_lowercase) => Trust::Doubt,
            (false, true) if name.is_clear() && phrase.starts_with_name => Trust::Doubt,
            (true, _) => Trust::Hint,
            _ => return,
        };
        self.add(trust, name.good.other(), place, text);
    }

    /// Records the title of the rows, if `down`, or else of the columns. An empty one is ignored.
    pub fn set_title(&mut self, title: &str, down: bool, place: Place) {
        if !title.trim().is_empty() {
            self.titles[usize::from(!down)] = (unguarded(title.trim()).into(), place);
        }
    }

    /// Takes in the names from the options. A title with one of them says which good its axis is.
    pub fn match_names(&mut self, names: &[String]) {
        for (good, name) in [X1, X2].into_iter().zip(names) {
            for ((title, place), down) in self.titles.clone().into_iter().zip([good, good.other()])
            {
                if has_name(&title, name) {
                    self.add(Trust::Sure, down, place, &title);
                    self.simple_reading = None;
                }
            }
        }
    }

    /// Whether some label surely names a good.
    pub fn are_named(&self) -> bool {
        self.clues.iter().any(|clue| clue.trust == Trust::Sure)
    }

    fn find(&self, trust: Trust, down: Good) -> Option<&Clue> {
        self.clues.iter().find(|clue| (clue.trust, clue.down) == (trust, down))
    }

    /// The good that runs down: as `--down` says, or else as the labels do, or else x2.
    pub fn settle(&self, context: &mut Context) -> Result<Good> {
        let [x1, x2] = [X1, X2].map(|good| Setting::Down.text(good));
        let advice = message!("pass ", x1, " or ", x2, " to say which good runs down the rows");
        if let Some(down) = context.options.down {
            return Ok(down);
        }
        let unclear = |clue: &Clue| {
            clue.place.error(format!("found {}, which may name the rows or the columns", clue.text))
        };
        let outcome = match (self.find(Trust::Sure, X1), self.find(Trust::Sure, X2)) {
            (Some(one), Some(two)) => Err(one.place.error(format!(
                "found {}, by which x1 runs down, but by {} at {} x2 does",
                one.text, two.text, two.place
            ))),
            (Some(_), None) => Ok(X1),
            (None, Some(_)) => Ok(X2),
            (None, None) => match self.find(Trust::Doubt, X1) {
                Some(clue) => Err(unclear(clue)),
                None => {
                    if let Some(clue) = self.find(Trust::Doubt, X2).or(self.find(Trust::Hint, X1)) {
                        let taken = "x2 is taken to run down; if x1 does, pass ";
                        context.warn(unclear(clue).advise(message!(taken, Setting::Down.text(X1))));
                    }
                    Ok(X2)
                }
            },
        };
        // Users swap the goods to correct a grid that the simple rule reads the wrong way round. If
        // the other labels were used as well, the goods would be swapped twice.
        match self.simple_reading.filter(|down| context.options.transpose && outcome != Ok(*down)) {
            Some(down) => {
                let swapped = down.other();
                context.warn(message!(
                    "the labels are ignored under ",
                    Setting::Transpose,
                    ", which makes {swapped} run down the rows; leave it out, or ",
                    advice
                ));
                Ok(down)
            }
            None => outcome.map_err(|error| error.advise(advice)),
        }
    }
}
