"""The `[site]` table."""

import re
from collections.abc import Mapping
from itertools import groupby, pairwise
from pathlib import Path
from typing import Annotated, Any

from pydantic import ValidationInfo, model_validator

from codes.catalogue import SEISMIC_CODES
from pushover.core.errors import InputError, error_context
from pushover.io.fields import LABEL, ONE_OR_MORE, ColumnRoles, Table, about, measure, units_of
from pushover.io.text.quantities import plain_text, quantity
from pushover.model.site import Site
from sections.text import Text

Acceleration = Annotated[float, measure("acceleration")]
Period = Annotated[float, measure("time")]
Number = Annotated[float, measure("number")]

_ONE_FORM = Text("must be a file's name, a list of [period, acceleration], or those two as lists")
_WITH_FILE = Text('belongs with file; give a listed number its own unit, as in "1.96 m/s2"')
_UNEVEN = Text(
    "has {count} accelerations for {periods} periods; write pairs, as in [[0, 0.2], [0.1, 0.5]] (a plain list is for "
    "a code that fixes its periods, as AASHTO-2023 does 22)"
)


class SpectrumTable(Table):
    file: Annotated[str, LABEL] | None = about(Text("A text file or workbook of the spectrum"), None)
    sheet: Annotated[str, LABEL] | None = about(Text("Its worksheet, where it has several"), None)
    columns: ColumnRoles | None = about(Text("Which headers are the period and the acceleration"), None)
    units: Annotated[list[Annotated[str, LABEL]], ONE_OR_MORE] | None = about(
        Text("The units that the headers leave out"), None
    )
    points: list[tuple[Period, Acceleration]] | None = about(Text("Pairs of period and acceleration"), None)
    period: list[Period] | None = about(Text("The periods of `acceleration`"), None)
    acceleration: list[Acceleration] | None = about(Text("Spectral accelerations"), None)

    @classmethod
    def from_shorthand(cls, value: object) -> Mapping[str, Any]:
        if not isinstance(value, list | tuple):
            return {"file": value}
        if all(isinstance(item, Mapping) for item in value):
            return {"points": [(item.get("period"), item.get("acceleration")) for item in value]}
        return {"points" if any(isinstance(item, list | tuple) for item in value) else "acceleration": value}

    def build(
        self, folder: Path, code: str, level: str, damping: float
    ) -> tuple[list[tuple[float, float]], list[Text]]:
        """The points, and warnings of what is doubtful in their file."""
        if len(self.model_fields_set & {"file", "points", "acceleration"}) != 1:
            raise InputError(_ONE_FORM)
        if self.file is not None:
            from pushover.io.spectra.reading import read_spectrum

            units = ",".join(self.units) if self.units else None
            path = folder / self.file.replace("\\", "/")
            return read_spectrum(path, self.sheet, self.columns, units, level=level, damping=damping)
        for key in self.model_fields_set & {"columns", "units"}:
            raise InputError(_WITH_FILE, key)
        if self.acceleration is None:
            return self.points or [], []
        periods = self.period or SEISMIC_CODES[code].spectrum_periods
        if len(periods) != len(self.acceleration):
            raise InputError(_UNEVEN.fill(count=len(self.acceleration), periods=len(periods)))
        return list(zip(periods, self.acceleration, strict=True)), []


def _rising(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """By rising period, without a point that repeats, and without zeros that only close off the long end."""
    points = [point for point, _ in groupby(points)]
    if all(after < before for (before, _), (after, _) in pairwise(points)):
        points.reverse()
    while len(points) > 2 and points[-1][1] == 0 and points[-1][0] > points[-2][0]:
        points.pop()
    return points


def _plain_name(text: str) -> str:
    """A class or a category without the words round it: Ⅱ类 is II, and "SDC C" is C."""
    return re.sub(r"^(SDC|CLASS)|类(场地|桥梁)?$", "", re.sub(r"[\s_]", "", plain_text(text)).upper())


class SiteTable(Table):
    defaults_from = Site

    pga: Acceleration | None = about(Text("Mapped peak ground acceleration"), None)
    site_class: Annotated[str, LABEL] | None = about(Text("Site class"), None)
    zone_period: Period | None = about(Text("Tg on the zoning map, for class II ground"), None)
    category: Annotated[str, LABEL] | None = about(
        Text("The bridge's seismic category; under AASHTO, the SDC in place of the one derived"),
        None,
    )
    ss: Acceleration | None = about(Text("Mapped spectral acceleration at 0.2 s"), None)
    s1: Acceleration | None = about(Text("Mapped spectral acceleration at 1 s"), None)
    damping: Number | None = about(Text("Damping ratio"), None)
    spectrum: SpectrumTable | None = about(Text("The design or E2 spectrum, in place of the code's"), None)
    spectrum_e1: SpectrumTable | None = about(Text("The E1 spectrum, in place of the code's"), None)
    characteristic_period: Period | None = about(Text("The site's own Tg, in place of the table's"), None)
    ci_e1: Number | None = about(Text("Importance factor Ci of E1, in place of the category's"), None)
    ci_e2: Number | None = about(Text("Importance factor Ci of E2, in place of the category's"), None)
    further: dict[str, float | str] | None = about(
        Text("The other keys of a registered code, which may also stand in [site] itself"),
        None,
    )

    @model_validator(mode="before")
    @classmethod
    def _gather_further(cls, value: object, info: ValidationInfo) -> object:
        if not isinstance(value, Mapping):
            return value
        kinds = {key: kind for code in SEISMIC_CODES.values() for key, kind in code.site_keys.items()}
        listed = value["further"] if isinstance(value.get("further"), Mapping) else {}
        further = {key: item for key, item in value.items() if key in kinds and key not in cls.model_fields} | {
            **listed
        }
        others = {key: item for key, item in value.items() if key not in further}
        for key, item in further.items():
            with error_context(key):
                further[key] = quantity(item, kind, units_of(info)) if (kind := kinds.get(key)) else item
        return others | {"further": further} if further else value

    def build(self, folder: Path, code: str) -> Site:
        fields, warnings = self.given(), list[Text]()
        for key, value in fields.items():
            if isinstance(value, SpectrumTable):
                with error_context(key):
                    level = "E1" if key == "spectrum_e1" else "E2"
                    points, doubts = value.build(folder, code, level, self.damping or Site.damping)
                    fields[key] = tuple(_rising(points))
                    warnings += doubts
            elif isinstance(value, str):
                fields[key] = _plain_name(value)
        return Site(**fields, warnings=tuple(warnings))
