"""Where the `pushover` command and `python -m pushover` start, before NumPy or anything else is loaded."""

import atexit
import gc
import os
import sys
from pathlib import Path

from pushover.core.shadows import HOME


def main() -> None:
    # The matrices are small, so BLAS threads only cost time. NumPy reads this as it loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A command's objects are nearly all modules and results, which live to its end; searching them costs a tenth of it.
    gc.set_threshold(100_000, 50, 100)
    atexit.register(gc.freeze)
    from pushover import cli

    cli.main()


if __name__ == "__main__":
    # `-m` puts the current folder first, where a user's own sections.py would hide ours.
    if not sys.flags.safe_path and Path(sys.path[0]).resolve() == Path.cwd().resolve() != HOME:
        del sys.path[0]
    main()
