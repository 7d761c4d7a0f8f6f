"""The exceptions and warnings."""

import os
import sys
import warnings


class InputError(ValueError):
    """Unusable input: where it is, what was found and what was expected."""


class InputTypeError(TypeError):
    """Input of the wrong type, such as a `bool` in a table."""


class UnreadableFileError(InputError, OSError):
    """A file that cannot be opened."""


class MissingFileError(UnreadableFileError, FileNotFoundError):
    """A file that does not exist."""


class NoAnswerError(ValueError):
    """Sound input that has no such answer, as a table that is not concave has no bids."""


class FaultError(RuntimeError):
    """A bug in assignval, such as a certificate of its own that its checker refused."""


class ReadingWarning(UserWarning):
    """The input may have been meant otherwise, or its values were changed as asked."""


class NoiseWarning(UserWarning):
    """The table fails so narrowly that rounding may be the cause."""


def warn(message: str, category: type[Warning]) -> None:
    """Warn, in the name of the nearest caller outside this package."""
    package = os.path.dirname(__file__)
    frame, level = sys._getframe(), 1
    while frame.f_back and os.path.dirname(frame.f_code.co_filename) == package:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
