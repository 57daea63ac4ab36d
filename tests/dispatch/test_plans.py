"""Plans from timetables: each is written, read again and simulated."""

from dataclasses import replace
from itertools import pairwise
from random import Random

import pytest

from corridor.dispatch.plans import make_plan
from corridor.examples.catalogue import EXAMPLES, GOODS, RAILCAR
from corridor.examples.layout import rolling_gradients
from corridor.examples.scenario import TimetableStop
from corridor.formats.instance import read_parts
from corridor.model import timetable
from corridor.model.errors import InputError, NoSolutionError
from corridor.model.timetable import Transfer
from corridor.pipeline.validating import validate
from corridor.simulation.simulator import simulate
from tests.dispatch.lines import START, centre, line, planned, train, write


def driven(folder, scenario, *states, transfers=()):
    """Every train makes its calls, and no two are on a section at once."""
    instance, _ = planned(write(folder, scenario, *states), transfers)
    simulation = simulate(instance)
    assert not simulation.passed_at_danger
    moving = {state[0] for state in states}
    for service in scenario.services:
        made = [call.stop.ocp for call in simulation.runs[service.id].calls if call.stop.ocp]
        wanted = [call.station for call in service.calls]
        assert made == (wanted[-len(made) :] if service.id in moving else wanted)
    for occupations in instance.plan.sections.values():
        for one, after in pairwise(occupations):
            assert one.train == after.train or one.end < after.start
    return instance, simulation


def tracks(instance, name):
    return {one.track for one in instance.journeys[name].tracks}


def test_opposing_trains_cross_in_the_loop(tmp_path):
    instance, simulation = driven(tmp_path, line([train("E", "AC"), train("W", "CA")]))
    assert ["main_B" in tracks(instance, name) for name in "EW"].count(True) == 1
    assert [run.trajectory.time[0] for run in simulation.runs.values()] == [START, START]


def test_the_first_to_come_goes_first_whatever_the_timetables_order(tmp_path):
    instance, _ = driven(tmp_path, line([train("late", "AC", 60), train("early", "AC")]))
    assert {order for order in instance.orders.values() if len(order) == 2} == {("early", "late")}


def test_two_trains_too_long_for_the_loop_take_turns_on_the_whole_line(tmp_path):
    services = [train("E", "AC", 0, 600, GOODS), train("W", "CA", 10, 600, GOODS)]
    _, simulation = driven(tmp_path, line(services))
    assert simulation.runs["W"].trajectory.time[0] > simulation.runs["E"].final_arrival_s


def test_a_long_train_passes_a_short_one_that_waits_in_the_loop(tmp_path):
    _, simulation = driven(tmp_path, line([train("E", "AC", 0, 600, GOODS), train("W", "CA", 10)]))
    assert simulation.runs["W"].trajectory.time[0] == START + 10


def test_trains_under_way_cross_in_the_loop_between_them(tmp_path):
    states = ("E", 60, "main", centre("A") + 900, 60), ("W", 60, "main", centre("C") - 900, 60)
    instance, _ = driven(tmp_path, line([train("E", "AC"), train("W", "CA")]), *states)
    assert instance.journeys["W"].start_speed == pytest.approx(60 / 3.6)


@pytest.mark.parametrize(("loops", "length"), [("", 80), ("B", 600)])
def test_trains_under_way_that_cannot_pass_each_other_have_no_plan(tmp_path, loops, length):
    services = [train("E", "AC", 0, length, GOODS), train("W", "CA", 0, length, GOODS)]
    states = ("E", 60, "main", centre("A") + 1300, 40), ("W", 60, "main", centre("C") - 1300, 40)
    with pytest.raises(NoSolutionError, match=r"(E and W|W and E) block each other"):
        planned(write(tmp_path, line(services, loops=loops), *states))


def test_a_train_under_way_does_not_go_back_for_a_stop_behind_it(tmp_path):
    state = ("E", 400, "main", centre("B") + 900, 50)
    instance, _ = driven(tmp_path, line([train("E", "ABC")]), state)
    assert [stop.ocp for stop in instance.journeys["E"].stops] == ["C"]


