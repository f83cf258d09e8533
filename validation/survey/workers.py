"""Cases on processes of their own, so that one which dies or hangs costs no other."""

import gc
import multiprocessing
import signal
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from multiprocessing.connection import Connection, wait

import psutil

from survey.dice import Table

Case = tuple[str, int]
Work = Callable[[str, int], Table]


def _serve(work: Work, pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what Ctrl+C ends
    gc.set_threshold(100_000, 50, 100)  # as the command line does
    with suppress(EOFError, BrokenPipeError):
        while True:
            pipe.send(work(*pipe.recv()))


class _Worker:
    def __init__(self, work: Work) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(work, theirs), daemon=True)
        self.process.start()
        theirs.close()

    def begin(self, case: Case) -> None:
        self.case, self.began = case, time.monotonic()
        with suppress(OSError):  # if it has died, its answer says so
            self.pipe.send(case)

    def answer(self, patience: float) -> Table | None:
        """None while it is at work. A worker that gives no answer of its own is ended."""
        try:
            if self.pipe.poll():
                return self.pipe.recv()
            if time.monotonic() - self.began < patience:
                return None
            reason = f"no answer in {patience:g} s"
        except (EOFError, OSError):
            reason = "its process died"
        self.end()
        return {"kind": self.case[0], "seed": self.case[1], "outcome": "crashed", "reason": reason}

    def end(self) -> None:
        with suppress(psutil.Error):
            for child in psutil.Process(self.process.pid).children(recursive=True) if self.process.is_alive() else ():
                child.kill()
        self.process.kill()
        self.process.join()
        self.pipe.close()


def on_workers(work: Work, cases: Iterable[Case], jobs: int, patience: float) -> Iterator[Table]:
    """Each case's line, as it finishes. `patience` is in seconds, for one case."""
    waiting, busy, idle = deque(cases), [], []
    try:
        while waiting or busy:
            while waiting and len(busy) < jobs:
                busy.append(idle.pop() if idle else _Worker(work))
                busy[-1].begin(waiting.popleft())
            wait([worker.pipe for worker in busy], timeout=min(patience, 1))
            for worker in list(busy):
                if line := worker.answer(patience):
                    busy.remove(worker)
                    idle += [] if worker.pipe.closed else [worker]
                    yield line
    finally:
        for worker in (*busy, *idle):
            worker.end()
