"""Charts drawn with matplotlib, for the panel, images and the report. Import this only when it is needed."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findSystemFonts, fontManager
from matplotlib.ticker import FixedLocator, FuncFormatter, MaxNLocator, MultipleLocator

from ..core.checks.parts import part_text
from ..core.design.units import conversion, unit_text
from ..core.language import decimal, wording
from ..core.views.charts import Chart, Plot

FAULT = "#e5484d"
_CHINESE = (
    "Microsoft YaHei", "SimHei", "PingFang SC", "Hiragino Sans GB", "Heiti TC", "Noto Sans CJK SC", "Noto Sans CJK JP",
    "Source Han Sans SC", "WenQuanYi Micro Hei", "WenQuanYi Zen Hei", "Droid Sans Fallback", "Arial Unicode MS",
)  # fmt: skip
_CHINESE_FILE = re.compile("msyh|simhei|pingfang|NotoSansCJK-Regular|SourceHanSans|wqy", re.IGNORECASE)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Theme(NamedTuple):
    background: str = "#ffffff"
    text: str = "#202020"
    lines: tuple[str, ...] = ("#1769c2", "#d9730d", "#2b8a3e", "#8e4ec6")


@cache
def _families(chinese: bool) -> list[str]:
    """matplotlib's own font has no Chinese, so one of the system's stands behind it."""
    for path in findSystemFonts() if chinese else ():  # its list is as old as its first use
        if _CHINESE_FILE.search(Path(path).name):
            with suppress(RuntimeError, OSError):
                fontManager.addfont(path)
    present = {entry.name for entry in fontManager.ttflist}
    return ["DejaVu Sans", *[name for name in _CHINESE if name in present][:1]]


def font(size: float) -> FontProperties:
    return FontProperties(family=_families(wording().language.startswith("zh")), size=size)


def dark_theme(background: str, text: str) -> Theme:
    return Theme(background, text, ("#6cb6ff", "#ffb057", "#69db7c", "#d0a6ff"))


class ChartSheet:
    """Charts in columns. Axes keep their scale while the curves fit, so most updates redraw only the curves."""

    def __init__(self, theme: Theme, font_size: float = 8) -> None:
        self.theme, self.font_size = theme, font_size
        self.figure = Figure(facecolor=theme.background)
        self.canvas = FigureCanvasAgg(self.figure)
        self.axes: dict[str, Any] = {}
        self._artists: dict[str, list[Any]] = {}
        self.pictures: set[str] = set()
        self._layout: object = None
        self._background: Any = None  # the axes alone
        self._marked: tuple[object, Any] = None, None  # faults, borders and limits; the background with them

    def draw(self, plot: Plot, width: int, height: int, columns: int = 1, dpi: float = 100) -> Any:
        """Render at this size in pixels, and return the RGBA buffer."""
        for _ in self.drawing(plot, width, height, columns, dpi):
            pass
        return self.pixels

    @property
    def pixels(self) -> Any:
        return np.asarray(self.canvas.buffer_rgba())

    def drawing(self, plot: Plot, width: int, height: int, columns: int, dpi: float) -> Iterator[None]:
        """The same in steps, one for each chart whose axes must be drawn anew. It may be dropped after any."""
        shown = plot.charts
        contents = [(c.key, c.title, c.unit, c.axis, [s.label for s in c.series]) for c in shown]
        layout = contents, wording(), plot[1:], width, height, columns, dpi
        if layout != self._layout:
            self.figure.set_dpi(dpi)
            self.figure.set_size_inches(width / dpi, height / dpi)
            self._layout = None
            yield from self._arrange(plot, columns)
            self._layout, self._background = layout, None
        for chart in shown:
            if self._fill(chart):
                self._label(chart)
                self._background = None
        if self._background is None:
            renderer = self.canvas.get_renderer()
            renderer.clear()
            self.figure.patch.draw(renderer)
            for axes in self.axes.values():
                yield
                axes.draw(renderer)
            self._background, self._marked = self.canvas.copy_from_bbox(self.figure.bbox), (None, None)
        if (marks := [(chart.faults, chart.marks, chart.limits) for chart in shown]) != self._marked[0]:
            self.canvas.restore_region(self._background)
            for chart in shown:
                self._mark(chart)
            self._marked = marks, self.canvas.copy_from_bbox(self.figure.bbox)
        self.canvas.restore_region(self._marked[1])
        for _, _, _, *lines in self._artists.values():
            for line in lines:
                line.draw(self.canvas.get_renderer())

    def _arrange(self, plot: Plot, columns: int) -> Iterator[None]:
        shown = plot.charts
        self.figure.clear()
        self.axes, self._artists, self.pictures = {}, {}, {chart.key for chart in shown if chart.picture}
        theme, size = self.theme, self.font_size
        width, height = self.figure.get_size_inches() * 72 / size  # in lines of text
        tall = [2 if chart.picture else 1 for chart in shown]
        rows = -(-sum(tall) // columns)
        column = row = 0
        pitch, gap = (height - 1.6) / rows, 3.2 if any(chart.axis for chart in shown) else 1.7
        for index, (chart, span) in enumerate(zip(shown, tall, strict=True)):
            yield
            if row + span > rows:
                column, row = column + 1, 0
            row += span
            box = (column / columns + 4.4 / width, 1 - (row * pitch) / height)
            axes = self.figure.add_axes((*box, 1 / columns - 5.6 / width, max(span * pitch - gap, 0.5) / height))
            axes.set_facecolor(theme.background)
            last = row == rows or index == len(shown) - 1 or bool(chart.axis)
            axes.tick_params(
                colors=theme.text, labelsize=size, length=2, pad=1.5, labelbottom=last and not chart.picture
            )
            axes.yaxis.set_major_locator(MaxNLocator(max(int(span * pitch / 3), 2)))
            axes.grid(axis="y", color=theme.text, alpha=0.12, linewidth=0.6)
            for spine in axes.spines.values():
                spine.set(color=theme.text, alpha=0.4)
            if not chart.picture:
                _cycle_axis(axes, Plot((), *chart.axis) if chart.axis else plot)
            across = axes.get_xaxis_transform()
            collections = [
                PolyCollection([], transform=across, facecolor=FAULT, edgecolor=FAULT, alpha=0.25),
                LineCollection([], transform=across, color=theme.text, alpha=0.35, linewidth=0.8),
                LineCollection([], color=FAULT, linestyle="--", linewidth=0.9),
            ]
            for collection in collections:
                axes.add_collection(collection, autolim=False)
            lines = [axes.plot([], [], color=color, linewidth=1.3)[0] for color in theme.lines[: len(chart.series)]]
            if len(lines) > 1:
                labels = [part_text(series.label) for series in chart.series]
                axes.legend(
                    lines, labels, loc="lower right", bbox_to_anchor=(1, 1), ncol=len(lines), frameon=False,
                    borderaxespad=0.1, handlelength=0.7, handletextpad=0.3, columnspacing=0.6, prop=font(size - 1),
                    labelcolor=theme.text, borderpad=0,
                )  # fmt: skip
            self.axes[chart.key], self._artists[chart.key] = axes, [*collections, *lines]
            for artist in self._artists[chart.key]:
                artist.set_animated(True)
            axes.set_ylim(0, 1e-30)

    def _label(self, chart: Chart) -> None:
        """Figures too long for the margin, which would lose their sign, leave a power of ten to the title."""
        axes = self.axes[chart.key]
        size = max(map(abs, axes.get_ylim()))
        power = 0 if 0.1 <= size < 1e4 or chart.picture else 3 * math.floor(math.log10(size * 10) / 3)
        unit = f"{'10' + str(power).translate(_RAISED) if power else ''} {chart.unit}".strip()
        title = ", ".join(filter(None, [chart.title, unit.replace("deg", "°").replace("*", "·")]))
        axes.set_title(
            title.replace("$", r"\$"),
            loc="left",
            fontproperties=font(self.font_size),
            color=self.theme.text,
            pad=2,
            y=1,
        )
        axes.yaxis.set_major_formatter(
            FuncFormatter(lambda value, _: decimal(f"{round(value / 10.0**power, 9) + 0.0:g}"))
        )

    def _mark(self, chart: Chart) -> None:
        faults, borders, limits, *_ = self._artists[chart.key]
        faults.set_verts([[(a, 0), (b, 0), (b, 1), (a, 1)] for a, b in chart.faults])
        borders.set_segments([[(x, 0), (x, 1)] for x in chart.marks])
        limits.set_segments([[(a, y), (b, y)] for a, b, y in chart.limits])
        for collection in (faults, borders, limits):
            if collection.get_paths():  # even an empty one takes time
                collection.draw(self.canvas.get_renderer())

    def _fill(self, chart: Chart) -> bool:
        """Put in the curves. Returns whether the scale had to change."""
        axes, (_, _, _, *lines) = self.axes[chart.key], self._artists[chart.key]
        for line, series in zip(lines, chart.series, strict=True):
            line.set_data(series.x, series.y)
        values = np.concatenate([*(series.y for series in chart.series), [limit.value for limit in chart.limits]])
        low, high = chart.view or (np.nanmin(values), np.nanmax(values))
        if chart.picture:
            x, aspect = np.concatenate([series.x for series in chart.series]), axes.bbox.width / axes.bbox.height
            half = 0.55 * max(high - low, (np.nanmax(x) - np.nanmin(x)) / aspect)
            axes.set_xlim((np.nanmax(x) + np.nanmin(x)) / 2 + np.array([-half, half]) * aspect)
            axes.set_ylim((low + high) / 2 - half, (low + high) / 2 + half)
            return True
        size = max(high - low, 0.1 * abs(high), 1e-6)
        bottom, top = axes.get_ylim()
        if bottom < low and high < top and size > 0.5 * (top - bottom):
            return False
        axes.set_ylim((low + high) / 2 - 0.64 * size, (low + high) / 2 + 0.64 * size)
        return True


def _cycle_axis(axes: Any, plot: Plot) -> None:
    """Its data are always positions. Over time, or in inches, only the ticks say otherwise."""
    axes.set_xlim(plot.start, plot.start + plot.length)
    if plot.pace:
        factor, unit = (1 / plot.pace, " s") if plot.length >= 2 * plot.pace else (1000 / plot.pace, " ms")
        axes.xaxis.set_major_locator(FixedLocator(MaxNLocator(4).tick_values(0, plot.length * factor) / factor))
    else:
        factor, unit = conversion(plot.unit)
        ticks = (
            MultipleLocator(60 * math.ceil(plot.length / 361))
            if unit == "deg" and plot.length > 179
            else MaxNLocator(4)
        )
        places = ticks.tick_values(plot.start * factor, (plot.start + plot.length) * factor)
        axes.xaxis.set_major_locator(FixedLocator(places / factor))
        unit = "°" if unit == "deg" else f" {unit_text(unit)}"
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: decimal(f"{value * factor:g}") + unit))


def write_charts(plot: Plot, path: Path | Any, columns: int = 2) -> None:
    """As a PNG image, to a path or an open file."""
    from matplotlib.image import imsave

    height = max(1250, 170 * len(plot.charts) // columns)
    imsave(path, ChartSheet(Theme(), 9).draw(plot, 1800, height, columns, dpi=150), format="png")
