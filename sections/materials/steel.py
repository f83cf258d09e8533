"""Reinforcing steel: elastic, a plateau, then hardening; or a user's points. MPa; the same in both senses."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from sections.arrays import Floats, as_points
from sections.errors import SectionError, require_positive
from sections.text import Text

HardeningLaw = Literal["quadratic", "simple", "park"]
_LAWS = get_args(HardeningLaw)

# Crowded toward the onset of hardening, where the Simple law's slope is infinite.
_HARDENING_SAMPLES = np.linspace(0, 1, 41) ** 2


@dataclass(frozen=True, init=False)
class Steel:
    """A steel's law and its limit.

    Attributes:
        fy: The yield strength that M-φ uses.
        fu: Peak stress; `fy` unless given.
        eps_sh: Strain at which hardening starts.
        eps_su: Strain at `fu`.
        eps_limit: Strain that ends an analysis; 0.09, or `eps_su` if that is less, unless given.
        law: The shape of the hardening branch.
        points: (strain, stress) from yield onward, where `from_points` made the steel.
        fy_specified: The specified or characteristic strength that code rules use; `fy` unless given.
        fsd: The tensile strength that design resistance uses; `fy_specified` unless given.
        fsd_compression: Its like in compression; `fsd` unless given.
        label: A name for display only.
    """

    fy: float
    fu: float
    Es: float
    eps_sh: float
    eps_su: float
    eps_limit: float
    law: HardeningLaw
    points: tuple[tuple[float, float], ...]
    fy_specified: float
    fsd: float
    fsd_compression: float
    label: str

    def __init__(
        self,
        fy: float,
        *,
        fu: float | None = None,
        Es: float = 200_000.0,
        eps_sh: float = 0.015,
        eps_su: float = 0.10,
        eps_limit: float | None = None,
        law: HardeningLaw = "quadratic",
        points: tuple[tuple[float, float], ...] = (),
        fy_specified: float | None = None,
        fsd: float | None = None,
        fsd_compression: float | None = None,
        label: str = "",
    ) -> None:
        require_positive(fy=fy, fu=fu, Es=Es, eps_sh=eps_sh, eps_su=eps_su, eps_limit=eps_limit)
        require_positive(fy_specified=fy_specified, fsd=fsd, fsd_compression=fsd_compression)
        design = fsd or fy_specified or fy
        vars(self).update(
            fy=fy,
            fu=fu or fy,
            Es=Es,
            eps_sh=eps_sh,
            eps_su=eps_su,
            eps_limit=eps_limit or min(0.09, eps_su),
            law=law,
            points=points,
            fy_specified=fy_specified or fy,
            fsd=design,
            fsd_compression=fsd_compression or design,
            label=label,
        )
        self._validate()

    def _validate(self) -> None:
        if self.law not in _LAWS:
            raise SectionError(Text("must be one of {known}").fill(known=", ".join(_LAWS)), "law")
        if self.fu < self.fy:
            raise SectionError(Text("must be at least fy, {fy:g} MPa").fill(fy=self.fy), "fu")
        if self.eps_sh < self.eps_y * (1 - 1e-9):
            raise SectionError(
                Text("must be at least the yield strain, {strain:.5f}").fill(strain=self.eps_y),
                "eps_sh",
            )
        if not self.eps_sh < self.eps_su <= 0.4:
            raise SectionError(
                Text("must be a strain above eps_sh ({strain:g}) and at most 0.4").fill(strain=self.eps_sh),
                "eps_su",
            )
        if not self.eps_y < self.eps_limit <= 0.4:
            raise SectionError(
                Text("must be a strain above yield ({strain:.5f}) and at most 0.4").fill(strain=self.eps_y),
                "eps_limit",
            )

    @classmethod
    def from_points(
        cls,
        points: Sequence[Sequence[float]],
        *,
        eps_limit: float | None = None,
        fy_specified: float | None = None,
        fsd: float | None = None,
        fsd_compression: float | None = None,
        label: str = "",
    ) -> "Steel":
        """Straight lines from the origin through (strain, stress) points.

        The first point past the origin is yield, and the last is the limit unless `eps_limit` comes sooner.
        """
        table = as_points(points, "points")
        strain, stress = (table[1:] if not table[0].any() else table).T
        if len(strain) < 2 or strain[0] <= 0 or (np.diff(strain) <= 0).any() or strain[-1] > 0.4:
            raise SectionError(
                Text("needs [strain, stress] at yield and beyond, with strains rising to at most 0.4"),
                "points",
            )
        if stress[0] <= 0 or (np.diff(stress) < 0).any():
            raise SectionError(
                Text("stresses must be positive and never fall; end the points at the peak"),
                "points",
            )
        if (np.diff(stress) / np.diff(strain) >= 0.95 * stress[0] / strain[0]).any():
            raise SectionError(
                Text("the first point is taken as yield, so the curve must be flatter beyond it"),
                "points",
            )
        if eps_limit is not None and eps_limit > strain[-1]:
            raise SectionError(
                Text("lies past the last point, at {strain:g}").fill(strain=strain[-1]),
                "eps_limit",
            )
        return cls(
            float(stress[0]),
            fu=float(stress[-1]),
            Es=float(stress[0] / strain[0]),
            eps_sh=float(strain[0]),
            eps_su=float(strain[-1]),
            eps_limit=float(strain[-1]) if eps_limit is None else eps_limit,
            points=tuple(zip(strain.tolist(), stress.tolist(), strict=True)),
            fy_specified=fy_specified,
            fsd=fsd,
            fsd_compression=fsd_compression,
            label=label,
        )

    @property
    def eps_y(self) -> float:
        return self.fy / self.Es

    def stress(self, strain: ArrayLike) -> Floats:
        """The stress stays at `fu` past `eps_su`: `eps_limit` ends an analysis, not the law."""
        strain = np.asarray(strain, dtype=float)
        size = np.abs(strain)
        if self.points:
            plastic = np.interp(size, *np.transpose(self.points))
        else:
            plastic = self._hardening(np.clip(size - self.eps_sh, 0, self.eps_su - self.eps_sh))
        return np.asarray(np.sign(strain) * np.minimum(self.Es * size, plastic))

    def _hardening(self, u: Floats) -> Floats:
        r = self.eps_su - self.eps_sh
        if self.law == "quadratic":
            return self.fu - (self.fu - self.fy) * (1 - u / r) ** 2
        if self.law == "simple":
            return np.asarray(self.fy + (self.fu - self.fy) * np.sqrt(u / r))
        m = (self.fu / self.fy * (30 * r + 1) ** 2 - 60 * r - 1) / (15 * r**2)
        return self.fy * ((m * u + 2) / (60 * u + 2) + u * (60 - m) / (2 * (30 * r + 1) ** 2))

    def but(self, **changes: Any) -> "Steel":
        """A copy with some values replaced; None gives one its default."""
        kept: dict[str, Any] = {field.name: getattr(self, field.name) for field in fields(self)}
        return Steel(**kept | changes)

    @cached_property
    def knots(self) -> Floats:
        """Strains of both senses between which straight lines follow the law closely."""
        if self.points:
            side = np.array(self.points)[:, 0]
        else:
            side = np.append(self.eps_y, self.eps_sh + (self.eps_su - self.eps_sh) * _HARDENING_SAMPLES)
        return np.concatenate([-side[::-1], [0.0], side])
