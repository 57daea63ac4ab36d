"""Journeys from small files. The expected positions follow from the sketch in `files`."""

import pickle
from dataclasses import replace

import pytest

from corridor.assembly import PlanError
from corridor.formats.instance import load, read_parts
from corridor.formats.rttp import parse_rttp
from corridor.formats.states import parse_states
from corridor.model.errors import InputError
from corridor.model.journey import Connection
from corridor.model.network import Leg
from tests.formats.files import (
    AND_BACK,
    BY_LOOP,
    BY_MAIN,
    HEAD,
    RAILML,
    SECTIONS,
    SEVEN,
    before,
    changed,
    line_of,
    rttp,
    write,
)

LAST_CALL = 'ocpType="stop"><times scope="scheduled" arrival="07:09:00"/></ocpTT>'
THERE_AND_BACK = changed(
    LAST_CALL,
    'ocpType="stop" trainReverse="true"><times arrival="07:09:00" departure="07:12:00"/></ocpTT>'
    '<ocpTT ocpRef="A" ocpType="stop"><times arrival="07:20:00"/></ocpTT>',
)


@pytest.fixture
def journey(tmp_path):
    return lambda *railml, **files: load(write(tmp_path, *railml, **files)).journeys["R1"]


def stops(journey):
    return [(stop.name, stop.position) for stop in journey.stops]


def passes(journey):
    return [(one.section, one.entry, one.exit) for one in journey.sections]


def state(track, position, kmh, time="07:02:00"):
    return f"{HEAD}R1,{time},{track},{position},{kmh}\n"


def test_a_train_without_a_state_starts_at_its_first_stop(journey):
    made = journey()
    assert (made.start_time, made.start_speed, made.end) == (SEVEN, 0, 5500)
    assert stops(made) == [("Älby", 0), ("Bro", 2900), ("Cap", 5500)]
    assert (made.stops[1].arrival, made.stops[1].min_dwell) == (SEVEN + 240, 30)
    assert [signal.position for signal in made.signals] == [100, 2000, 3000]
    assert made.line.limits == ((-200, 30), (2100, 15), (3100, 30))
    assert made.line.gradients == ((-200, 0), (600, pytest.approx(0.0045)), (1600, 0))
    assert passes(made)[::3] == [("A", -400, 100), ("Loop", 2200, 3000), ("C", 4600, 5600)]
    assert [(t.track, t.entry, t.track_entry) for t in made.tracks] == [
        ("line", -400, 0),
        ("loop", 2100, 0),
        ("line", 3100, 3500),
    ]


def test_a_train_under_way_keeps_the_sections_under_it_and_loses_those_behind(tmp_path):
    instance = load(write(tmp_path, state=state("line", 2450, 36)))
    made = instance.journeys["R1"]
    assert (made.start_time, made.start_speed) == (SEVEN + 120, 10)
    assert stops(made) == [("Bro", 850), ("Cap", 3450)]
    assert passes(made)[:2] == [("AB", -1950, -50), ("W1", -50, 150)]
    assert [signal.id for signal in made.signals] == ["s6"]
    assert "A" not in instance.orders


def test_a_train_at_rest_near_a_stop_is_making_it_and_elsewhere_is_not(journey):
    at_stop = journey(state=state("loop", 790, 0))
    assert stops(at_stop) == [("Bro", 0), ("Cap", 2610)]
    assert (at_stop.stops[0].arrival, at_stop.stops[0].departure) == (None, SEVEN + 300)
    at_signal = journey(state=state("line", 2400, 0))
    assert stops(at_signal) == [("line 2400 m", 0), ("Bro", 900), ("Cap", 3500)]
    assert at_signal.signals[0].position == 0


def test_a_train_that_has_arrived_is_left_out_with_a_warning(tmp_path):
    instance = load(write(tmp_path, state=state("line", 5895, 0)))
    assert (instance.journeys, instance.orders) == ({}, {})
    assert "end of its journey" in instance.warnings[0]


def test_a_plan_that_ends_before_the_timetable_ends_at_speed(journey):
    made = journey(plan=rttp(R1=BY_LOOP.removesuffix(" C:line+")))
    assert (made.end, made.ends_at_rest) == (4600, False)
    assert stops(made) == [("Älby", 0), ("Bro", 2900)]


def test_a_train_that_enters_without_a_state_can_stop_at_its_first_signal(tmp_path):
    instance = load(write(tmp_path, plan=rttp(R1=BY_LOOP.removeprefix("A:line+ "))))
    assert instance.journeys["R1"].start_speed == 30
    assert "assumed to enter at 108 km/h" in instance.warnings[0]
    near = changed(*before("</signals>", '<signal id="s9" pos="600" dir="up" type="main"/>'))
    slow = load(write(tmp_path, near, rttp(R1=BY_LOOP.removeprefix("A:line+ ")))).journeys["R1"]
    assert 80 < slow.start_speed**2 / (2 * 0.6) < 100


