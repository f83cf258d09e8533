"""One project to check, as a worker receives it."""

import hashlib
import json
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pushover.core.errors import AnalysisError, InputError
from pushover.core.output_files import named_files
from pushover.io.schema.project import build_project
from pushover.io.writing.entries import plain
from pushover.model.project import Project
from pushover.model.source import Source
from pushover.studies.batch.outcomes import to_record
from pushover.version import __version__
from sections import ConvergenceError, SectionError
from sections.text import Text, as_text


@dataclass(frozen=True)
class Job:
    """`data` has the shape of a project file; the files that it names are looked for beside `path`."""

    data: dict[str, Any]
    path: Path
    cross_check: bool = True
    version: str = __version__

    def __post_init__(self) -> None:
        object.__setattr__(self, "path", Path(self.path))

    def __reduce__(self) -> tuple[type["Job"], tuple[object, ...]]:
        """The path travels as text, since a Linux worker cannot make a `WindowsPath`."""
        return Job, (self.data, self.path.as_posix(), self.cross_check, self.version)

    @classmethod
    def beside(cls, project: Project, data: dict[str, Any], cross_check: bool = True) -> "Job":
        """A changed copy of a project."""
        return cls(data, (project.source.path or Path("project")).absolute(), cross_check)

    def fingerprint(self) -> str:
        """Changes with anything that the answer rests on, the drawings and spectra that the project names included."""
        digest = hashlib.sha256(json.dumps([self.data, self.cross_check], sort_keys=True, default=repr).encode())
        for path in named_files(self.data, self.path.parent):
            with suppress(OSError), path.open("rb") as stream:  # the check itself will say what is wrong
                digest.update(hashlib.file_digest(stream, "sha256").digest())
        return digest.hexdigest()[:32]


def written(project: Project) -> dict[str, Any]:
    """The keys of a project that `as_written` gave, free to change."""
    if not (project.bents or project.bridge):
        raise InputError(
            Text("is missing; add a [[bents]] table"),
            "bents",
            file=str(project.source.path or ""),
        )
    data: dict[str, Any] = plain(project.source.data)
    return data


def run_job(job: Job) -> str | Exception:
    """The record of the check, or the error that stopped it. Nothing is raised, so one row never ends a run."""
    from pushover.assessment.run import assess

    if job.version != __version__:
        return AnalysisError(
            Text("a worker has bridge-pushover {version}; install {version2} on every worker").fill(
                version=__version__, version2=job.version
            )
        )
    try:
        project = build_project(Source(job.data, job.path))
        return to_record(assess(project, job.cross_check, side_by_side=False, figures_only=True))
    except InputError as error:
        # A new error, since the old one's traceback would keep the whole model in memory.
        return InputError(error.reason, error.key, error.value, "" if error.file == str(job.path) else error.file)
    except SectionError as error:
        return InputError(error.reason, error.key)
    except (AnalysisError, ConvergenceError) as error:
        return AnalysisError(as_text(error))
    except Exception as error:
        return AnalysisError(Text("an internal fault; please report it with the input ({error!r})").fill(error=error))
