"""The `assignval` command."""

import signal
import sys

from . import _core


def main() -> int:
    """Run the command on this process's arguments, and return its exit code."""
    # Python's own handler would wait until the command had ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _core.command(["assignval", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
