"""Vector charts. Series differ in lightness, dash and marker, so they stay legible in greyscale."""

import io
import math
import textwrap
import warnings
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, MaxNLocator

from inventory.messages import Translator
from inventory.submission.model import Chart, FitChart, Line, MapChart, Picture

_FILLS = ("#24523B", "#D9B25F", "#7396AD", "#F2EBD9", "#8A4B38")
_STROKES = (("#24523B", "-", "o"), ("#B5791B", "--", "s"), ("#3F6F94", ":", "^"))
_WIDTH_INCHES = 6.7
_MOST_LABELLED_SHAPES = 25
_SETTINGS: Any = {
    "svg.hashsalt": "inventory",
    "text.parse_math": False,  # a name with a dollar sign is text
    "font.size": 8,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": "#DDDDDD",
    "legend.frameon": False,
}


def svg(picture: Picture, text: Translator, title: str = "") -> bytes:
    return _drawn(
        picture, text, title, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
    )


def png(picture: Picture, text: Translator) -> bytes:
    return _drawn(picture, text, "", format="png", dpi=200, metadata={"Software": None})


def _drawn(picture: Picture, text: Translator, title: str, **saving: Any) -> bytes:
    with mpl.rc_context({**mpl.rcParamsDefault, **_SETTINGS, "backend": "svg"}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|constrained_layout")
        figure = Figure((_WIDTH_INCHES, 2.9), layout="constrained")
        numbers = FuncFormatter(lambda value, _: text.number(round(value, 9), ",.10g"))
        if isinstance(picture, FitChart):
            _fits(figure, picture, numbers)
        elif isinstance(picture, MapChart):
            _map(figure, picture, numbers, text)
        else:
            _chart(figure, picture, numbers, text)
        if title:
            figure.suptitle(textwrap.fill(title, 100), fontsize=8)
        content = io.BytesIO()
        figure.savefig(content, **saving)
    return content.getvalue()


def _wrapped(labels: Any, width: int) -> list[str]:
    return [textwrap.fill(str(label), width, max_lines=3) for label in labels]


def _chart(figure: Figure, chart: Chart, numbers: FuncFormatter, text: Translator) -> None:
    axes, is_horizontal = figure.add_subplot(), chart.kind == "bars"
    if chart.kind == "lines":
        for number, line in enumerate(chart.lines):
            _line(axes, chart.labels, line, number)
    elif chart.kind == "waterfall":
        figure.set_figheight(2.05)
        _waterfall(axes, chart, text)
    else:
        _stacked(axes, chart, is_horizontal)
    is_partial = np.zeros(len(chart.labels), bool)
    for line in chart.lines:
        is_partial[np.flatnonzero(line.is_partial)] = True
    if is_partial.any():
        (axes.set_title if is_horizontal else axes.set_xlabel)(
            text(f"tables.chart_partial_{chart.kind}"), loc="left", fontsize=8
        )
    if is_horizontal:
        figure.set_figheight(0.9 + 0.26 * len(chart.labels))
        axes.set_yticks(
            range(len(chart.labels)),
            _wrapped(
                [f"{own}{' †' * int(mark)}" for own, mark in zip(chart.labels, is_partial, strict=True)], 42
            ),
        )
        axes.invert_yaxis()
    elif chart.kind != "waterfall":
        axes.set_xlim(chart.labels[0] - 0.7, chart.labels[-1] + 0.7)
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
        axes.xaxis.set_major_formatter("{x:.0f}")
    values = axes.xaxis if is_horizontal else axes.yaxis
    values.set_major_formatter(numbers)
    values.set_label_text(chart.unit)
    values.grid(True)
    (axes.axvline if is_horizontal else axes.axhline)(0, color="black", linewidth=0.6)
    if len(chart.lines) > 1:
        handles, labels = axes.get_legend_handles_labels()
        figure.legend(
            handles, labels, loc="outside lower center", ncols=2 if max(map(len, labels)) > 24 else 4
        )


def _line(axes: Axes, x: Any, line: Line, number: int) -> None:
    """A partial figure stands apart from the line, with a hollow marker, so that it suggests no trend."""
    colour, dash, marker = _STROKES[number % len(_STROKES)]
    x, values = np.array(x), np.array(line.values, float)
    is_partial = np.array(line.is_partial if len(line.is_partial) else np.zeros(len(x)), bool)
    full = np.where(is_partial, np.nan, values)
    if line.lower is not None and line.upper is not None:
        lower, upper = np.array(line.lower), np.array(line.upper)
        axes.fill_between(x, lower, upper, where=~is_partial, color=colour, alpha=0.15, linewidth=0)
        # A year with no neighbour has no band to stand in.
        known = np.pad(~np.isnan(full), 1)
        alone = is_partial | (known[1:-1] & ~known[:-2] & ~known[2:])
        axes.vlines(x[alone], lower[alone], upper[alone], color=colour, alpha=0.35, linewidth=8)
    axes.plot(x, full, color=colour, linestyle=dash, marker=marker, markersize=3.5, label=line.label)
    axes.plot(
        x[is_partial], values[is_partial], color=colour, linestyle="", marker=marker, markerfacecolor="white"
    )


def _stacked(axes: Axes, chart: Chart, is_horizontal: bool) -> None:
    places = np.arange(len(chart.labels)) if is_horizontal else np.array(chart.labels)
    above, below = np.zeros(len(places)), np.zeros(len(places))
    for number, line in enumerate(chart.lines):
        values = np.nan_to_num(line.values)
        fill = _FILLS[number % len(_FILLS)] if len(chart.lines) > 1 else "#8FB39C"
        draw = axes.barh if is_horizontal else axes.bar
        bars = draw(
            places,
            values,
            0.7,
            np.where(values < 0, below, above),
            color=fill,
            edgecolor="black",
            linewidth=0.4,
            label=line.label,
        )
        for bar, is_partial in zip(bars, line.is_partial, strict=False):
            bar.set_hatch("///" * int(is_partial))
        above, below = above + values.clip(min=0), below + values.clip(max=0)
        if line.lower is not None and line.upper is not None:
            axes.hlines(places, line.lower, line.upper, color="black", linewidth=1)
    axes.use_sticky_edges = False
    if chart.net:
        net = np.array(chart.net.values, float)
        joined = net.copy()
        joined[np.flatnonzero(chart.net.is_partial)] = np.nan
        axes.plot(places, joined, color="black", linewidth=1)
        axes.plot(
            places,
            net,
            linestyle="",
            color="black",
            marker="D",
            markerfacecolor="white",
            markersize=4,
            label=chart.net.label,
        )


def _waterfall(axes: Axes, chart: Chart, text: Translator) -> None:
    """The first and the last value are totals, and those between are steps."""
    values = np.array(chart.lines[0].values)
    starts = np.concatenate([[0], np.cumsum(values)[:-2], [0]])
    fills = [_FILLS[0], *(_FILLS[1] if value < 0 else _FILLS[2] for value in values[1:-1]), _FILLS[0]]
    bars = axes.bar(range(len(values)), values, 0.6, starts, color=fills, edgecolor="black", linewidth=0.4)
    axes.bar_label(
        bars,
        [
            text.number(value, f"{'+' if 0 < at < len(values) - 1 else ''},.{chart.decimals}f")
            for at, value in enumerate(values)
        ],
        padding=2,
    )
    axes.hlines(
        (starts + values)[:-1],
        np.arange(len(values) - 1) + 0.3,
        np.arange(len(values) - 1) + 0.7,
        color="black",
        linewidth=0.5,
    )
    axes.set_xticks(range(len(values)), _wrapped(chart.labels, 14))
    axes.use_sticky_edges = False
    axes.margins(y=0.16)


def _fits(figure: Figure, chart: FitChart, numbers: FuncFormatter) -> None:
    figure.set_figheight(1.9)
    for axes, panel in zip(
        figure.subplots(1, len(chart.panels), squeeze=False)[0], chart.panels, strict=True
    ):
        # Thousands of points would make the page slow, so they alone are drawn as a picture.
        axes.plot(*panel.points, ".", color="#AAAAAA", markersize=2, rasterized=True, zorder=1)
        axes.fill_between(
            panel.x, panel.curve.lower, panel.curve.upper, color=_FILLS[0], alpha=0.35, linewidth=0, zorder=2
        )
        axes.plot(panel.x, panel.curve.values, color="black", linewidth=1)
        axes.set_ylim(
            0, 1.2 * max(float(np.percentile(panel.points[1], 99)), float(np.median(panel.curve.values)))
        )
        axes.set(title=panel.title, xlabel=chart.x_label)
        axes.title.set_fontsize(8)
        axes.yaxis.set_major_formatter(numbers)
    figure.axes[0].set_ylabel(chart.unit)
    figure.set_dpi(200)


def _map(figure: Figure, chart: MapChart, numbers: FuncFormatter, text: Translator) -> None:
    figure.set_figheight(4.2)
    axes, values = (
        figure.add_subplot(),
        [shape.value for shape in chart.shapes if not math.isnan(shape.value)],
    )
    largest = max(map(abs, values), default=1) or 1
    colours = ScalarMappable(
        Normalize(-largest if chart.is_signed else 0, largest), "BrBG" if chart.is_signed else "YlGn"
    )
    for shape in chart.shapes:
        path = Path.make_compound_path(*(Path(ring, closed=True) for ring in shape.rings))
        is_missing = math.isnan(shape.value)
        fill: Any = "white" if is_missing else colours.to_rgba(np.array([shape.value]))[0]
        axes.add_patch(
            PathPatch(
                path,
                facecolor=fill,
                edgecolor="#333333",
                linewidth=0.4,
                hatch="///" if is_missing else ".." if shape.value < 0 else None,
            )
        )
        if len(chart.shapes) <= _MOST_LABELLED_SHAPES:
            label = (
                textwrap.fill(shape.name, 12, max_lines=2)
                + "\n"
                + ("NE" if is_missing else text.number(shape.value, ",.3g"))
            )
            axes.text(
                *shape.centre,
                label,
                ha="center",
                va="center",
                fontsize=6,
                bbox={"facecolor": "white", "alpha": 0.8, "linewidth": 0, "pad": 1},
            )
    axes.autoscale_view()
    axes.set_aspect(chart.aspect)
    axes.set_axis_off()
    figure.colorbar(colours, ax=axes, label=chart.unit, format=numbers, shrink=0.7)
