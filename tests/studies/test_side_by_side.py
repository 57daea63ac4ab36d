"""Results side by side: matching by place, the largest changes, and what windows cost."""

import json
import re
from dataclasses import replace

import pytest
from typer.testing import CliRunner

import corridor
from corridor import compare
from corridor.cli.app import build_app
from corridor.model.envelope import Window
from corridor.model.journey import Stop
from corridor.report.comparison import side_by_side_page
from corridor.studies.side_by_side.entries import Entry, Enveloped
from corridor.studies.side_by_side.places import named_spots
from corridor.studies.side_by_side.view import side_by_side
from tests.builders import instance, journey
from tests.conftest import ROOT

TINY, RELEASED = ROOT / "instances" / "tiny", ROOT / "tests" / "released" / "tiny-result"


def window(name, position, opens, width=10.0, *, rests=False, latest="physics"):
    speed, reason = 0.0 if rests else 20.0, f"earliest: physics; latest: {latest}"
    return Window(position, opens, opens, opens + width, speed, speed, speed, name, reason=reason)


def stop(name, position, opens, width=10.0, **reason):
    return window(name, position, opens, width, rests=True, **reason)


def view_of(*envelopes):
    trains = [{"R1": Enveloped(named_spots(one))} if one else {} for one in envelopes]
    return side_by_side([Entry(name, own) for name, own in zip("abc", trains, strict=False)])


def rows_of(view):
    """For each place and event, when each window opens, or why there is none."""
    return [
        (
            w["position_id"],
            w["event"],
            *(a or t for a, t in zip(w["absent"], w["time_min"], strict=True)),
        )
        for w in view.windows
    ]


def command(*arguments):
    return CliRunner().invoke(build_app(), ["compare", *map(str, arguments)])


LINE = (
    stop("West", 0, 1),
    window("S02+100", 600, 50),
    window("S03+200", 2200, 150),
    stop("Middle", 2500, 200, 42),
    stop("Middle", 2500, 260),
    window("S05", 3000, 300),
    stop("East", 5000, 400),
)


@pytest.fixture(scope="module")
def tiny():
    return corridor.load(TINY)


@pytest.fixture(scope="module")
def late(tiny, tmp_path_factory):
    folder = tmp_path_factory.mktemp("results") / "late"
    corridor.solve(tiny.delayed("G2", 120)).write(folder)
    return folder


def test_it_leads_with_the_largest_change_and_what_bounds_it():
    other = list(LINE)
    other[1] = window("S02+100", 600, 53)
    other[3] = stop("Middle", 2500, 200, 18, latest="train G2 on S04")
    assert view_of(LINE, other).leading() == [
        "R1 at Middle: 42 s → 18 s, now bound by G2 on S04 (latest)",
        "R1 at S02+100: 10 s → 10 s, 3.0 s later, still bound by physics",
    ]
    assert view_of(LINE, LINE).changes == []


def test_a_window_on_a_border_is_one_place_under_either_name():
    other = (*LINE[:2], window("S02+1500", 1999.7, 140), *LINE[2:])
    view = view_of(other, (*LINE[:2], window("S03", 2000, 141), *LINE[2:]))
    assert rows_of(view)[2] == ("S02+1500", "pass", 140, 141) and len(view.windows) == len(other)


def test_a_longer_route_is_matched_where_it_is_the_same():
    loop = (
        *LINE[:2],
        window("S13+200", 2200, 155),
        stop("Middle", 2540, 210),
        stop("Middle", 2540, 270),
        window("S05", 3080, 310),
        window("S05+500", 3580, 330),
        stop("East", 5080, 410),
    )
    view = view_of(LINE, loop, None)
    assert [row[:4] for row in rows_of(view)] == [
        ("West", "departure", 1, 1),
        ("S02+100", "pass", 50, 50),
        ("S13+200", "pass", "other route", 155),
        ("S03+200", "pass", 150, "other route"),
        ("Middle", "arrival", 200, 210),
        ("Middle", "departure", 260, 270),
        ("S05", "pass", 300, 310),
        ("S05+500", "pass", "no window", 330),
        ("East", "arrival", 400, 410),
    ]
    assert view.windows[-2]["position"] == 3500
    assert view.notes == ["R1 takes another route in b", "R1 has no envelope in c"]


