"""Tables by section, against the closed form and the optimiser of whole runs."""

import csv
import json
import math
import shutil
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from scipy.optimize import brentq

import corridor
from corridor.model.journey import SectionPass, Stop
from corridor.model.line import Line
from corridor.model.units import KWH
from corridor.physics.course import journey_course
from corridor.physics.optimal import Bound, Condition, Task, least_energy
from corridor.pipeline.tabulating import tables
from corridor.report.section_tables import tables_page
from corridor.surrogates.table import sample
from tests.builders import instance, journey, train_type
from tests.conftest import ROOT

TINY = ROOT / "instances" / "tiny"
MASS, FORCE, BRAKING, AUXILIARY_KW = 500e3, 300e3, 0.7, 90.0
TOP, CRAWL = 100 / 3.6, 20 / 3.6
IDEAL = f"""
[formations.railcar]
mass_t = {MASS / 1e3}
rotation_factor = 1
effort_kn = [[0, {FORCE / 1e3}], [200, {FORCE / 1e3}]]
power_kw = 100000
adhesive_mass_t = {MASS / 1e3}
deceleration_ms2 = {BRAKING}
davis_n = [0, 0, 0]
traction_efficiency = 1
regenerative_efficiency = 0
auxiliary_kw = {AUXILIARY_KW}
"""


class ClosedForm:
    """Without resistance the best run changes its speed at once, holds it, and changes it last."""

    def __init__(self, length, entry, leaving):
        self.length, self.entry, self.leaving = length, entry, leaving
        a, b = FORCE / MASS, BRAKING
        peak = (2 * a * b * length + b * entry**2 + a * leaving**2) / (a + b)
        trough = (a * entry**2 + b * leaving**2 - 2 * a * b * length) / (a + b)
        self.high, self.low = min(math.sqrt(peak), TOP), math.sqrt(max(trough, CRAWL**2))

    def time(self, held):
        time, left = 0.0, self.length
        for before, after in ((self.entry, held), (held, self.leaving)):
            rate = FORCE / MASS if after > before else -BRAKING
            time, left = time + (after - before) / rate, left - (after**2 - before**2) / (2 * rate)
        return time + left / held

    def energy(self, time):
        time = min(max(time, self.time(self.high)), self.time(self.low))
        held = brentq(lambda speed: self.time(speed) - time, self.low, self.high)
        gained = max(held**2 - self.entry**2, 0) + max(self.leaving**2 - held**2, 0)
        return MASS * gained / 2 / KWH + AUXILIARY_KW * time / 3600


def read(path):
    """(time, energy) by table and pair of speeds."""
    found = defaultdict(lambda: defaultdict(list))
    with path.open(newline="") as file:
        reader = csv.reader(file)
        assert ",".join(next(reader)) == (
            "train,section,from_m,to_m,entry_ms,exit_ms,time_s,energy_kwh"
        )
        for train, section, *numbers in reader:
            start, end, entry, leaving, time, kwh = map(float, numbers)
            found[train, section, start, end][entry, leaving].append((time, kwh))
    return found


