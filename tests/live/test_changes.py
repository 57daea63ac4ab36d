"""Changes to the parts and the plan give what the same changes in the files give."""

import json

import pytest
from pydantic import ValidationError

import corridor
from corridor.formats.instance import read_parts
from corridor.live.changes import Changes
from corridor.live.changes_applied import apply_changes, changes_as_data, with_saved_changes
from tests.restricted import SEVEN, edit, on_stretch, tiny

SLOW = {"track": "main", "from_m": 2000, "to_m": 2500, "speed_kmh": 40}


@pytest.fixture
def folder(tmp_path):
    return tiny(tmp_path)


def changed(folder, *steps):
    parts = read_parts(folder)
    plan, states = parts.plan, parts.states
    for step in steps:
        changes = Changes.model_validate_json(Changes(**step).model_dump_json())
        parts, plan, states = apply_changes(changes, parts.for_plan(plan, states), plan, states)
    instance = parts.assembler().assemble(plan, states)
    fresh, saved = read_parts(folder), json.dumps(changes_as_data(parts, plan), allow_nan=False)
    again, plan = with_saved_changes(json.loads(saved), fresh, fresh.plan)
    assert again.assembler().assemble(plan, states) == instance
    return instance


def test_a_restriction_is_given_replaced_and_lifted(folder):
    before = corridor.load(folder).journeys
    given = {"restrictions": [{**SLOW, "begin": "07:00", "end": "07:04", "id": "works"}]}
    slowed = changed(folder, given)
    assert changed(folder, given, {"lifted": ["works"]}).journeys == before
    later = {"restrictions": [{**SLOW, "begin": SEVEN + 3600, "id": "works"}]}
    assert changed(folder, given, later).journeys == before
    tiny(folder, "main,2000,2500,40,,07:00,07:04")
    assert slowed.journeys["R1"].line == corridor.load(folder).journeys["R1"].line
    assert slowed.journeys["R1"].line != before["R1"].line
    assert changed(folder, {"lifted": ["main:2000-2500"]}).journeys == before


def test_new_times_are_those_of_an_edited_timetable(folder):
    calls = [{"station": "Middle", "departure": "07:05:00"}, {"station": "East", "arrival": 25740}]
    instance = changed(folder, {"retimed": [{"train": "R1", "calls": calls}]})
    edit(folder / "railml.xml", "07:04:20", "07:05:00")
    edit(folder / "railml.xml", "07:07:40", "07:09:00")
    assert instance.journeys == corridor.load(folder).journeys


def test_a_train_without_a_state_can_be_made_earlier(folder):
    (folder / "state.csv").unlink()
    instance = changed(folder, {"retimed": [{"train": "G2", "shift_s": -120}]})
    assert corridor.simulate(instance).trajectories["G2"].time[0] == SEVEN - 150


def test_a_cancelled_train_holds_nobody_up(folder):
    instance = changed(folder, {"cancelled": ["R1"]}, {"cancelled": ["R1"]})
    assert list(instance.journeys) == ["G2"]
    assert not corridor.simulate(instance).holds and not instance.warnings


def test_a_train_on_the_line_cannot_be_cancelled(folder):
    edit(folder / "state.csv", "main,640,0", "main,1500,72")
    with pytest.raises(corridor.InputError, match="R1 is on the line"):
        changed(folder, {"cancelled": ["R1"]})


@pytest.mark.parametrize("like", ["R1", "G2"])
@pytest.mark.parametrize("shift", [-1200, -200, 0, 150, 1200])
def test_an_added_train_gets_a_place_that_can_be_driven(folder, like, shift):
    before = corridor.load(folder)
    instance = changed(folder, {"added": [{"train": "X", "like": like, "shift_s": shift}]})
    for section, order in before.orders.items():
        assert tuple(train for train in instance.orders[section] if train != "X") == order
    seen = corridor.simulate(instance)
    assert not seen.conflicts
    if abs(shift) == 1200:
        assert instance.orders["S003"].index("X") == (0 if shift < 0 else 2)
        assert seen.lateness_s == pytest.approx(corridor.simulate(before).lateness_s)


def test_a_planner_keeps_its_changes_and_is_unharmed_by_bad_ones(folder):
    planner = corridor.Planner(folder)
    calls = [{"station": "East", "departure": "07:20"}, {"station": "West", "arrival": "07:29"}]
    added = {"train": "X", "formation": "railcar", "calls": calls}
    assert planner.replan(changes=Changes(restrictions=[SLOW], added=[added])).verified
    with pytest.raises(corridor.InputError):
        planner.replan(changes=Changes(lifted=["main:2000-2500"], cancelled=["nobody"]))
    result = planner.replan()
    assert result.verified and result.figures.trains["X"].departure_s >= SEVEN + 1200
    assert on_stretch("G2", result.trajectories["G2"])[2] < 40.1


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ({"lifted": ["works"]}, "no restriction 'works'"),
        ({"restrictions": [{**SLOW, "track": "side"}]}, "does not exist"),
        ({"restrictions": [{**SLOW, "end": "soon"}]}, "not a time"),
        ({"cancelled": ["R9"]}, "not in the timetable"),
        ({"added": [{"train": "R1", "like": "G2"}]}, "already"),
        ({"added": [{"train": "X", "like": "G2", "formation": "good"}]}, "mean goods"),
        ({"retimed": [{"train": "G2", "calls": [{"station": "Middle"}]}]}, "does not call"),
        (
            {"retimed": [{"train": "R1", "calls": [{"station": "Middle", "arrival": "07:06"}]}]},
            "leave",
        ),
    ],
)
def test_a_change_that_cannot_be_made_is_refused(folder, step, message):
    with pytest.raises(corridor.InputError, match=message):
        changed(folder, step)


@pytest.mark.parametrize(
    "step", [{"cancel": []}, {"added": [{"train": "X"}]}, {"retimed": [{"train": "R1"}]}]
)
def test_a_change_of_the_wrong_shape_is_refused(step):
    with pytest.raises(ValidationError):
        Changes(**step)
