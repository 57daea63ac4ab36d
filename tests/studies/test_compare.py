"""The studies of `corridor compare`, and the command."""

import csv
import json
import pickle
import shutil
from dataclasses import replace

import pytest

from corridor.formats.profile import find_profile
from corridor.model.profile import Profile
from corridor.report.comparison import comparison_page
from corridor.report.comparison_tables import conclusion, tables
from corridor.simulation.simulator import DeadlockError
from corridor.studies.compare.comparison import Comparison, compare
from corridor.studies.compare.figures import render_csv, summary
from corridor.studies.compare.outcome import Compared
from tests.builders import instance, journey
from tests.conftest import ROOT
from tests.studies.test_baselines import blocker

CROSSING = instance(blocker(200.0), journey("A", due=480.0))
QUEUE = instance(journey("A", due=400.0, end=3000.0), journey("B", 60.0, due=460.0, end=3000.0))
UNDER_WAY = journey("A", due=400.0, start_speed=30.0)
LONG_WAIT = instance(blocker(1500.0), replace(UNDER_WAY, stops=UNDER_WAY.stops[1:]))
RING = replace(QUEUE, orders={**QUEUE.orders, "S2": ("B", "A")})
TIMES = ("solve_time_s", "table_time_s", "relative_time")


@pytest.fixture(scope="module")
def found():
    return compare(
        CROSSING,
        Profile(),
        cases={"=queue<b>": QUEUE, "ring": RING, "wait": LONG_WAIT},
        weights=[50.0, 0.01, 0.05],
        variants={name: find_profile(name) for name in ("default", "direct", "bilinear")},
    )


def test_the_envelopes_avoid_the_stop_that_surprises_the_others(found):
    rows = summary(found)["strategies"]
    assert {name: row["signal_stops"] for name, row in rows.items()} == {
        "flat-out": 1,
        "even-speed": 1,
        "optimal-alone": 1,
        "envelopes": 0,
    }
    own, fair = rows["envelopes"], rows["optimal-alone"]
    assert own["saving_percent"] == pytest.approx(
        100 * (1 - own["energy_kwh"] / fair["energy_kwh"]), abs=0.01
    )
    assert own["saving_percent"] > 10 and own["lateness_s"] < 0.5
    assert own["energy_kwh"] == pytest.approx(found.envelopes.result.energy_kwh, rel=0.005)
    assert own["median_window_s"] > 0 and fair["median_window_s"] is None


def test_a_planned_stop_at_a_signal_counts_as_a_signal_stop(found):
    assert summary(found)["cases"]["wait"]["signal_stops"] == 1


def test_a_greater_weight_buys_punctuality_with_energy(found):
    low, middle, high = summary(found)["trade_off"].values()
    assert low["energy_kwh"] < middle["energy_kwh"] < high["energy_kwh"]
    assert low["lateness_s"] > middle["lateness_s"] > high["lateness_s"]
    assert low["cost"] == pytest.approx(low["energy_kwh"] + 5 * low["lateness_s"], abs=0.05)


def test_variants_have_their_fit_error_and_their_gap_to_direct(found):
    default, direct, bilinear = summary(found)["variants"].values()
    assert (direct["gap_percent"], direct["time_error_s"], default["relative_time"]) == (0, None, 1)
    assert bilinear["gap_percent"] == pytest.approx(
        100 * (bilinear["cost"] / direct["cost"] - 1), abs=0.01
    )
    assert bilinear["time_error_s"] > default["time_error_s"]
    assert default["verified"] and direct["verified"] and bilinear["verified"]


def test_a_plan_without_a_solution_is_a_row_unless_it_is_the_first(found):
    ring = summary(found)["cases"]["ring"]
    assert ring["energy_kwh"] is None and "deadlock" in ring["notes"][0]
    with pytest.raises(DeadlockError):
        compare(RING, Profile())


def test_the_table_tells_of_undrivable_times_rescues_and_failed_verification(found):
    figures = found.envelopes.result.figures
    figures = figures.model_copy(
        update={
            "surrogate": figures.surrogate.model_copy(update={"undrivable_s": 7.0}),
            "notes": ("all trains drive flat out",),
            "verified": False,
            "problems": ("train A is held",),
        }
    )
    bad = replace(found.envelopes, result=replace(found.envelopes.result, figures=figures))
    shown = summary(
        Comparison(CROSSING, {"strategies": {**found.studies["strategies"], "envelopes": bad}})
    )
    ways, notes = tables(shown)
    assert "NO" in ways.rows[-1]
    assert [note for _, note in notes.rows] == [
        "the surrogates' times are not drivable, by 7.0 s",
        "all trains drive flat out",
        "not verified: train A is held",
    ]
    assert "no verified envelopes" in conclusion(shown)


def test_names_stay_text_in_the_csv_and_on_the_page(found):
    rows = list(csv.DictReader(render_csv(found).splitlines()))
    assert [row["name"] for row in rows if row["study"] == "cases"][:2] == ["'=queue<b>", "ring"]
    assert float(rows[0]["saving_percent"]) < 0
    page = comparison_page(Compared.of(found))
    assert "=queue&lt;b&gt;" in page and "=queue<b>" not in page


def test_trials_give_the_same_figures_when_sent_away_and_run_in_another_order():
    def far_away(function, items):
        def sent(value):
            return pickle.loads(pickle.dumps(value))

        return [sent(sent(function)(sent(item))) for item in reversed(list(items))][::-1]

    def figures(mapper):
        shown = summary(compare(CROSSING, Profile(), weights=[0.1], mapper=mapper))
        rows = [*shown["strategies"].values(), *shown["trade_off"].values()]
        return [{key: row[key] for key in row.keys() - TIMES} for row in rows]

    assert figures(far_away) == figures(None)


def test_the_command_compares_plans_and_settings(cli, tmp_path):
    shutil.copytree(ROOT / "instances" / "tiny", tmp_path / "tiny")
    shutil.copy(tmp_path / "tiny" / "rttp.xml", tmp_path / "same.xml")
    (tmp_path / "wind.toml").write_text("[physics]\nhead_wind_kmh = 60\n")
    options = "--rttp tiny/rttp.xml --rttp same.xml --settings wind.toml --csv c.csv --html c.html"
    done = cli("compare", "tiny", *options.split(), "--json", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    shown = json.loads(done.stdout)
    assert all(
        {"energy_kwh", "lateness_s", "signal_stops"} <= set(row)
        for row in shown["strategies"].values()
    )
    first, same, wind = (row["energy_kwh"] for row in shown["cases"].values())
    assert shown["strategies"]["envelopes"]["energy_kwh"] == first == same < wind
    assert len((tmp_path / "c.csv").read_text().splitlines()) == 1 + 4 + 3
    assert "wind.toml" in (tmp_path / "c.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("option", "cause"),
    [(("--weight", "-1"), "cannot be a lateness weight"), (("--variant", "bicubik"), "bicubic")],
)
def test_the_command_refuses_bad_options_before_it_solves(cli, option, cause):
    done = cli("compare", ROOT / "instances" / "tiny", *option)
    assert done.returncode == 2
    assert cause in done.stderr and "Trial" not in done.stderr