@pytest.mark.parametrize("later_first", [False, True])
def test_a_later_state_is_matched_with_the_last_visit_to_a_place(later_first):
    """Out to East and back: the later state stands at Middle for the second time."""
    back = stop("East", 5000, 500), stop("Middle", 7500, 600), stop("Middle", 7500, 660)
    whole = (*LINE, *back, stop("West", 10000, 800))
    rest = stop("Middle", 0, 690), stop("West", 2500, 830)
    view = view_of(rest, whole) if later_first else view_of(whole, rest)
    times = [row[2:][::-1] if later_first else row[2:] for row in rows_of(view)]
    assert times == [(w.time_min, "before its start") for w in whole[:-2]] + [
        (660, 690),
        (800, 830),
    ]
    assert [w["position"] for w in view.windows] == [w.position for w in whole]


def test_a_solve_from_a_later_state_lies_where_the_train_is(tiny):
    state = tiny.states["R1"]
    moved = replace(state, position=state.position + 1360, time=state.time + 70, speed=22.0)
    onwards = replace(tiny, states={**tiny.states, "R1": moved})
    view = compare(RELEASED, corridor.solve(onwards), instance=[tiny, onwards], trains="R1")
    assert view.notes == ["R1 starts 1,360 m further on in result 2"] and not view.warnings
    stops = [w for w in view.windows if w["position_id"] in ("Middle", "East")]
    assert len(stops) == 3 and all(None not in w["time_min"] for w in stops)


def test_with_their_instances_another_route_is_told_from_a_missing_window():
    main = journey("A", due=400.0)
    loop = [replace(p, section="L2") if p.section == "S2" else p for p in main.sections]
    both = instance(main), instance(replace(main, sections=tuple(loop)))
    results = [corridor.solve(one.with_settings({"windows.places": "sections"})) for one in both]
    view = compare(results, instance=both)
    assert {w["position_id"]: w["absent"] for w in view.windows if any(w["absent"])} == {
        "S2": [None, "other route"],
        "L2": ["other route", None],
    }
    assert "another route" in compare(results, instance=both[0]).warnings[0]


def test_the_command_gives_the_figures_of_each_result(late, tmp_path):
    done = command(RELEASED, late, "--json", "--html", tmp_path / "p.html", "--csv", tmp_path / "c")
    assert done.exit_code == 0, done.output
    shown = json.loads(done.stdout)
    for k, result in enumerate(map(corridor.Result.read, (RELEASED, late))):
        for train, figures in result.figures.trains.items():
            for key, values in shown["trains"][train].items():
                assert values[k] == pytest.approx(getattr(figures, key), abs=0.011)
            rows = [w for w in shown["windows"] if w["train"] == train and not w["absent"][k]]
            assert [(w["position_id"], w["time_min"][k], w["time_max"][k]) for w in rows] == [
                (w.position_id, w.time_min, w.time_max) for w in result.envelopes[train].windows
            ]
    assert shown["changes"][0]["train"] == "G2" and "120 s later" in shown["changes"][0]["text"]
    assert shown["changes"][0]["text"] in (tmp_path / "p.html").read_text(encoding="utf-8")
    assert len((tmp_path / "c").read_text().splitlines()) == 1 + 2 * len(shown["windows"])


def test_a_file_from_elsewhere_is_matched_by_place_whatever_its_names(tiny, tmp_path):
    text = (RELEASED / "tpe.xml").read_text()
    (tmp_path / "named.xml").write_text(re.sub(r' (position|vel_opt|reason)="[^"]*"', "", text))
    (tmp_path / "placed.xml").write_text(re.sub(r'position_id="[^"]*"', 'position_id="p"', text))
    view = compare(RELEASED, tmp_path / "named.xml", tmp_path / "placed.xml", instance=tiny)
    assert len(view.windows) == 15 and not view.changes and not view.warnings
    assert all(len(set(w["time_max"])) == 1 for w in view.windows)
    for own in view.trains.values():
        assert own["energy_kwh"][2] == pytest.approx(own["energy_kwh"][0], rel=0.01)
        assert own["lateness_s"][1:] == pytest.approx(own["lateness_s"][:1] * 2, abs=0.5)


def test_what_cannot_be_placed_or_driven_is_said(tiny, tmp_path):
    text = (RELEASED / "tpe.xml").read_text().replace('"S007" position="2920"', '"nowhere"')
    (tmp_path / "odd.xml").write_text(text.replace('time_opt="25462.616"', 'time_opt="25400"'))
    view = compare(RELEASED, tmp_path / "odd.xml", instance=tiny)
    assert view.trains["R1"]["energy_kwh"][1] is None and view.totals()["energy_kwh"][1] is None
    assert "cannot be driven" in view.warnings[0] and "'nowhere'" in view.warnings[1]
    assert "odd.xml" in side_by_side_page(view)


