"""How trains start and end, and what they hold. The line is sketched in `running`."""

from dataclasses import replace

import pytest

from corridor.assembly import Place, Topology
from corridor.assembly.tails import tail_routes
from corridor.model.etcs import EtcsBrakes
from corridor.model.network import StoppingPlace
from corridor.model.timetable import FormationChange
from corridor.simulation.simulator import simulate
from tests.assembly.running import (
    EAST,
    FORMATIONS,
    UNIT,
    assemble,
    attempt,
    network,
    passes,
    service,
    state,
    stop,
)

LOCAL = service("T", stop("A", None, 1000), stop("M", 1240, 1600), stop("B", 1900))
THROUGH = service("T", passes("Far", 500), passes("West", 1000), passes("N", 1310), passes("East"))
OTHER = service("P", stop("A", None, 1000), stop("B", 1500))


def journey(train, *states, route=EAST, **more):
    return assemble([train], {"T": route}, states, **more).journeys["T"]


def notes(*arguments, **more):
    return " ".join(assemble(*arguments, **more).warnings)


@pytest.mark.parametrize(
    ("states", "start", "time", "speed"),
    [
        ([], "edge", 1000, 20),
        ([state("T", 900, 0, 36)], "edge", 1000, 10),
        ([state("T", 1100, 12, 72)], "edge", 1100, 20),
        ([state("T", 1100, -3, 72)], "edge", 1100, 20),
        ([state("T", 1100, 0, 0.4)], "edge", 1100, 0),
        ([state("T", 1100, 0, 110)], "edge", 1100, 20),
        ([state("T", 1100, 300, 72)], "on the line", 1100, 20),
    ],
)
def test_a_train_whose_first_call_is_a_pass_enters_at_the_edge(states, start, time, speed):
    made = journey(THROUGH, *states)
    assert (made.start, made.start_time, made.start_speed) == (start, time, pytest.approx(speed))
    assert made.last_pass == ("N", 5900 - max(states[0].position if states else 0, 0), 1310)


def test_an_entering_train_can_make_its_first_stop_and_is_not_early_at_a_distant_first_pass():
    near = StoppingPlace("H", "H", 100.0)
    halting = service("T", passes("West", 1000), stop("H"), stop("B"))
    assert 80 < journey(halting, places=[near]).start_speed ** 2 / (2 * 0.5) < 100
    assert journey(service("T", passes("M", 1000), passes("East"))).start_time == 1000 - 3900 / 20


def test_an_entering_train_counts_on_the_weakest_brakes_of_its_way(monkeypatch):
    monkeypatch.setitem(FORMATIONS, "weak", replace(UNIT, id="weak", decelerations=((0.0, 0.2),)))
    calls = passes("West", 1000), stop("A"), stop("M"), stop("B")
    changing = service("T", *calls, changes=(FormationChange(2, ("weak",)),))
    assert journey(changing).start_speed ** 2 / (2 * 0.2) == pytest.approx(0.9 * 500)


def test_a_train_under_etcs_enters_clear_of_its_indication_curve(monkeypatch):
    brakes = EtcsBrakes(emergency=((0.0, 0.5),), service=((0.0, 0.5),))
    monkeypatch.setitem(FORMATIONS, "unit", replace(UNIT, etcs=brakes))
    speed = journey(service("T", passes("West", 1000), stop("A"), stop("B"))).start_speed
    assert speed > 10 and speed**2 / (2 * 0.5) + (4 + 9) * speed < 500


def test_a_last_pass_off_the_route_gives_way_to_the_one_before():
    train = service("T", passes("West", 1000), passes("M", 1200), passes("Side", 1300))
    instance = assemble([train], {"T": EAST})
    assert instance.journeys["T"].last_pass == ("M", 3900, 1200)
    assert "no place of Side" in instance.warnings[0]


@pytest.mark.parametrize(
    ("position", "start"),
    [(500, "first stop"), (420, "first stop"), (650, "on the line"), (2000, "on the line")],
)
def test_only_a_train_at_its_first_stop_holds_nothing(position, start):
    assert journey(LOCAL, state("T", 900, position)).start == start


