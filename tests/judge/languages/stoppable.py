"""Runs a file. On SIGUSR1 it prints the calls that it is in, and ends.

Usage: stoppable.py FILE ARGUMENT...
"""
import faulthandler
import os
import runpy
import signal
import sys
from types import FrameType
from typing import Optional


def print_calls(number: int, frame: Optional[FrameType]) -> None:
    """As faulthandler does. PyPy's own gives only a function's first line."""
    text = "Stack (most recent call first):\n"
    while frame:
        text += f'  File "{frame.f_code.co_filename}", line {frame.f_lineno}\n'
        frame = frame.f_back
    os.write(2, text.encode("ascii", "backslashreplace"))
    os._exit(1)


if sys.implementation.name == "cpython":
    faulthandler.register(signal.SIGUSR1, all_threads=False, chain=True)
else:
    signal.signal(signal.SIGUSR1, print_calls)
del sys.argv[0]
sys.path[0] = os.path.dirname(sys.argv[0])
runpy.run_path(sys.argv[0], run_name="__main__")