def test_a_reversing_train_leaves_the_station_throat_free_while_it_stands(tmp_path):
    shuttle = train("S", "ABA", reverses="B")
    calls = (
        shuttle.calls[0],
        TimetableStop("B", departure=START + 1800, reverses=True),
        shuttle.calls[2],
    )
    _, simulation = driven(tmp_path, line([replace(shuttle, calls=calls), train("T", "AC", 400)]))
    assert simulation.runs["T"].held_s == 0
    assert simulation.runs["T"].final_arrival_s < START + 1800


def test_a_reversal_that_the_timetable_does_not_name_is_made_and_reported(tmp_path):
    instance, warnings = planned(write(tmp_path, line([train("S", "ACB")])))
    assert len(instance.journeys["S"].line.reversals) == 1
    assert "train S reverses at C" in warnings


def test_trains_that_wait_for_each_other_keep_both_connections(tmp_path):
    transfers = Transfer("E", "B", "W", "B", 120.0), Transfer("W", "B", "E", "B", 120.0)
    scenario = line([train("E", "ABC"), train("W", "CBA", 300)])
    _, simulation = driven(tmp_path, scenario, transfers=transfers)
    east, west = (simulation.runs[name].calls[1] for name in "EW")
    assert east.departure == pytest.approx(west.arrival + 120)


def test_a_train_that_waits_for_one_behind_it_lets_it_pass(tmp_path):
    scenario = line([train("first", "ABC"), train("second", "ABC", 200)], loops="")
    instance, _ = driven(tmp_path, scenario, transfers=[Transfer("second", "B", "first", "B", 60)])
    assert set(instance.orders.values()) == {("second", "first")}


def test_connections_that_need_a_second_platform_have_no_plan(tmp_path):
    transfers = Transfer("E", "B", "W", "B", 60.0), Transfer("W", "B", "E", "B", 60.0)
    with pytest.raises(NoSolutionError, match="waits for its connection"):
        planned(write(tmp_path, line([train("E", "ABC"), train("W", "CBA")], loops="")), transfers)


def test_a_heavy_train_is_not_held_where_it_cannot_restart(tmp_path):
    heavy = replace(GOODS, mass_t=2000, effort_kn=300)
    ramp = ((0, 0.0), (centre("B") - 700, 20.0), (centre("B") + 400, 0.0))
    services = [train("W", "CA"), train("E", "AC", 1, 300, heavy)]
    instance, simulation = driven(tmp_path, line(services, gradients=ramp))
    start = instance.journeys["E"].tracks[0].track_entry - instance.journeys["E"].tracks[0].entry
    assert simulation.runs["E"].trajectory.speed_at(centre("B") + 260 - start) > 3


def test_a_train_that_stalls_on_every_route_is_named(tmp_path):
    heavy = train("E", "AC", 0, 300, replace(GOODS, mass_t=2000, effort_kn=300))
    with pytest.raises(NoSolutionError, match="train E stalls"):
        planned(write(tmp_path, line([heavy], gradients=((0, 0.0), (3000, 25.0)))))


def test_a_station_out_of_reach_is_named_with_its_line(tmp_path):
    scenario = line([train("E", "ABC")], loops="")
    main = scenario.tracks[0]
    main.stop_posts = [post for post in main.stop_posts if post[2] != "C"]
    island = replace(main, id="island", stop_posts=[(900, "up", "C")])
    with pytest.raises(NoSolutionError, match=r"railml.xml:\d+: train E has no route from B to C"):
        planned(write(tmp_path, replace(scenario, tracks=(main, island))))


def test_a_train_without_any_time_is_refused(tmp_path):
    untimed = replace(train("E", "AC"), calls=(TimetableStop("A"), TimetableStop("C")))
    with pytest.raises(InputError, match="nothing says when train E starts"):
        planned(write(tmp_path, line([untimed])))


def random_line(seed):
    """Loops and blocks of any length; trains of any length, some of which turn back."""
    random = Random(seed)
    stations = "ABCDEF"[: random.randint(3, 5)]
    services = []
    for k in range(random.randint(3, 9)):
        calls = sorted(random.sample(stations, random.randint(2, 3)), reverse=random.random() < 0.5)
        turn = calls[-1] if random.random() < 0.25 else ""
        stock, length = random.choice([(RAILCAR, 80), (RAILCAR, 200), (GOODS, 400), (GOODS, 750)])
        after = random.randrange(0, 900, 30)
        services.append(train(f"T{k}", calls + calls[:1] * bool(turn), after, length, stock, turn))
    return line(
        services,
        stations,
        [name for name in stations if random.random() < 0.7],
        random.choice([400, 640, 1000]),
        rolling_gradients(random, centre(stations[-1]) + 1500, -10, 10, ()),
        random.choice([500, 1200, 4000]),
    )