@pytest.mark.parametrize("terminus", ["C:line+,line-", "C:line+ C:line-", "C:line+"])
def test_a_reversal_goes_on_from_what_was_the_tail(journey, terminus):
    made = journey(
        THERE_AND_BACK, plan=rttp(R1=BY_LOOP.removesuffix("C:line+") + terminus + AND_BACK)
    )
    assert stops(made)[2:] == [("Cap", 5500), ("Älby", 5500 + 5700 - 100)]
    ((turn, back),) = made.line.reversals
    assert (turn, back.limits) == (5500, ((5300, 25),))
    assert back.gradients == ((5300, 0), (9200, pytest.approx(-0.0045)), (10200, 0))
    assert [(s.id, s.position) for s in made.signals[3:]] == [
        ("reversal", 5500),
        ("s4", 6200),
        ("s5", 8600),
    ]
    assert passes(made)[-6] == ("BC", 6200, 7600)
    assert len(made.sections) == 12 + len(terminus.split())


def test_a_reversing_train_is_simulated_without_conflict_with_itself(tmp_path):
    from corridor.simulation.simulator import simulate

    instance = load(write(tmp_path, THERE_AND_BACK, rttp(R1=BY_LOOP + AND_BACK)))
    assert instance.orders["AB"] == ("R1", "R1")
    result = simulate(instance)
    assert not result.holds
    assert result.runs["R1"].trajectory.departure_from(5500) == SEVEN + 720


def test_a_state_on_the_way_back_is_told_by_the_plans_times(tmp_path):
    parts = read_parts(write(tmp_path, THERE_AND_BACK, rttp(R1=BY_LOOP + AND_BACK)))
    timed = [replace(o, start=SEVEN + 80 * k) for k, o in enumerate(parts.plan.trains["R1"])]
    states = parse_states(state("line", 1500, 72, "07:16:00").encode(), "posted", parts.clock)
    made = parts.assembler().journey("R1", timed, states["R1"], parts.clock)
    assert (stops(made), made.line.reversals) == ([("Älby", 1400)], ())


def test_an_operational_stop_is_left_to_the_planner(journey):
    railml = changed('commercial="true"', 'commercial="false"')
    for route in (BY_LOOP, BY_MAIN):
        assert stops(journey(railml, plan=rttp(R1=route))) == [("Älby", 0), ("Cap", 5500)]


def test_a_plan_without_tracks_gives_the_same_journey(journey):
    bare = " ".join(step.partition(":")[0] for step in BY_LOOP.split())
    assert journey(plan=rttp(R1=bare)) == journey()


@pytest.mark.parametrize(
    ("route", "kind", "words"),
    [
        (BY_MAIN, "missing-stop", "stop at Bro"),
        (BY_MAIN.removesuffix(" BC:line+ C:line+"), "missing-stop", "Route it over loop"),
        (BY_LOOP.replace("AB:line+ ", ""), "broken-route", "from section A to W1"),
        (BY_LOOP.replace("AB:line+", "AB:line-"), "broken-route", "section AB on line down"),
        (BY_LOOP.replace("A:line+", "A:line-"), "broken-route", "must reverse in section A"),
        (BY_LOOP.replace("Loop:loop+", "Loop:spur+"), "broken-route", "track spur"),
        (BY_LOOP.replace("AB:", "XY:"), "unknown-section", "XY, which sections.csv does not"),
    ],
)
def test_faults_name_their_kind_and_train(tmp_path, route, kind, words):
    with pytest.raises(PlanError, match=words) as raised:
        load(write(tmp_path, plan=rttp(R1=route)))
    sent = pickle.loads(pickle.dumps(raised.value))
    assert (sent.kind, sent.trains, sent.exit_status) == (kind, ("R1",), 2)
    assert sent.source.line


def test_the_same_train_twice_at_the_same_time_is_a_conflict(tmp_path):
    with pytest.raises(PlanError, match="in the plan twice") as raised:
        load(write(tmp_path, plan=rttp(R1=BY_LOOP, R2=BY_LOOP).replace("R2", "R1")))
    assert raised.value.kind == "overlap"


def test_no_train_runs_into_a_buffer_stop(tmp_path):
    with pytest.raises(PlanError, match="no stop before the buffer stop"):
        load(write(tmp_path, changed('dir="up" ocpRef="C"', 'dir="up" ocpRef="D"')))