@pytest.mark.parametrize(("position", "kmh"), [(3900, 0.5), (3900, 4), (3899, 6), (3910, 2)])
def test_a_train_that_creeps_at_its_platform_keeps_its_departure(position, kmh):
    made = journey(LOCAL, state("T", 1250, position, kmh))
    assert (made.start, made.start_speed, made.stops[0].departure) == ("on the line", 0, 1600)


def test_a_slow_train_that_is_leaving_or_can_still_stop_keeps_its_speed():
    assert journey(LOCAL, state("T", 1603, 3902, 5.4)).start_speed == 1.5
    assert journey(LOCAL, state("T", 1230, 3870, 5.4)).stops[0].position == 30


def test_a_little_over_the_limit_is_a_warning_and_far_over_it_a_fault():
    assert "75 km/h where 72" in notes([LOCAL], {"T": EAST}, [state("T", 1100, 2500, 75)])
    _, (fault,) = attempt([LOCAL], {"T": EAST}, [state("T", 1100, 2500, 120)])
    assert (fault.trains, fault.exit_status) == (("T",), 1)


@pytest.mark.parametrize(("time", "words"), [(15400, "hours after"), (-9800, "3.0 hours before")])
def test_a_state_hours_from_its_plan_is_named(time, words):
    assert words in notes([LOCAL], {"T": EAST}, [state("T", time, 500)], starts={"T": 1000})
    assert not notes([LOCAL], {"T": EAST}, [state("T", 2500, 500)], starts={"T": 1000})


def test_a_direction_against_the_route_is_refused():
    _, (fault,) = attempt([LOCAL], {"T": EAST}, [state("T", 1100, 2500, 30, up=False)])
    assert "the other way" in str(fault)


@pytest.mark.parametrize("apart", [0.0, 0.4, -0.4])
def test_two_stops_at_one_place_are_one_stand(apart):
    calls = stop("M", 1240, 1300, min_dwell=20), stop("M2", 1330, 1420, min_dwell=30)
    train = service("T", stop("A", None, 1000), *calls, stop("B", 1900))
    _, both, _ = journey(train, places=[StoppingPlace("x", "M2", 3900 + apart)]).stops
    assert (both.position, both.arrival, both.departure, both.min_dwell) == (3400, 1240, 1420, 50)


@pytest.mark.parametrize(
    ("begin", "end", "formation", "head"),
    [(3800, 4010, "unit", 4000), (3700, 4080, "unit", 4000), (3700, 4120, "long", 4120)],
)
def test_a_train_stops_before_a_signal_on_its_platform_if_it_fits(begin, end, formation, head):
    places = [StoppingPlace("p", "P", at, at == end, "platform") for at in (begin, end)]
    train = service("T", stop("A", None, 1000), stop("P"), stop("B"), formation=formation)
    assert journey(train, places=places).stops[1].position == head - 500


@pytest.mark.parametrize(
    ("time", "position", "up"),
    [(1250, 3900, None), (1550, 3900, None), (1550, 3890, True), (1550, 3800, False)],
)
def test_a_train_at_its_reversal_keeps_its_departure_whichever_end_reports(time, position, up):
    train = service("T", stop("A", None, 1000), stop("M", 1240, 1600, reverses=True), stop("A"))
    made = journey(train, state("T", time, position, up=up), route="S0 S1 S2 S2- S1- S0-")
    assert made.stops[0].departure == 1600
    assert made.end == pytest.approx(3300, abs=10)


def test_the_sections_under_the_tail_are_held_though_the_plan_omits_them():
    ahead = service("L", stop("A", None, 500), stop("B"), formation="long")
    behind = service("T", stop("A", None, 900), stop("M"))
    states = [state("L", 1000, 4100), state("T", 1000, 1500, 72)]
    instance = assemble([ahead, behind], {"L": "S3 S4", "T": "S1 S2"}, states)
    assert instance.orders["S2"] == ("L", "T")
    assert simulate(instance).runs["T"].final_arrival_s > 1000 + 2400 / 20 + 20 + 10