@pytest.mark.parametrize("seed", range(16))
def test_random_single_track_traffic_runs_without_deadlock(tmp_path, seed):
    driven(tmp_path, random_line(seed))


@pytest.mark.parametrize("seed", range(3))
def test_random_departures_over_a_flat_junction_run_without_deadlock(tmp_path, seed):
    random = Random(seed)
    scenario = EXAMPLES["dutch-corridor"].build(14, 1, random)
    services = []
    for service in scenario.services:
        origin = replace(service.calls[0], departure=START + random.randrange(600))
        services.append(replace(service, calls=(origin, *service.calls[1:])))
    driven(tmp_path, replace(scenario, services=tuple(services)))


def with_calls(folder, *calls, states=()):
    """The plan for one train on the line A–C whose timetable has these calls."""
    parts = read_parts(write(folder, line([train("E", "ABC")]), *states), with_plan=False)
    service = replace(parts.timetable.services["E"], calls=calls)
    parts = replace(parts, timetable=replace(parts.timetable, services={"E": service}))
    return make_plan(parts.assembler(), parts.states, parts.clock)


LEAVES_A = timetable.Call("A", departure=START)


@pytest.mark.parametrize("stops", [True, False])
def test_a_train_takes_the_track_that_the_timetable_names(tmp_path, stops):
    made = with_calls(
        tmp_path, LEAVES_A, timetable.Call("B", stops, track="main_B"), timetable.Call("C")
    )
    assert "main_B" in tracks(made.instance, "E")
    assert not made.warnings


def test_a_train_whose_last_call_is_a_pass_leaves_at_speed(tmp_path):
    made = with_calls(tmp_path, LEAVES_A, timetable.Call("B", stops=False))
    assert made.simulation.runs["E"].trajectory.speed[-1] == pytest.approx(80 / 3.6)


def test_calls_outside_the_network_are_left_out(tmp_path):
    calls = timetable.Call("far", departure=0.0), LEAVES_A, *map(timetable.Call, ("C", "further"))
    made = with_calls(tmp_path, *calls)
    assert [stop.ocp for stop in made.instance.journeys["E"].stops] == ["A", "C"]
    assert any("starts at its first stop in this network, A" in told for told in made.warnings)


def test_a_train_at_rest_at_a_later_stop_goes_on_from_there(tmp_path):
    calls = LEAVES_A, timetable.Call("B", departure=START + 900), timetable.Call("C")
    made = with_calls(tmp_path, *calls, states=[("E", 300, "main_B", 550, 0)])
    assert [stop.ocp for stop in made.instance.journeys["E"].stops] == ["B", "C"]
    assert made.simulation.runs["E"].trajectory.time[0] == START + 900


def test_a_timetable_with_nothing_in_the_network_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"stops\.csv"):
        with_calls(tmp_path, timetable.Call("far", departure=0.0), timetable.Call("further"))


def test_no_train_is_let_in_just_ahead_of_one_that_appears_at_speed(tmp_path):
    driven(
        tmp_path, random_line(321), ("T0", 930, "main", 11051, 0), ("T1", 450, "main", 11751, 30)
    )


def test_a_plan_has_the_times_of_stepped_brakes(tmp_path):
    def arrival(deceleration):
        settings = f"[formations.{RAILCAR.id}80]\ndeceleration_ms2 = {deceleration}\n"
        (tmp_path / "corridor.toml").write_text(settings)
        instance, _ = planned(write(tmp_path, line([train("E", "AC")], loops="")))
        assert validate(tmp_path).clean
        return instance.plan.trains["E"][-1].end

    # Braking from v to u at b loses (v − u)² / 2bv against running on at v.
    speed, step = 80 / 3.6, 36 / 3.6
    lost = (speed - step) ** 2 / (2 * speed) * (1 / 0.2 - 1 / 0.9)
    assert arrival("[[0, 0.9], [36, 0.2]]") - arrival("0.9") == pytest.approx(lost, abs=1)