def test_the_file_agrees_with_the_closed_form(cli, tmp_path):
    level = shutil.copytree(TINY, tmp_path / "level")
    lines = (level / "railml.xml").read_text().splitlines()
    flat = "\n".join(line for line in lines if "<gradientChange " not in line)
    (level / "railml.xml").write_text(flat.replace('vMax="60"', 'vMax="100"'))
    (level / "corridor.toml").write_text(IDEAL)
    done = cli("tables", level, "--out", tmp_path, "--train", "R1", "--json")
    assert done.returncode == 0, done.stderr
    found = read(tmp_path / "tables.csv")
    assert json.loads(done.stdout)["tables"] == len(found)
    for (_, _, start, end), pairs in found.items():
        entries, exits = ({pair[k] for pair in pairs} for k in (0, 1))
        for entry in entries:
            for leaving in exits:
                rate = (leaving**2 - entry**2) / (2 * (end - start))
                assert ((entry, leaving) in pairs) == (-BRAKING - 1e-5 < rate < FORCE / MASS + 1e-5)
        if min(entries | exits) < CRAWL - 1e-3:
            continue  # Near a stop, the slowest run is not at a constant speed.
        for (entry, leaving), rows in pairs.items():
            exact, (times, energies) = ClosedForm(end - start, entry, leaving), np.array(rows).T
            assert (np.diff(times) > 0).all()
            assert times[0] == pytest.approx(exact.time(exact.high), abs=0.05)
            assert times[-1] == pytest.approx(exact.time(exact.low), abs=0.05)
            assert energies == pytest.approx([exact.energy(time) for time in times], abs=0.25)
            assert energies[0] == pytest.approx(exact.energy(0), abs=0.25)
    (long,) = (pairs for place, pairs in found.items() if place[1] == "S004")
    full = [pair for pair, rows in long.items() if len(rows) >= 3]
    assert len(full) == len({a for a, _ in full}) * len({b for _, b in full}) >= 7 * 7


@pytest.fixture(scope="module")
def hilly():
    line = Line(
        limits=((0.0, 35.0), (4000.0, 22.0), (4400.0, 35.0)),
        gradients=((0.0, 0.004), (2500.0, -0.009), (3500.0, 0.007)),
    )
    passes = [("A", -200, 1500), ("B", 1500, 5500), ("C", 5500, 6500), ("A", 6500, 7020)]
    return instance(
        journey(
            "T",
            end=7000.0,
            stops=(Stop("Halt", 6000.0, min_dwell=30.0),),
            line=line,
            train=train_type(auxiliary_power=50e3),
            sections=tuple(SectionPass(name, float(a), float(b)) for name, a, b in passes),
        )
    )


def test_tables_chain_from_the_start_through_a_stop_to_the_end(hilly):
    found = tables(hilly)
    assert [(t.section, t.from_m, t.to_m) for t in found] == [
        *(("A", 0, 1500), ("B", 1500, 5500), ("C", 5500, 6000)),
        *(("C", 6000, 6500), ("A", 6500, 7000)),
    ]
    assert len(tables(hilly, section="A")) == 2
    for before, after in pairwise(found):
        assert set(before.rows.exit) == set(after.rows.entry)
    assert {*found[0].rows.entry, *found[2].rows.exit, *found[-1].rows.exit} == {0}
    flat_out = sum(t.least_time(t.rows.entry.max(), t.rows.exit.max()) for t in found)
    run = corridor.simulate(hilly).trajectories["T"]
    assert flat_out == pytest.approx(run.time[-1] - run.time[0] - 30, abs=0.5)


def test_energies_agree_with_the_optimiser_of_whole_runs(hilly):
    (table,) = tables(hilly, section="B")
    course, rows = journey_course(hilly.journeys["T"], hilly.settings.physics), table.rows
    checked = 0
    for pair in rows.pairs()[3::11]:
        entry, leaving, times = rows.entry[pair][0], rows.exit[pair][0], rows.time[pair]
        quick = slice(1, int(rows.energy[pair].argmin()))
        for time, kwh in zip(times[quick], rows.energy[pair][quick], strict=True):
            due, speeds = [Condition(Bound.LATEST, 5500.0, time)], {5500.0: (leaving, leaving)}
            task = Task("T", 1500.0, 5500.0, 0.0, entry, {}, speeds, due, CRAWL, step=10.0)
            best = least_energy(course, task).energy / KWH
            assert kwh == pytest.approx(best, abs=0.25, rel=0.015)  # Drafts have 40 m cells.
            assert table.energy(entry, leaving, time) == pytest.approx(kwh, abs=0.05)
            checked += 1
    assert checked > 20


