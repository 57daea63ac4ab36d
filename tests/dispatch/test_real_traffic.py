"""Through trains, standing trains, handovers and the usual track, on small synthetic lines."""

from dataclasses import replace
from random import Random

import pytest

from corridor.checking.verification.collisions import collisions
from corridor.dispatch.plans import make_plan
from corridor.examples.catalogue import GOODS
from corridor.formats.instance import read_parts
from corridor.model.errors import NoSolutionError
from corridor.model.timetable import Call, Transfer
from corridor.simulation.simulator import simulate
from tests.dispatch.lines import START, centre, line, train, write


def plan(folder, scenario, *states, calls=None, transfers=(), tracks=None):
    """The plan with other calls by train and other fields by track; no trains may collide."""
    parts = read_parts(write(folder, scenario, *states), with_plan=False)
    services = dict(parts.timetable.services)
    services |= {name: replace(services[name], calls=own) for name, own in (calls or {}).items()}
    laid = dict(parts.network.tracks)
    laid |= {name: replace(laid[name], **fields) for name, fields in (tracks or {}).items()}
    assembler = replace(
        parts,
        timetable=replace(parts.timetable, services=services, transfers=tuple(transfers)),
        network=replace(parts.network, tracks=laid),
    ).assembler()
    made = make_plan(assembler, parts.states, parts.clock)
    assert not collisions(made.instance, made.simulation.trajectories)
    return made, assembler.assemble(made.plan, parts.states)


def passes(stations, after=0):
    return tuple(Call(at, False, None, START + after + 200 * k) for k, at in enumerate(stations))


def stops(*rows):
    """Each row is (station, arrival, departure), in seconds after the start or None."""
    return tuple(
        Call(at, True, *(None if time is None else START + time for time in times))
        for at, *times in rows
    )


OPEN = {"main": {"buffer_stops": ()}}


def test_two_trains_at_one_edge_enter_in_turn_and_run_to_the_other(tmp_path):
    scenario = line([train("P", "AC"), train("Q", "AC")])
    made, _ = plan(tmp_path, scenario, calls=dict.fromkeys("PQ", passes("ABC")), tracks=OPEN)
    for journey in made.instance.journeys.values():
        assert journey.enters
        assert journey.end == pytest.approx(centre("C") + 1500, abs=5)
    first, second = sorted(run.trajectory.time[0] for run in made.simulation.runs.values())
    assert second > first + 30
    assert all(run.trajectory.speed[0] > 10 for run in made.simulation.runs.values())


def test_a_pass_that_cannot_be_reached_gives_a_warning(tmp_path):
    calls = (*stops(("B", None, 0)), Call("A", False, track="main"), Call("C"))
    made, _ = plan(tmp_path, line([train("E", "BC")]), calls={"E": calls})
    assert any("E has no way to pass A" in told for told in made.warnings)


def test_a_standing_train_goes_before_one_that_is_ready_earlier(tmp_path):
    scenario = line([train("THRU", "AC"), train("WAIT", "ABC")], loops="")
    calls = {"WAIT": stops(("A", None, -600), ("B", -300, 900), ("C", None, None))}
    _, again = plan(tmp_path, scenario, ("WAIT", 0, "main", centre("B") + 200, 0), calls=calls)
    assert {order for order in again.orders.values() if len(order) == 2} == {("WAIT", "THRU")}


def test_a_turning_train_keeps_its_platform_until_it_has_left(tmp_path):
    scenario = line([train("IN", "AC"), train("OUT", "CA", 1800), train("X", "AC", 300)])
    made, again = plan(
        tmp_path, scenario, transfers=[Transfer("IN", "C", "OUT", "C", 300, kind="turnaround")]
    )
    assert made.simulation.runs["X"].final_arrival_s > START + 1800
    assert not collisions(again, simulate(again).trajectories)


@pytest.mark.parametrize("joins_after", [-240, 240])
def test_a_train_waits_on_one_track_for_the_part_that_joins_it(tmp_path, joins_after):
    calls = {
        "F": stops(("A", None, 0), ("B", 240, 300), ("C", None, None)),
        "R": stops(("A", None, joins_after), ("B", joins_after + 240, None)),
    }
    scenario = line([train("F", "ABC"), train("R", "AB")])
    made, _ = plan(
        tmp_path, scenario, calls=calls, transfers=[Transfer("R", "B", "F", "B", 120, kind="join")]
    )
    runs, journeys = made.simulation.runs, made.instance.journeys
    assert runs["F"].calls[1].departure >= runs["R"].final_arrival_s + 120 - 1e-6
    assert journeys["R"].tracks[-1].track in {one.track for one in journeys["F"].tracks}


def test_a_part_that_splits_off_starts_where_its_train_stands(tmp_path):
    calls = {"F": stops(("A", None, 0), ("B", 240, 400), ("C", None, None))}
    scenario = line([train("F", "ABC"), train("S", "BC", 600), train("X", "AC", 200)])
    made, _ = plan(
        tmp_path, scenario, calls=calls, transfers=[Transfer("F", "B", "S", "B", 60, kind="split")]
    )
    journeys = made.instance.journeys
    stand = journeys["F"].stops[1].position
    track = next(one.track for one in journeys["F"].tracks if one.entry < stand <= one.exit)
    assert journeys["S"].tracks[0].track == track


