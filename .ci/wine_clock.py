"""Makes Wine's clock tick 64 times a second, as Windows' does. Dask waits, without end, for five equal readings."""

import time
from functools import partial

_TICK = 1 / 64
time.time = partial(lambda fine: fine() // _TICK * _TICK, time.time)  # unlike a function, it never becomes a method
