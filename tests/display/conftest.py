"""Pages are measured with `benchmarks.layout`, which lies outside the installed package."""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[2]))
