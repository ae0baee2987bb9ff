"""The page that `dutypoint vibration --plot` writes. It needs no network to be read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from plotly.graph_objects import Figure, Scatter
from plotly.offline import get_plotlyjs

RECORD, BASELINE, MARK = "#1f5fa8", "#9aa3ad", "#6b7280"
_STYLE = """
body { font: 15px system-ui, sans-serif; margin: 1.5rem; color: #1c2330 }
pre { white-space: pre-wrap }
.axis { display: grid; grid-template-columns: repeat(auto-fill, minmax(max(26rem, 30%), 1fr)) }
.axis > * { min-width: 0; break-inside: avoid }
"""


@dataclass(frozen=True)
class Section:
    """One file."""

    findings: str  # its first line is the heading
    axes: Mapping[str, Mapping[str, Any]]  # each as the API gives a waveform's plots


def spectrum_report(sections: Sequence[Section]) -> str:
    body = []
    for section in sections:
        heading, _, findings = section.findings.partition("\n")
        body.append(f"<h2>{escape(heading)}</h2><pre>{escape(findings)}</pre>")
        for axis, plots in section.axes.items():
            figures = (_figure(axis, plot) for plot in plots.values() if plot)
            body.append(f'<div class="axis">{"".join(figures)}</div>')
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8"><title>Vibration</title>'
        f'<link rel="icon" href="data:,"><style>{_STYLE}</style><script>{get_plotlyjs()}</script>'
        f"<h1>Vibration</h1>{''.join(body)}</html>"
    )


def _figure(axis: str, plot: Mapping[str, Any]) -> str:
    lines = [("Baseline", plot["baseline"], BASELINE), ("Record", plot, RECORD)]
    figure = Figure(
        [
            Scatter(
                x=line["frequency"],
                y=line["amplitude"],
                name=name,
                line={"color": colour, "width": 1},
            )
            for name, line, colour in lines
            if line
        ]
    )
    at_marks = [
        ({"x": mark["frequency"], "yref": "paper"}, mark["label"]) for mark in plot["marks"]
    ]
    figure.update_layout(
        template="simple_white",
        title={"text": f"{axis}: {plot['title']}", "font": {"size": 15}},
        xaxis_title="Hz",
        yaxis={"title": f"{plot['unit']} RMS", "rangemode": "tozero"},
        legend={"orientation": "h", "y": -0.2},
        height=360,
        margin={"l": 60, "r": 20, "t": 40, "b": 40},
        shapes=[
            {
                "type": "line",
                "x0": at["x"],
                "x1": at["x"],
                "y0": 0,
                "y1": 1,
                "yref": "paper",
                "layer": "below",
                "opacity": 0.6,
                "line": {"color": MARK, "width": 1, "dash": "dot"},
            }
            for at, _ in at_marks
        ],
        annotations=[
            at
            | {
                "text": label,
                "y": 1,
                "yanchor": "top",
                "xanchor": "left",
                "textangle": -90 * (len(label) > 3),
                "showarrow": False,
                "font": {"size": 11, "color": MARK},
            }
            for at, label in at_marks
        ],
    )
    return str(
        figure.to_html(full_html=False, include_plotlyjs=False, config={"displaylogo": False})
    )
