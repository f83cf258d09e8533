"""Hands jobs to OpenSees workers. Each running job has a worker to itself, so any thread may call."""

import atexit
import os
import pickle
import subprocess
import sys
import tempfile
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from pushover.core.errors import AnalysisError
from pushover.core.shadows import HOME
from pushover.opensees import READY
from pushover.opensees.driver import Command
from pushover.opensees.platforms import unavailable
from sections.text import Text

# OpenSees does not free all that a model took, so a worker is replaced before that adds up.
_JOBS_PER_WORKER = 2000

_TAIL_BYTES, _TAIL_LINES = 2000, 3

_NOT_STARTED = Text("the process that runs OpenSees could not be started: {error}")
_NO_ANSWER = Text("OpenSees stopped without an answer")
_LAST_SAID = Text("OpenSees stopped without an answer; it last said: {said}")
_REJECTED = Text("OpenSees rejected the model")


def _search_path() -> list[str]:
    """The worker sees the packages that this process sees, in the same order, whatever the current folder holds."""
    paths = [path for path in sys.path if path]
    # After `pip install` our home is site-packages, which must stay behind the standard library.
    return paths if any(Path(path).resolve() == HOME for path in paths) else [str(HOME), *paths]


def worker_environment() -> dict[str, str]:
    threads = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
    return {**os.environ, **threads, "PYTHONPATH": os.pathsep.join(_search_path()), "PYTHONIOENCODING": "utf-8"}


class _Worker:
    def __init__(self) -> None:
        self.owner = os.getpid()
        self.jobs = 0
        try:
            self.log = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115 (it lives as long as the worker)
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-u", "-m", "pushover.opensees.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self.log,
                env=worker_environment(),
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            raise AnalysisError(_NOT_STARTED.fill(error=error)) from None

    def ask(self, job: object) -> tuple[str, Any]:
        assert self.process.stdin is not None
        assert self.process.stdout is not None
        if self.jobs:
            self.log.seek(0)
            self.log.truncate()
        elif not any(line.endswith(READY) for line in self.process.stdout):
            raise EOFError
        self.jobs += 1
        self.process.stdin.write(pickle.dumps(job))
        self.process.stdin.flush()
        reply: tuple[str, Any] = pickle.load(self.process.stdout)
        return reply

    def last_words(self) -> str:
        """The end of what the worker printed during this job."""
        self.log.seek(max(0, self.log.seek(0, os.SEEK_END) - _TAIL_BYTES))
        return self.log.read().decode(errors="replace").strip()

    def stop(self) -> None:
        if self.owner == os.getpid():  # a forked child leaves its parent's workers alone
            self.process.kill()
            with suppress(OSError), self.log, self.process:
                pass


_idle: deque[_Worker] = deque()


@atexit.register
def stop_workers() -> None:
    while _idle:
        _idle.pop().stop()


def start_early() -> None:
    """Let OpenSees load on another core while this process reads its input."""
    if not _idle:
        _idle.append(_Worker())


def _acquire() -> _Worker:
    while True:
        try:
            worker = _idle.pop()
        except IndexError:
            return _Worker()
        if worker.owner == os.getpid() and worker.process.poll() is None:
            return worker
        worker.stop()


def _ask(job: object, tries: int = 2) -> tuple[str, Any]:
    """A worker may have been killed from outside, so only a job that ends a second one is at fault."""
    worker = _acquire()
    try:
        status, result = worker.ask(job)
    except (EOFError, OSError, pickle.UnpicklingError):
        said = " ".join(" ".join(worker.last_words().splitlines()[-_TAIL_LINES:]).split())
        worker.stop()
        if tries > 1:
            return _ask(job, tries - 1)
        raise AnalysisError(_LAST_SAID.fill(said=said) if said else _NO_ANSWER) from None
    except BaseException:
        worker.stop()
        raise
    if status == "failed":
        result = f"{result}\n{worker.last_words()}"
    if status == "done" and worker.jobs < _JOBS_PER_WORKER:
        _idle.append(worker)
    else:
        worker.stop()
    return status, result


def run(commands: Sequence[Command], plan: dict[str, Any] | None = None) -> Any:
    """Run commands on an empty model. Returns what each gave; or, with a `plan`, the record of that analysis."""
    status, result = _ask((list(commands), plan))
    if status == "unavailable":
        raise AnalysisError(unavailable(result))
    if status == "failed":
        error = AnalysisError(_REJECTED)
        error.add_note(result)
        raise error
    return result
