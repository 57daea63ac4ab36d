"""Factors from the units of files and screens to SI, and the array type used throughout."""

import numpy as np
from numpy.typing import NDArray

KMH = 1 / 3.6
KWH = 3.6e6
TONNE = 1000.0
PERMILLE = 1e-3

Floats = NDArray[np.float64]
