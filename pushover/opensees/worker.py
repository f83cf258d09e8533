"""The process that runs OpenSees, and the only module that imports it. Jobs arrive pickled on standard input."""

import ctypes
import gc
import importlib.util
import os
import pickle
import signal
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from pushover.opensees import READY
from pushover.opensees.tasks import pushed, run_commands, solved


def load_opensees() -> Any:
    """Import OpenSeesPy. Some Linux wheels ship libraries that the loader cannot find unless they are loaded first."""
    spec = importlib.util.find_spec("openseespylinux") if sys.platform == "linux" else None
    if spec and spec.origin:
        for pattern in ("libquadmath.so*", "libgfortran.so*", "libblas.so*"):
            for library in Path(spec.origin).parent.glob(f"lib/{pattern}"):
                with suppress(OSError):
                    ctypes.CDLL(str(library))
    import openseespy.opensees

    return openseespy.opensees


def _root_cause(error: BaseException) -> str:
    while error.__context__ is not None:
        error = error.__context__
    return f"{type(error).__name__}: {error}"


def _carry_out(ops: Any, plan: dict[str, Any]) -> Any:
    if "ground" not in plan:
        return solved(ops, plan) if "cases" in plan else pushed(ops, plan)
    from pushover.opensees.gauges import measure

    return measure(ops, plan)


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what Ctrl+C ends
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever OpenSees prints must stay out of the replies
    replies.write(READY)
    replies.flush()
    ops, failure = None, ""
    try:
        ops = load_opensees()
    except Exception as error:
        failure = _root_cause(error)
    gc.disable()  # jobs make no cycles, and a worker is replaced after some hundreds
    while True:
        try:
            commands, plan = pickle.load(sys.stdin.buffer)
        except EOFError:
            os._exit(0)
        reply: tuple[str, Any] = "unavailable", failure
        if ops is not None:
            try:
                ops.wipe()
                results = run_commands(ops, commands)
                reply = "done", results if plan is None else _carry_out(ops, plan)
            except Exception as error:
                reply = "failed", repr(error)
        pickle.dump(reply, replies)
        replies.flush()


if __name__ == "__main__":
    main()
