"""A spectrum whose file could mean something else than was read, so that no pass rests on it unseen."""

from codes.base.check import Check
from codes.base.evidence import STATICS
from pushover.model.site import Site
from sections.text import Text

_TITLE = Text("Reading of the spectrum's file")
_IN_DOUBT = Text("the file leaves its reading in doubt; see the warning CHECK THE SPECTRUM")


def spectrum_file_checks(site: Site | None) -> list[Check]:
    if site is None or not site.warnings:
        return []
    return [Check(name="spectrum_file", title=_TITLE, citation=STATICS, kind="number", note=_IN_DOUBT)]