@pytest.mark.parametrize("named", ["", "main_B"])
def test_a_train_uses_the_wrong_line_only_where_its_timetable_says_so(tmp_path, named):
    calls = (*stops(("A", None, 0)), Call("B", track=named), Call("C"))
    scenario = line([train("E", "ABC")])
    made, _ = plan(tmp_path, scenario, calls={"E": calls}, tracks={"main_B": {"main_up": False}})
    assert [one.track for one in made.wrong_line["E"]] == [named] * bool(named)
    assert any("wrong line" in told for told in made.warnings) == bool(named)


def test_a_train_waits_rather_than_overtake_on_the_wrong_line(tmp_path):
    calls = {"slow": (*stops(("A", None, 0)), Call("B", departure=START + 900), Call("C"))}
    scenario = line([train("slow", "ABC"), train("fast", "AC", 400)])
    made, _ = plan(tmp_path, scenario, calls=calls, tracks={"main_B": {"main_up": False}})
    assert not any(made.wrong_line.values())


def test_a_heavy_train_is_held_back_so_that_it_takes_the_climb_on_the_run(tmp_path):
    heavy = replace(GOODS, mass_t=2000, effort_kn=300)
    ramp = ((0, 0.0), (centre("B") - 900, 18.0), (centre("B") - 100, 0.0))
    scenario = line([train("L", "ABC"), train("H", "AC", 0, 300, heavy)], loops="", gradients=ramp)
    calls = {"L": stops(("A", None, -600), ("B", -300, 900), ("C", None, None))}
    made, _ = plan(tmp_path, scenario, ("L", 0, "main", centre("B") + 200, 0), calls=calls)
    run = made.simulation.runs["H"].trajectory
    assert run.speed[(run.position > 3200) & (run.position < 3900)].min() > 3
    assert run.time[-1] < made.simulation.runs["L"].final_arrival_s + 400


def test_a_stop_in_a_neutral_section_is_named(tmp_path):
    dead = {"main": {"neutral_sections": ((centre("B"), centre("B") + 400),)}}
    with pytest.raises(NoSolutionError, match=r"stop at B.*neutral section"):
        plan(tmp_path, line([train("E", "ABC")], loops=""), tracks=dead)


@pytest.mark.parametrize("seed", range(8))
def test_random_entering_and_turning_trains_run_as_their_plan_is_written(tmp_path, seed):
    random, services, calls, transfers = Random(seed), [], {}, []
    for k in range(5):
        way, after = random.choice(["ABCD", "DCBA"]), random.randrange(0, 1500, 30)
        turn = random.choice(way[1:3])
        services.append(train(f"T{k}", way[0] + turn, after))
        if random.random() < 0.5:
            calls[f"T{k}"] = passes(way, after)
        else:
            services.append(train(f"U{k}", turn + way[0], after + random.randrange(400, 1200)))
            transfers.append(Transfer(f"T{k}", turn, f"U{k}", turn, 120, kind="turnaround"))
    scenario = line(services, "ABCD", "BC")
    _, again = plan(tmp_path, scenario, calls=calls, transfers=transfers, tracks=OPEN)
    simulation = simulate(again)
    assert len(simulation.runs) == len(services)
    assert not simulation.passed_at_danger
    assert not collisions(again, simulation.trajectories)


@pytest.mark.parametrize(("longest", "waits"), [(None, True), (900.0, True), (300.0, False)])
def test_a_connection_is_given_up_past_its_longest_time(tmp_path, longest, waits):
    """The feeder is ten minutes late, and needs the section that the other train leaves by."""
    calls = {
        "F": stops(("C", None, 900), ("B", 540, None)),
        "E": stops(("A", None, 0), ("B", 240, 660), ("C", None, None)),
    }
    change = Transfer("F", "B", "E", "B", 120, longest=longest)
    scenario = line([train("F", "CB"), train("E", "ABC")])
    made, again = plan(tmp_path, scenario, calls=calls, transfers=[change])
    runs = made.simulation.runs
    expected = runs["F"].final_arrival_s + 120 if waits else START + 660
    assert runs["E"].calls[1].departure == pytest.approx(expected, abs=0.1)
    assert any("is given up" in told for told in made.warnings) != waits
    assert bool(again.connections) == waits


def test_a_train_does_not_wait_in_a_non_stopping_area(tmp_path):
    scenario = line([train("L", "ABC"), train("H", "AC")], loops="")
    calls = {"L": stops(("A", None, -600), ("B", -300, 900), ("C", None, None))}
    state = ("L", 0, "main", centre("B") + 200, 0)

    def stands(**fields):
        made, _ = plan(tmp_path, scenario, state, calls=calls, tracks={"main": fields})
        run, (leg,) = made.simulation.runs["H"].trajectory, made.instance.journeys["H"].tracks
        return [leg.on_track(at) for at in run.position[run.speed == 0]]

    barred = (centre("B") - 900, centre("B") - 100)
    assert any(barred[0] < at < barred[1] for at in stands())
    assert not any(barred[0] < at < barred[1] for at in stands(non_stopping_areas=(barred,)))
