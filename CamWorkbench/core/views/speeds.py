"""An elastic follower over speed, and the harmonics of its law."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..design.declaration import Parameter
from ..errors import DesignError
from ..geometry.arrays import Array
from ..language import tr
from ..loads.sweeps import Sweep, harmonics, resonances, swept
from .charts import CHART_KINDS, Chart, Limit, Plot, Series, converted_chart
from .subject import Subject

_SPEEDS = Parameter("", "speeds", "", "", kind="numbers", high=1e6)
MAX_SPEEDS = 2000


class SpeedSweep(NamedTuple):
    data: dict[str, Any]
    plot: Plot


def speed_sweep(cam: Subject, given: Any = None) -> SpeedSweep:
    """By default up to one and a half times its own speed, and at every resonance on the way."""
    forces, design = cam.forces, cam.design
    if not forces or not (elastic := forces.elastic):
        raise DesignError(
            tr("A sweep needs an elastic follower: give the loads, with a stiffness or measured_frequency.")
        )
    if given is None and not forces.rate:
        raise DesignError(tr("The speed is 0, so give the speeds to sweep."))
    if given is None:
        rates = np.linspace(0, 1.5, 301) * forces.rate
        rates = np.unique(np.r_[rates, resonances(elastic, 0, rates[-1])])
    elif (
        len(
            rates := np.array(
                _SPEEDS.checked(list(given) if isinstance(given, np.ndarray | range) else given, "speeds")
            )
            * forces.by_speed
        )
        > MAX_SPEEDS
    ):
        raise DesignError(
            tr("speeds has {count} entries; the limit is {max_speeds}.", count=len(rates), max_speeds=MAX_SPEEDS)
        )
    law, size, speeds = cam.programme.law, cam.programme.s_unit, rates / forces.by_speed
    plain = forces.elastic_on(law) if law else elastic
    found = {"compensated": swept(elastic, rates), "plain": swept(plain, rates)} if law else {"": swept(elastic, rates)}
    count = int(np.clip(1.5 * elastic.periods(forces.rate), 24, 200))
    amplitudes = harmonics(plain, count) / size if cam.programme.cyclic else np.zeros(0)

    def columns(sweep: Sweep) -> dict[str, Array]:
        return {
            "max_dynamic_error": sweep.error / size,
            "residual_vibration": sweep.vibration / size,
            "least_thrust": sweep.thrust,
        }

    own, *others = ({key: values.tolist() for key, values in columns(sweep).items()} for sweep in found.values())
    data = {"speed": speeds.tolist(), **own, "harmonics": amplitudes.tolist()} | (
        {"plain": others[0]} if others else {}
    )
    data["resonances"] = (resonances(elastic, rates.min(), rates.max()) / forces.by_speed).tolist()
    limits, top, order = {check.id: check.limit for check in cam.checks}, float(speeds.max()) or 1.0, speeds.argsort()
    charts = [
        Chart(
            key, title, design.unit(unit),
            tuple(Series(name, speeds[order], columns(s)[key][order]) for name, s in found.items()),
            (Limit(0, top, limits[check] * (check != "jump")),) if check in limits else (),
            marks=(forces.rate / forces.by_speed,), axis=(top, forces.speed_unit),
        )
        for key, title, unit, check in (
            ("max_dynamic_error", tr(CHART_KINDS["dynamic_error"][0]), "lift", "dynamic_error"),
            ("residual_vibration", tr("Residual vibration"), "lift", "residual_vibration"),
            ("least_thrust", tr("Least thrust"), "load", "jump"),
        )
    ]  # fmt: skip
    charts += [_bars(amplitudes, design.unit("lift/span²"), elastic.periods(forces.rate))] if len(amplitudes) else []
    return SpeedSweep(data, Plot([*map(converted_chart, charts)], top, forces.speed_unit))


def _bars(amplitudes: Array, unit: str, resonant: float) -> Chart:
    """Of the acceleration, which is what excites. The mark is the harmonic that meets the natural frequency."""
    orders = np.arange(1, len(amplitudes) + 1)
    heights = np.outer(amplitudes * np.radians(orders) ** 2, [0, 1, 0]).ravel()
    line, title = Series("", np.repeat(orders, 3), heights), tr("Harmonics of the acceleration")
    return Chart("harmonics", title, unit, (line,), marks=(resonant,), axis=(len(orders) + 1, ""))