def test_no_cost_is_given_under_an_instance_that_is_not_the_results(tiny):
    windy = tiny.with_settings({"physics.head_wind_kmh": 60})
    view = compare(RELEASED, instance=windy, costs=True)
    assert len(view.warnings) == 2 and "kWh" in view.warnings[0]
    assert all(w["latest_extra_kwh"] == [None] for w in view.windows)


def timetabled(start=0.0, due=420.0, block=6000.0, **halt):
    """By default in one section, so that it has no windows but those at its stops."""
    halt = {"arrival": 190.0, "departure": 220.0, **halt}
    return instance(journey("A", start, due, block=block, stops=(Stop("Halt", 3000.0, **halt),)))


@pytest.mark.parametrize(
    ("place", "event", "side", "fixed"),
    [
        ("Start", "departure", "latest", "start"),
        ("Halt", "arrival", "earliest", "arrival"),
        ("Halt", "departure", "latest", "departure"),
        ("End", "arrival", "earliest", "due"),
        ("End", "arrival", "latest", "due"),
    ],
)
def test_a_window_costs_what_a_solve_with_that_time_fixed_does(place, event, side, fixed):
    """The timetable fixes the time, and the direct method shares no optimiser with the costs."""
    view = compare(corridor.solve(timetabled()), instance=timetabled(), costs=True)
    [row] = [w for w in view.windows if (w["position_id"], w["event"]) == (place, event)]
    [time] = row["time_min" if side == "earliest" else "time_max"]
    firm = timetabled(**{fixed: time}).with_settings({"objective.lateness_weight": 100})
    free, held = (corridor.solve(one, method="direct") for one in (timetabled(), firm))
    assert abs(held.energy_kwh - free.energy_kwh) > 0.5 and held.lateness_s == 0
    expected = pytest.approx(held.energy_kwh - free.energy_kwh, rel=0.01, abs=0.02)
    assert row[f"{side}_extra_kwh"] == [expected]


def test_a_window_costs_more_where_the_other_windows_bar_the_cheapest_way_to_it():
    free = corridor.solve(timetabled(block=1000.0))
    view = compare(free, instance=timetabled(block=1000.0), costs=True)
    *others, last = view.windows
    held = corridor.solve(timetabled(due=last["time_min"][0], block=1000.0))
    run = held.trajectories["A"]
    assert any(run.departure_from(w["position"]) < w["time_min"][0] - 0.1 for w in others)
    assert last["earliest_extra_kwh"][0] > held.energy_kwh - free.energy_kwh


def test_names_stay_text_and_results_show_as_tables(late):
    view = compare({"<b>old": RELEASED, "new": corridor.Result.read(late)})
    for page in (side_by_side_page(view), view._repr_html_()):
        assert "&lt;b&gt;old" in page and "<b>old" not in page
    pytest.importorskip("pandas")
    energy = view.to_frame("trains").pivot(index="train", columns="result", values="energy_kwh")
    assert energy["<b>old"]["G2"] == 85.277
    assert len(view.to_frame("windows")) == 2 * len(view.windows)


def test_widths_and_kinds_are_rows_with_their_windows_side_by_side(tiny):
    found = compare(tiny, least_widths=[5], kinds=True)
    shown = json.loads(json.dumps(found.summary(), allow_nan=False))
    rows = shown["widths"]
    for kind in ("time-speed", "time-only"):
        free, wide = rows[f"{kind}, 0 s"], rows[f"{kind}, 5 s"]
        assert free["narrowest_window_s"] < 5 <= wide["narrowest_window_s"]
        assert free["cost"] == shown["kinds"][kind]["cost"] < wide["cost"]
    assert shown["side_by_side"]["widths"]["results"] == list(rows)
    passing = [w for w in shown["side_by_side"]["kinds"]["windows"] if w["event"] == "pass"]
    assert {w["vel_max"][1] for w in passing} == {None}
    assert "time-only, 5 s" in found._repr_html_()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((RELEASED, TINY), "has no tpe.xml"),
        ((RELEASED, "missing"), "no such file"),
        ((RELEASED, RELEASED / "tpe.xml"), "needs its instance"),
        ((RELEASED, RELEASED, "--costs"), "need the instance"),
        ((RELEASED, RELEASED, "--kinds"), "--kinds is not for results"),
        ((RELEASED, RELEASED, "--train", "R2"), "no train 'R2'"),
        ((RELEASED, "--instance", TINY, "--instance", TINY), "2 instances for 1"),
        ((TINY, "--least-width", "-1"), "cannot be a least width"),
    ],
)
def test_bad_usage_is_refused_with_its_cause(arguments, cause):
    error = command(*arguments).exception
    assert isinstance(error, corridor.InputError) and cause in error.cause
