//! The one error of all operations. The class of each cause is decided here, and nowhere else.

use std::{fmt, io};

use super::report::Remark;
use crate::auction::clearing::NotCleared;
use crate::auction::error::{DemandError, ListError};
use crate::auction::learn::LearnError;
use crate::decide::bids::NoBids;
use crate::decide::verdict::CheckError;
use crate::format::ReadError;
use crate::generate::capped::CapsError;
use crate::generate::labelled::DrawError;
use crate::model::bid::LengthError;
use crate::model::clearing::auction::AuctionError;
use crate::model::domain::DomainError;
use crate::model::limits::LimitError;
use crate::model::message::{Message, Part, Setting, message};
use crate::render::RenderError;
use crate::verify::clearing::Flaw;

/// Why an operation has no answer. It displays as where, what was found and what was expected.
#[derive(Clone, Debug)]
pub struct Error {
    class: ErrorClass,
    message: Message,
    /// Whether the message already opens with the file or the setting to blame.
    has_place: bool,
    pub(super) remarks: Vec<Remark>,
}

/// The classes of [`Error`]. Each has its own exit code, and its own exception in Python.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorClass {
    /// The input is sound, but has no such answer. For example, complements have no bids.
    NoAnswer,
    /// The input or a setting cannot be used, or passes a limit.
    Unusable,
    /// A bug in `assignval`, such as a certificate of its own that its checker refused.
    Fault,
}

impl Error {
    /// An error of the caller's own, so that it can be handled with those of the operations.
    pub fn new(class: ErrorClass, message: impl Into<Message>) -> Error {
        let mut message = message.into();
        if class == ErrorClass::Fault {
            message = message.and(". Please report this, with the input.");
        }
        Error { class, message, has_place: false, remarks: Vec::new() }
    }

    pub(crate) fn unusable(message: impl Into<Message>) -> Error {
        Error::new(ErrorClass::Unusable, message)
    }

    pub(super) fn no_answer(message: impl Into<Message>) -> Error {
        Error::new(ErrorClass::NoAnswer, message)
    }

    pub(super) fn fault(cause: impl ToString) -> Error {
        Error::new(ErrorClass::Fault, cause.to_string())
    }

    /// The same error, blamed on a file or a setting, unless it already names one.
    pub fn at(self, place: impl Into<Message>) -> Error {
        if self.has_place {
            return self;
        }
        Error { message: message!(place, ": ", self.message), has_place: true, ..self }
    }

    /// Its class.
    pub fn class(&self) -> ErrorClass {
        self.class
    }

    /// What it says, with the settings that it names as data.
    pub fn message(&self) -> &Message {
        &self.message
    }

    /// The remarks that were made before the error. They may explain it.
    pub fn remarks(&self) -> &[Remark] {
        &self.remarks
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message.fmt(out)
    }
}

impl std::error::Error for Error {}

/// Fails unless the list that was given for this setting has one entry for each good.
pub(super) fn require_one_each<T>(list: &[T], goods: usize, setting: Setting) -> Result<(), Error> {
    LengthError::unless_one_each(list, goods).map_err(|error| Error::from(error).at(setting))
}

/// Causes whose text names no setting, and which make the input unusable.
macro_rules! unusable {
    ($($cause:ty),*) => {$(
        impl From<$cause> for Error {
            fn from(error: $cause) -> Error {
                Error::unusable(error.to_string())
            }
        }
    )*};
}

unusable!(io::Error, AuctionError, LearnError, LengthError);

impl From<ReadError> for Error {
    fn from(error: ReadError) -> Error {
        Error::unusable(error)
    }
}

impl From<LimitError> for Error {
    fn from(error: LimitError) -> Error {
        Error::unusable(error.message())
    }
}

impl From<DomainError> for Error {
    fn from(error: DomainError) -> Error {
        Error::unusable(error.message())
    }
}

impl From<CheckError> for Error {
    fn from(error: CheckError) -> Error {
        match error {
            CheckError::Fault(fault) => Error::fault(fault),
            CheckError::Limit(limit) => limit.into(),
        }
    }
}

impl From<NoBids> for Error {
    fn from(error: NoBids) -> Error {
        match error {
            NoBids::Limit(limit) => limit.into(),
            NoBids::Fault(fault) => Error::fault(fault),
            _ => Error::no_answer(error.to_string()),
        }
    }
}

impl From<ListError> for Error {
    fn from(error: ListError) -> Error {
        let class = if error.is_invalid() { ErrorClass::NoAnswer } else { ErrorClass::Unusable };
        Error::new(class, error.to_string())
    }
}

impl From<NotCleared> for Error {
    fn from(error: NotCleared) -> Error {
        match &error {
            NotCleared::List(why) if matches!(why.flaw, Flaw::Unsettled(_)) => {
                Error::unusable(error.to_string())
            }
            NotCleared::List(_) | NotCleared::NoHighest(_) => Error::no_answer(error.to_string()),
            NotCleared::Fault(_) => Error::fault(error),
        }
    }
}

impl From<DemandError> for Error {
    fn from(error: DemandError) -> Error {
        match error {
            DemandError::Price(length) => Error::from(length).at(Setting::Price),
            _ => Error::unusable(error.to_string()),
        }
    }
}

impl From<DrawError> for Error {
    fn from(error: DrawError) -> Error {
        match error {
            DrawError::KindNeedsMoreGoods | DrawError::Domain(DomainError::Goods { .. }) => {
                Error::unusable(error.to_string()).at(Setting::Goods)
            }
            DrawError::Domain(error) => Error::from(error).at(Setting::Phi),
            _ => Error::unusable(error.to_string()).at(Setting::Phi),
        }
    }
}

impl From<CapsError> for Error {
    fn from(error: CapsError) -> Error {
        match error {
            CapsError::NoRoom => Error::unusable(error.to_string()).at(Setting::Caps),
            CapsError::Limit(limit) => limit.into(),
        }
    }
}

impl From<RenderError> for Error {
    fn from(error: RenderError) -> Error {
        match error {
            RenderError::WrongOrigin | RenderError::NotConcave(_) => {
                Error::no_answer(error.to_string())
            }
            RenderError::TooLarge { .. } => Error::unusable(message!(
                "{error}. For a no, ",
                Part::Operation("shrink"),
                " finds a smaller table"
            )),
            _ => Error::unusable(error.to_string()),
        }
    }
}
