//! Sentences for the user that name settings and operations.
//!
//! Advice such as "give a decimal mark" reads `--decimal comma` on the command line and
//! `decimal="comma"` in Python. So a message keeps each setting as data, and whoever shows the
//! message chooses the spelling.

use std::fmt;

macro_rules! settings {
    ($($variant:ident $name:literal,)*) => {
        /// A setting that a message can name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Setting {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl Setting {
            /// The name, with `_` between its words.
            pub fn name(self) -> &'static str {
                match self {
                    $(Setting::$variant => $name,)*
                }
            }
        }
    };
}

settings! {
    Bidder "bidder",
    Bids "bids",
    Caps "caps",
    Columns "columns",
    Decimal "decimal",
    Delimiter "delimiter",
    Down "down",
    Effort "effort",
    Explain "explain",
    Fit "fit",
    Floor "floor",
    Goods "goods",
    Labels "labels",
    Lot "lot",
    MaxBids "max_bids",
    MaxCells "max_cells",
    MaxDenominator "max_denominator",
    MaxDigits "max_digits",
    MaxPhi "max_phi",
    MaxSteps "max_steps",
    MaxTotalDigits "max_total_digits",
    MaxValues "max_values",
    Names "names",
    Offers "offers",
    Partial "partial",
    Phi "phi",
    Price "price",
    Range "range",
    Rectangle "rectangle",
    Reserve "reserve",
    Round "round",
    Rule "rule",
    Saturate "saturate",
    Sheet "sheet",
    Standalone "standalone",
    Supply "supply",
    Tick "tick",
    Title "title",
    To "to",
    Transpose "transpose",
    Units "units",
    View "view",
    Within "within",
}

impl Setting {
    /// The setting with a value that is text, as in `--decimal comma` or `decimal="comma"`.
    pub(crate) fn text(self, value: impl fmt::Display) -> Part {
        Part::Text(self, value.to_string())
    }

    /// The setting with a number, or a name that stands for one, as in `--phi 3` or `phi=3`.
    pub(crate) fn number(self, value: impl fmt::Display) -> Part {
        Part::Number(self, value.to_string())
    }

    /// The setting switched on, as in `--rectangle` or `rectangle=True`.
    pub(crate) fn on(self) -> Part {
        Part::On(self)
    }
}

/// One piece of a [`Message`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// Words that every front end shows as they are.
    Words(String),
    /// A setting, with no value.
    Setting(Setting),
    /// A setting that is switched on.
    On(Setting),
    /// A setting and the text to give it.
    Text(Setting, String),
    /// A setting and the number to give it.
    Number(Setting, String),
    /// An operation, such as `fit`.
    Operation(&'static str),
}

/// The command line's spelling.
impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let flag = |setting: &Setting| setting.name().replace('_', "-");
        match self {
            Part::Words(words) => f.write_str(words),
            Part::Setting(setting) | Part::On(setting) => write!(f, "--{}", flag(setting)),
            // Advice is pasted into a shell, so text that the shell would change goes in quotes.
            Part::Text(setting, text)
                if text.contains(|c: char| !c.is_alphanumeric() && !"_-+=:,./%@".contains(c)) =>
            {
                write!(f, "--{} '{}'", flag(setting), text.replace('\'', "'\\''"))
            }
            Part::Text(setting, value) | Part::Number(setting, value) => {
                write!(f, "--{} {value}", flag(setting))
            }
            Part::Operation(name) => write!(f, "`assignval {name}`"),
        }
    }
}

/// A note, a warning or the text of an error.
///
/// It displays with settings spelled as command-line flags. For another spelling, go through
/// [`Message::parts`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Message(Vec<Part>);

impl Message {
    /// The words and the settings, in reading order.
    pub fn parts(&self) -> &[Part] {
        &self.0
    }

    /// This message, followed by more.
    pub(crate) fn and(mut self, more: impl Into<Message>) -> Message {
        for part in more.into().0 {
            match (self.0.last_mut(), part) {
                (Some(Part::Words(words)), Part::Words(more)) => *words += &more,
                (_, part) => self.0.push(part),
            }
        }
        self
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|part| part.fmt(f))
    }
}

impl From<Part> for Message {
    fn from(part: Part) -> Message {
        Message(vec![part])
    }
}

impl From<Setting> for Message {
    fn from(setting: Setting) -> Message {
        Part::Setting(setting).into()
    }
}

impl From<String> for Message {
    fn from(words: String) -> Message {
        Part::Words(words).into()
    }
}

impl From<&str> for Message {
    fn from(words: &str) -> Message {
        words.to_owned().into()
    }
}

/// Joins words, settings and other messages into one [`Message`]. As in `format!`, a string
/// literal may name variables: `message!("found {found}; pass ", Setting::Phi.number(3))`.
macro_rules! message {
    (@after $start:expr;) => { $start };
    (@after $start:expr; $words:literal $(, $($rest:tt)*)?) => {
        $crate::model::message::message!(
            @after $start.and(std::fmt::format(format_args!($words))); $($($rest)*)?
        )
    };
    (@after $start:expr; $part:expr $(, $($rest:tt)*)?) => {
        $crate::model::message::message!(@after $start.and($part); $($($rest)*)?)
    };
    ($($parts:tt)*) => {
        $crate::model::message::message!(
            @after $crate::model::message::Message::default(); $($parts)*
        )
    };
}
pub(crate) use message;
