"""The command line, with an ``ashes`` that misbehaves as a score's title asks.

``throw`` raises. ``hold PATH`` waits until that file exists, minding the deadline, and ``hang
PATH`` waits without minding it. No other labeller is loaded ahead, so that it starts quickly.
"""

import sys
import time
from pathlib import Path

from chordwise.cli import main
from chordwise.labellers import ashes
from chordwise.service import daemon
from chordwise.support import deadline

RIGGED = (sys.executable, __file__)


class Rigged:
    def __init__(self, labeller):
        self.labeller = labeller

    def label(self, score):
        order, _, gate = score.title.partition(" ")
        if order == "throw":
            raise ZeroDivisionError("as ordered")
        while order in ("hold", "hang") and not Path(gate).exists():
            time.sleep(0.02)
            if order == "hold":
                deadline.check()
        return self.labeller.label(score)


if __name__ == "__main__":
    load = ashes.load
    ashes.load = lambda models: Rigged(load(models))
    daemon.LABELLERS = ["ashes"]
    main()
