"""The exceptions and warnings."""

import os
import re
import sys
import warnings

_FLAG = re.compile(
    r"(?<![\w`-])--([a-z][a-z-]+)"
    r"(?: (\d+|[A-Z]*\d*:[A-Z]*\d*|[A-Z]+|x1|x2|point|comma|yes|no|rows|columns)(?![\w=]))?"
)


def in_keywords(message: str) -> str:
    """The library's message, with keyword arguments in place of the command's flags."""

    def keyword(flag: re.Match[str]) -> str:
        value = flag[2] or ("True" if flag[1] in ("rectangle", "transpose") else "")
        return (
            flag[1].replace("-", "_")
            + "="
            + (f'"{value}"' if value.islower() or ":" in value else value)
        )

    return _FLAG.sub(keyword, message)


class InputError(ValueError):
    """Unusable input: where it is, what was found and what was expected."""

    def __init__(self, message: str) -> None:
        super().__init__(in_keywords(message))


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
    warnings.warn(in_keywords(message), category, stacklevel=level)
