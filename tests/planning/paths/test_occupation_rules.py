"""Stage 2 with entering, standing and through trains, and its ways of mending. All synthetic."""

from dataclasses import replace

import numpy as np
import pytest

from corridor.model.errors import NoSolutionError
from corridor.model.journey import SectionPass, Signal, Stop, TimedPass
from corridor.model.profile import Profile
from corridor.pipeline.job import Job
from corridor.pipeline.mending import without_conflicts
from corridor.pipeline.preparing import prepare
from corridor.planning.events import event_graph
from corridor.planning.outcome import Paths
from corridor.planning.paths.critical_points import plan_on_surrogates
from corridor.planning.paths.exact import Assignment, drive_alone
from corridor.planning.paths.hull_program import solve_on_hulls
from corridor.planning.paths.mending import Mender
from corridor.planning.paths.program import Program
from corridor.planning.paths.surrogate_method import optimal_paths
from corridor.planning.paths.tables import Tables
from corridor.planning.workspace import Workspace
from tests.builders import instance, journey

MARGIN = 15.0
FITTED = Profile(running_times="bilinear", energy="linear")


def planned(case, profile=None):
    workspace = Workspace()
    ready, profile = prepare(workspace, case), profile or Profile()
    paths, summary = optimal_paths(Tables(ready.instance, ready.graph, profile, workspace))
    paths = without_conflicts(Job(workspace, ready, profile), paths)
    assert paths.notes == ()
    return paths, summary


def entering(name, start, due=None, **changes):
    made = journey(name, start, due, start_speed=25.0)
    return replace(made, **{"start": "edge", "stops": made.stops[1:], **changes})


def standing_in_s3(since):
    sections = (SectionPass("S3", -500.0, 500.0), SectionPass("siding", 500.0, 1020.0))
    made = journey("X", since, end=1000.0, sections=sections, signals=(Signal("x", 500.0),))
    stops = (Stop("Start", 0.0, departure=since + 500), Stop("End", 1000.0, since + 700))
    return replace(made, start="on the line", stops=stops)


@pytest.mark.parametrize("profile", [Profile(), FITTED])
def test_an_entering_train_waits_outside_and_comes_in_at_speed(profile):
    paths, summary = planned(
        instance(journey("A", 200.0, 500.0), entering("B", 0.0, 900.0)), profile
    )
    run = paths.runs["B"]
    assert run.time[0] >= paths.runs["A"].arrival_at(1120.0) + MARGIN - 0.01
    assert run.speed[0] == pytest.approx(25.0)
    assert all(stop.commercial for stop in paths.journeys["B"].stops)
    assert summary.lateness_s == pytest.approx(0.0, abs=0.5)


@pytest.mark.parametrize("profile", [Profile(), FITTED])
def test_a_leader_clears_a_section_before_a_standing_train_is_there(profile):
    leader = journey("A", due=900.0)
    alone, _ = planned(instance(leader))
    paths, _ = planned(instance(leader, standing_in_s3(170.0)), profile)
    assert paths.runs["A"].arrival_at(3120.0) <= 170.01 < alone.runs["A"].arrival_at(3120.0)


def test_an_order_that_no_driving_keeps_is_refused():
    other = replace(standing_in_s3(0.0), id="Y")
    with pytest.raises(NoSolutionError, match="S3") as refusal:
        prepare(Workspace(), instance(standing_in_s3(0.0), other))
    assert refusal.value.exit_status == 1


@pytest.mark.parametrize("position", [4000.0, 5980.0, 6000.0])
def test_a_through_train_is_in_time_at_its_last_pass_and_goes_on_evenly(position):
    due = position / 24.5
    through = entering("A", 0.0, stops=(), last_pass=TimedPass("Junction", position, due))
    paths, summary = planned(instance(through))
    run = paths.runs["A"]
    assert run.arrival_at(position) == pytest.approx(due, abs=0.05)
    after = run.speed[run.position >= position]
    assert after.min() > 15.0
    assert after.max() < 26.0
    assert summary.lateness_s == pytest.approx(0.0, abs=0.05)


def test_lateness_at_the_last_pass_is_that_of_the_entry_held_outside():
    through = entering("B", 0.0, stops=(), last_pass=TimedPass("Edge", 0.0, 0.0))
    paths, summary = planned(instance(journey("A", 100.0, 400.0), through))
    assert summary.lateness_s == pytest.approx(paths.runs["B"].time[0], abs=1.0)
    assert summary.lateness_s > 150


def test_a_train_draws_up_to_its_signal_to_let_another_by():
    """A waits at 3020 m for X, and X for A's tail to pass 2919 m: only the last metre does that."""
    runner = journey("A", due=900.0)
    sections = list(runner.sections)
    sections[3:4] = SectionPass("S3", 2020.0, 2919.0), SectionPass("berth", 2919.0, 3020.0)
    crossing = (
        SectionPass("X0", -200.0, 20.0),
        SectionPass("S3", 20.0, 500.0),
        SectionPass("S4", 500.0, 1020.0),
    )
    other = journey("X", due=400.0, end=1000.0, sections=crossing)
    case = instance(replace(runner, sections=tuple(sections)), other)
    paths, _ = planned(replace(case, orders={**case.orders, "S4": ("X", "A")}))
    assert [s.position for s in paths.journeys["A"].stops if not s.commercial] == [3020.0]


def queue():
    return instance(*(journey(f"T{k}", 70.0 * k, 70.0 * k + 560 - 60 * k) for k in range(4)))


def test_starting_from_the_last_basis_gives_the_optimum_of_starting_afresh():
    case, profile = queue(), Profile()
    graph = event_graph(case)
    rough = plan_on_surrogates(Tables(case, graph, profile, Workspace()))
    afresh = solve_on_hulls(Program(rough.trains, graph.arcs, case.settings.objective, profile))
    assert rough.rounds > 2
    assert sum(path.cost for path in rough.paths.values()) == pytest.approx(afresh.cost, rel=1e-3)


@pytest.mark.parametrize("way", ["in_pairs", "by_waiting"])
def test_a_miss_is_mended_without_touching_the_other_trains(way):
    case = instance(
        journey("A", due=500.0), journey("B", 60.0, 480.0), journey("C", 2000.0, 2400.0)
    )
    runs = {
        name: drive_alone(Assignment(one, case.settings, 60.0)).run
        for name, one in case.journeys.items()
    }
    mender = Mender(case, event_graph(case), Profile(), Workspace())
    assert mender.missed(Paths(case.journeys, runs))
    mended = getattr(mender, way)(Paths(case.journeys, runs))
    assert mended.runs["A"] is runs["A"] and mended.runs["C"] is runs["C"]
    assert mended.notes[-1].endswith(": B")
    for section in case.journeys["B"].sections[1:]:
        free = runs["A"].arrival_at(min(section.exit + 100, 6000)) + MARGIN
        position, speed = mended.runs["B"].state_at(free - 0.05)
        assert position + np.square(speed) / 1.2 <= section.entry + 0.01