def test_slow_runs_over_a_hill_are_within_half_a_kwh_of_the_least(hilly):
    """A run that is paid for its time is the cheapest for that time. See `least_runs` for why the
    table can be dearer."""
    (table,) = tables(hilly, section="B")
    ends = np.array([10.0, 20.0]) ** 2 / 2
    paid = sample(table._leg, ends, ends, -np.geomspace(0.02, 1, 5))
    for entry, leaving, time, kwh in zip(
        paid.entry, paid.exit, paid.time, paid.energy, strict=True
    ):
        own = table.energy(math.sqrt(2 * entry), math.sqrt(2 * leaving), time)
        assert own - 50 * time / 3600 < kwh + 0.5


def test_what_cannot_be_driven_is_refused(hilly):
    table = tables(hilly, section="C")[1]
    least = table.least_time(0, 10)
    for ask, words in [
        (lambda: table.least_time(5, 10), "cannot enter at 5 m/s. Ask for 0.000 m/s"),
        (lambda: table.least_time(0, 34), "cannot get from 0 m/s to 34 m/s"),
        (lambda: table.energy(0, 10, least - 0.1), f"Ask for {least:.3f} to"),
        (lambda: table.fit().energy(0, 10, math.nan), "in nan s"),
        (lambda: table.fit("cubic"), "hull, spline, kriging"),
        (lambda: tables(hilly, train="U"), "no train 'U'"),
        (lambda: tables(hilly, section="b"), "Did you mean B"),
        (lambda: tables(hilly, speed_step_kmh=0), "Give 1 to 100"),
    ]:
        with pytest.raises(corridor.InputError, match=words):
            ask()


@pytest.mark.parametrize("kind", ["hull", "spline", "kriging"])
def test_a_surrogate_is_near_its_table_and_owns_up_to_its_error(hilly, kind):
    (table,) = tables(hilly, section="B")
    fit = table.fit(kind)
    run = fit.unseen.entry[21], fit.unseen.exit[21], fit.unseen.time[21]
    assert not np.isclose(table.rows.entry, run[0]).any()
    error = fit.energy(*run) - table.energy(*run)
    assert fit.energy_errors_kwh[21] == pytest.approx(error, abs=1e-3)
    assert 0 < fit.energy_errors_kwh.std() < 0.05 * np.ptp(table.rows.energy)
    assert fit.least_time(*run[:2]) == pytest.approx(table.least_time(*run[:2]), rel=0.01)


def test_a_frame_has_the_rows(hilly):
    pytest.importorskip("pandas")
    table = tables(hilly, section="B", speed_step_kmh=50)[0]
    frame = table.to_frame()
    assert frame.energy_kwh.tolist() == table.rows.energy.tolist()
    assert {50, 100} < set((frame.entry_ms * 3.6).round(6)) and set(frame.section) == {"B"}


def test_legs_are_those_of_solve(tmp_path):
    tiny = corridor.load(TINY)
    used = corridor.solve(tiny, cache=tmp_path).figures.surrogate.legs
    before = set(tmp_path.rglob("*.arrays"))
    found = tables(tiny, legs=True, cache=tmp_path)
    assert len(found) == used and set(tmp_path.rglob("*.arrays")) == before
    for table in found:
        for pair in table.rows.pairs():
            speeds = table.rows.entry[pair][0], table.rows.exit[pair][0]
            extremes = table.least_time(*speeds), table.greatest_time(*speeds)
            assert table.rows.time[pair][[0, -1]] == pytest.approx(extremes, abs=0.05)


def test_the_page_escapes_names_and_draws_each_surrogate(hilly):
    table = replace(tables(hilly, section="C")[0], train="<b>T")
    page = tables_page("Tables", [table], 5, lambda _: None)
    assert "&lt;b&gt;T on C" in page and "<b>T" not in page and "1 of the 5 tables" in page
    assert all(f'class="line {kind}"' in page for kind in ("hull", "spline", "kriging"))
    assert "nan" not in page and len(page) < 100_000
