"""Settings of Python itself that keep a tick on time while other threads draw pages."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager

# numpy and sockets let go of the interpreter's lock often, and wait this long to get it back.
SWITCH_INTERVAL = 0.001


@contextmanager
def responsive() -> Iterator[None]:
    """All that exists now is left out of garbage collection, which stops every thread.

    For 1,000 machines, going through it takes a quarter of a second.
    """
    usual = sys.getswitchinterval()
    sys.setswitchinterval(SWITCH_INTERVAL)
    gc.collect()
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()
        sys.setswitchinterval(usual)
