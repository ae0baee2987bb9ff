"""Pure functions in SI units, for numbers or arrays alike. NaN in gives NaN out.

Flow is m3/s, head m, pressure Pa (absolute), power W, temperature K, speed rev/s, density kg/m3
and viscosity m2/s (kinematic). Heights are above the shaft centreline.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
# A float or an array of them; numpy's types cannot say that the result follows the arguments.
Values = Any

GRAVITY = 9.80665