def test_a_state_off_the_route_is_refused(tmp_path):
    with pytest.raises(PlanError, match=r"state\.csv:2: .* not on its route"):
        load(write(tmp_path, state=state("line", 3000, 0)))


def test_an_attempt_keeps_the_good_trains_and_lists_each_fault(tmp_path):
    parts = read_parts(write(tmp_path, plan=rttp(R9=BY_LOOP, **{"101": BY_LOOP})))
    plan = replace(parts.plan, sections={**parts.plan.sections, "AB": ()})
    instance, faults = parts.assembler().attempt(plan)
    assert [(f.kind, f.trains) for f in faults] == [
        ("views-disagree", ("R9",)),
        ("views-disagree", ("101",)),
        ("unknown-train", ("R9",)),
    ]
    assert set(instance.orders.values()) == {("101",)}


def test_one_assembler_serves_plan_after_plan(tmp_path):
    parts = read_parts(write(tmp_path))
    assembler = parts.assembler()
    first = assembler.assemble(parts.plan)
    later = parse_rttp(rttp("2026-03-10 07:03:00.0 MEZ").encode(), "posted")
    assert assembler.assemble(later).journeys["R1"].start_time == SEVEN + 180
    assert assembler.assemble(parts.plan) == first
    states = parse_states(state("line", 1000, 50).encode(), "posted", parts.clock)
    assert assembler.assemble(parts.plan, states).journeys["R1"].end == 4900


def test_a_route_gives_its_sections(tmp_path):
    parts = read_parts(write(tmp_path))
    route = Leg("line", True, 400, 2500), Leg("loop", True, 0, 1000), Leg("line", True, 3500, 5900)
    found = parts.assembler().occupations("R1", route)
    assert [(o.section, o.tracks) for o in found] == [
        (o.section, o.tracks) for o in parts.plan.trains["R1"]
    ]


def test_distant_and_combined_signals_announce_the_next_main_signal(journey):
    railml = changed(
        'pos="2400" dir="up" type="main"/>',
        'pos="2400" dir="up" type="combined"/><signal id="v" pos="1500" dir="up" type="distant"/>'
        '<signal id="r" pos="2000" dir="up" type="repeater"/>'
        '<signal id="h" pos="1800" dir="up" type="shunting"/>'
        '<signal id="b" pos="1900" dir="up"><speed kind="execution"/></signal>',
    )
    assert [(s.id, s.distant) for s in journey(railml).signals] == [
        ("s1", None),
        ("s2", 1100),
        ("s6", 2000),
    ]


@pytest.mark.parametrize("operation", ["IsWaitingFor", "IsExpectedBy"])
def test_a_connection_ties_a_departure_to_an_arrival(tmp_path, operation):
    part = RAILML[RAILML.index("<trainPart ") : RAILML.index("</trainParts>")]
    link = f'<connection trainRef="R1" connOperation="{operation}" minConnTime="PT2M"/>'
    second = changed(
        "part1", "R2", *before("<stopDescription", f"<connections>{link}</connections>"), text=part
    )
    railml = changed(*before("</trainParts>", second))
    instance = load(write(tmp_path, railml, rttp(R1=BY_LOOP, R2=BY_LOOP)))
    feeder, train = ("R1", "R2") if operation == "IsWaitingFor" else ("R2", "R1")
    assert instance.connections == (Connection(feeder, 2900, train, 2900, 120, "Bro"),)


def test_sections_follow_from_the_plans_tracks(journey):
    assert journey(sections="") == journey()


def test_sections_that_the_plan_leaves_open_are_asked_for(tmp_path):
    plan = rttp(R1="A:line+ AB:line+")
    with pytest.raises(InputError, match=r"fits 6 stretches.*corridor sections") as raised:
        load(write(tmp_path, plan=plan, sections=""))
    assert raised.value.source.line == line_of(plan, 'tDSectionID="A"')


def test_a_section_may_hold_detectors_that_border_none(journey):
    merged = changed("BC,d3 d4\nC,d4 east", "C,d3 east", text=SECTIONS)
    made = journey(plan=rttp(R1=BY_LOOP.replace("BC:line+ ", "")), sections=merged)
    assert passes(made)[-1] == ("C", 3200, 5600)


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("X,d1 d9", "no detector or track end has"),
        ("X,d1 d4", "do not enclose"),
        ("X,d2 d1", "AB and X cover the same track"),
    ],
)
def test_bad_borders_are_refused_with_their_row(tmp_path, row, words):
    with pytest.raises(InputError, match=rf"sections\.csv:10: .*{words}"):
        load(write(tmp_path, sections=SECTIONS + row))