@pytest.mark.parametrize(("origin", "section", "limit"), [("A", "S1", 20), ("Side", "S5", 10)])
def test_a_tail_behind_a_switch_lies_on_the_way_from_the_last_call(origin, section, limit):
    train = service("T", stop(origin, None, 900), stop("B"), formation="long")
    made = journey(train, state("T", 1000, 2100, 18), route="S2 S3 S4")
    assert (made.sections[0].section, made.line.limits[0][1]) == (section, limit)
    assert len(tail_routes(Topology(network()), Place("m", True, 2100.0), 400.0)) == 2


@pytest.mark.parametrize(
    ("report", "route", "in_the_way"),
    [
        (state("T", 900, 3900), EAST, True),
        (state("T", 900, 2500, 50), EAST, True),
        (state("T1", 900, 4050, up=True), "S0 S1 S2", True),
        (state("unheard of", 900, 3000), EAST, True),
        (state("T", 900, 4500, up=True), "S0 S1 S2", False),
        (state("T", 900, 500), EAST, False),
        (state("T", 900, 7500), EAST, False),
    ],
)
def test_a_reported_train_that_the_plan_omits_is_an_obstacle(report, route, in_the_way):
    instance, faults = attempt([LOCAL, OTHER], {"P": route}, [report])
    assert [(f.trains, f.exit_status) for f in faults] == [((report.train, "P"), 1)] * in_the_way
    assert ("not in the plan" in " ".join(instance.warnings)) != in_the_way


def test_a_train_that_stands_where_its_plan_ends_still_holds_its_track():
    _, (fault,) = attempt([LOCAL, OTHER], {"T": "S0 S1", "P": EAST}, [state("T", 1100, 2000)])
    assert fault.trains == ("T", "P")


def test_a_train_listed_by_id_and_by_number_is_refused():
    instance, (fault,) = attempt([LOCAL], {"T": EAST, "T1": EAST})
    assert (fault.trains, list(instance.journeys)) == (("T", "T1"), ["T"])


@pytest.mark.parametrize(("position", "faults"), [(500, 0), (3000, 1)])
def test_a_cancelled_train_is_left_out_but_holds_the_open_line_where_it_stands(position, faults):
    instance, found = attempt(
        [OTHER],
        {"T": EAST, "P": EAST},
        [state("T", 900, position)],
        not_running={"T": "is cancelled"},
    )
    assert (list(instance.journeys), len(found)) == (["P"], faults)
    assert "T is cancelled" in instance.warnings[0]
    assert not instance.states


def test_a_formation_changes_at_its_stop_also_for_a_train_that_is_past_it():
    calls = stop("A", None, 1000), stop("M", commercial=False), stop("B")
    train = service("T", *calls, changes=(FormationChange(1, ("long",)),))
    made = journey(train)
    assert (made.train.length, [(at, new.length) for at, new in made.changes]) == (
        100,
        [(3400, 400)],
    )
    # 40 s to reach 20 m/s or to stop from it, but 160 s to reach it with 800 t.
    assert simulate(assemble([train], {"T": EAST})).runs["T"].final_arrival_s == pytest.approx(
        1000 + (3400 / 20 + 40) + (3600 / 20 + 80 + 20), abs=1
    )
    later = journey(train, state("T", 1300, 5000, 36))
    assert (later.train.length, later.changes) == (400, ())


def test_a_change_at_a_pass_is_named_and_a_reversal_counts_the_new_length():
    change = (FormationChange(1, ("long",)),)
    calls = stop("A", None, 1000), passes("M"), stop("N"), stop("B")
    assert "changed at N" in notes([service("T", *calls, changes=change)], {"T": EAST})
    back = service("T", stop("A", None, 1000), stop("M", reverses=True), stop("A"), changes=change)
    assert journey(back, route="S0 S1 S2 S2- S1- S0-").end == 3400 + 3000
