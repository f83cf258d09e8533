"""One shaking as a worker receives it: plain data, so that any process or machine can run it."""

import hashlib
import json
import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple

from pushover.core.errors import AnalysisError
from pushover.opensees import client
from pushover.opensees.driver import Command
from sections.text import Text, as_text

_UNRECORDED = Text(
    "a time history needs a few megabytes in the temporary folder, {folder}, and could not keep them there: {error}"
)


class ShakeJob(NamedTuple):
    commands: list[Command]
    plan: dict[str, Any]

    def fingerprint(self) -> str:
        return hashlib.sha256(json.dumps(self).encode()).hexdigest()[:32]


# Gives each job's answer, in their order.
Execute = Callable[[Sequence[ShakeJob]], Sequence[str | Exception]]


def run_shake(job: ShakeJob) -> str | Exception:
    """What its gauges found, as JSON, or the error that stopped OpenSees."""
    try:
        found = client.run(job.commands, job.plan)
    except AnalysisError as error:
        return AnalysisError(as_text(error))
    if found["ending"] == "unrecorded":
        return AnalysisError(_UNRECORDED.fill(folder=found["folder"], error=found["error"]))
    return json.dumps(found)


def on_threads(jobs: Sequence[ShakeJob]) -> list[str | Exception]:
    """Each thread has an OpenSees process to itself."""
    pool = ThreadPoolExecutor(os.cpu_count())
    try:
        return list(pool.map(run_shake, jobs))
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
