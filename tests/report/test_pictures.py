"""What the diagrams hold, and their files."""

import struct
from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from lxml import etree, html

from corridor.model.errors import InputError
from corridor.report.content import Remark, Totals
from corridor.report.page import render_page
from corridor.report.pictures import draw_speed, draw_time_distance
from corridor.report.routes import Atlas
from corridor.report.simulation import simulation_page
from corridor.report.solution import solution_page
from corridor.report.time_distance import time_distance_diagram
from corridor.report.traffic import Traffic
from corridor.report.wording import period_between
from corridor.simulation.simulator import simulate
from tests import builders
from tests.solved import BERLIN, HOSTILE, opposing, solved, stopping

SEVEN = 7 * 3600.0


@pytest.fixture(scope="module")
def pair():
    return solved(stopping("RB1", SEVEN), opposing("G2", SEVEN + 600))


def layer(diagram, group, train=None):
    own = [one for one in diagram.layers if one.group == group]
    return next(one for one in own if train is None or train in one.trains)


def svg_texts(diagram):
    return etree.fromstring(diagram._repr_svg_().encode()).xpath("//*[local-name()='text']/text()")


def test_windows_of_an_opposing_train_are_drawn_where_and_when_they_are(pair):
    windows = layer(draw_time_distance(*pair, "RB1"), "Window", "G2")
    own = pair[1].envelopes["G2"].windows
    assert windows.x[::2] == pytest.approx([6 - w.position / 1000 for w in own])
    assert windows.y == pytest.approx([t for w in own for t in (w.time_min, w.time_max)])


def test_the_band_runs_through_the_ends_of_the_windows(pair):
    band = layer(draw_time_distance(*pair, "RB1"), "Envelope")
    x, y = band.x[:-1].reshape(2, -1), band.y[:-1].reshape(2, -1)
    for window in (w for w in pair[1].envelopes["RB1"].windows if w.vel_max > 0):
        at = window.position / 1000
        assert np.interp(at, x[0], y[0]) == pytest.approx(window.time_min, abs=0.4)
        assert np.interp(at, x[1, ::-1], y[1, ::-1]) == pytest.approx(window.time_max, abs=0.4)


def test_a_step_of_the_stairway_ends_a_margin_after_the_tail_has_left(pair):
    stairs = layer(draw_time_distance(*pair, "RB1"), "Blocking time", "RB1")
    assert stairs.x[4:6] == pytest.approx([1.02, 2.02])
    assert stairs.y[5] == pytest.approx(pair[1].trajectories["RB1"].arrival_at(2120) + 3 + 6)


def test_the_speed_diagram_has_limits_regimes_windows_and_height(pair):
    diagram = draw_speed(*pair, "RB1")
    names = {key.name for key in diagram.legend}
    assert names == {"Accelerate", "Hold", "Brake", "Speed window", "Speed limit", "Height"}
    assert layer(diagram, "Speed limit").y[:-1] == pytest.approx([108, 108, 72, 72])
    assert layer(diagram, "Height").y[-3] == pytest.approx(2500 * 0.005 - 2450 * 0.01, abs=0.05)


def test_an_overlap_is_marked_in_its_section_at_its_time():
    instance = builders.instance(builders.journey("A"), builders.journey("B", 20.0))
    runs = {t: simulate(builders.instance(j)).trajectories[t] for t, j in instance.journeys.items()}
    findings = [Remark("unknown-train", ("C",)), Remark("overlap", ("A", "B"), "S3", "", 130.0)]
    diagram = time_distance_diagram(Traffic(instance, runs, {}, findings), Atlas(instance).route())
    box, mark = (one for one in diagram.layers if one.group == "Finding")
    assert (mark.text, mark.x[0], mark.y[0]) == (["2"], 3.02, 130.0)
    assert box.y[1] == pytest.approx(runs["A"].arrival_at(3120) + 9)


def test_files_by_their_suffix(pair, tmp_path):
    diagram = draw_time_distance(*pair)
    diagram.save(tmp_path / "d.PNG")
    content = (tmp_path / "d.PNG").read_bytes()
    assert content[1:4] == b"PNG" and struct.unpack(">II", content[16:24]) == (1800, 1140)
    assert {"RB1", "G2", "Halt", "07:10"} <= set(svg_texts(diagram))
    with pytest.raises(InputError, match=r"\.svg, \.png or \.html"):
        diagram.save(tmp_path / "d.jpg")


def test_names_stay_text_in_svg():
    diagram = draw_speed(*solved(stopping(HOSTILE, SEVEN, HOSTILE + "\x00")), HOSTILE)
    assert {f"{HOSTILE} (regional)", HOSTILE + "\ufffd"} <= set(svg_texts(diagram))


def test_the_time_axis_follows_the_clocks_into_summer_time():
    clock = replace(BERLIN, day=date(2026, 3, 29))
    texts = svg_texts(draw_time_distance(*solved(stopping("A", 7080.0), clock=clock)))
    assert {"01:59:00", "03:01:00"} <= set(texts) and "02:01:00" not in texts


def test_a_period_may_span_midnight():
    instance, result = solved(stopping("A", 86300.0))
    assert period_between("23:55-0:05", instance) == (86100, 86700)
    assert period_between("00:01-00:03", instance) == (86460, 86580)
    diagram = draw_time_distance(instance, result, period=(86460, 86580))
    assert (diagram.y.end, diagram.y.start) == (86460, 86580)
    assert 86460 < diagram.layers[-1].y[0] < 86580 and diagram.layers[-1].text == ("A",)
    with pytest.raises(InputError, match="Trains run from 23:58:20"):
        draw_time_distance(instance, result, period=(0, 600))


def test_a_result_of_another_instance_is_refused(pair):
    shorter = builders.instance(stopping("RB1", SEVEN), builders.journey("G2", end=5000.0))
    with pytest.raises(InputError, match="G2 runs 6000 m, not 5000 m"):
        draw_time_distance(shorter, pair[1])
    with pytest.raises(InputError, match="the instance has no train G2"):
        solution_page(builders.instance(stopping("RB1", SEVEN)), pair[1])


def shown(page):
    return html.fromstring(page.partition("<noscript>")[0]).find(".//main").text_content()


def test_savings_are_quoted_against_the_last_baseline(pair):
    energy = pair[1].energy_kwh
    baselines = {"flat out": Totals(4 * energy, 0), "alone": Totals(1.25 * energy, 30, 2)}
    assert "against alone−20.0 %" in shown(solution_page(*pair, baselines=baselines))


def test_an_unverified_result_says_so_first(pair):
    instance, result = pair
    problems = ("train RB1 stops in front of S3",)
    figures = result.figures.model_copy(update={"verified": False, "problems": problems})
    text = shown(solution_page(instance, replace(result, figures=figures)))
    assert text.index("Not verified") < text.index(problems[0]) < text.index("Time and distance")


def test_a_simulation_lists_its_signal_stops():
    slow = builders.journey("A", stops=(replace(stopping("A", 0).stops[1], departure=600.0),))
    instance = builders.instance(slow, builders.journey("B", 90.0))
    assert "B stops at 2020 m for A" in shown(simulation_page(instance, simulate(instance)))


def test_a_page_without_runs_needs_no_script():
    page = render_page(None, {}, title="Plan", findings=[Remark("deadlock", ("A", "B"))])
    assert "deadlock" in shown(page) and "<script" not in page
