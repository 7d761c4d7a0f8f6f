"""The installed command, which the package is compared with."""

import subprocess
import sys
from pathlib import Path

import pytest

COMMAND = Path(sys.executable).with_name("assignval")


@pytest.fixture
def command():
    def run(*arguments, text=None):
        words = [COMMAND, *map(str, arguments)]
        return subprocess.run(words, input=text, capture_output=True, text=True, check=False)

    return run
