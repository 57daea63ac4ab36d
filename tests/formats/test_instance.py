"""The shared instances, read from their files, against their restatement in facts.json."""

import json
import shutil

import pytest

from corridor.formats.instance import load
from corridor.model.line import value_at

NAMES = ("single-track", "main-line", "munich-trunk")


@pytest.fixture(scope="module", params=NAMES)
def case(request, shared):
    folder = shared / "instances" / request.param
    return folder, load(folder), json.loads((folder / "facts.json").read_text())


def test_trains_agree_with_the_facts(case):
    _, instance, facts = case
    assert list(instance.journeys) == list(facts["trains"])
    assert instance.settings.signalling.margin == facts["margin"]
    assert instance.warnings == ()
    for name, fact in facts["trains"].items():
        train = instance.journeys[name].train
        own = (train.mass, train.length, train.top_speed, train.rotation_factor, train.deceleration)
        keys = ("mass", "length", "top_speed", "rotation", "decel")
        assert own == pytest.approx([fact[key] for key in keys])
        assert train.davis == pytest.approx(fact["davis"], rel=1e-3)
        assert list(train.effort.table) == [pytest.approx(row) for row in fact["effort"]]


def test_lines_agree_with_the_facts(case):
    _, instance, facts = case
    for name, fact in facts["trains"].items():
        journey = instance.journeys[name]
        for steps, rows, unit in (
            (journey.line.limits, fact["limits"], 1.0),
            (journey.line.gradients or ((0, 0),), fact["gradients"], 1e-3),
        ):
            edges = {at for at, _ in (*steps, *rows)}
            places = [at + side for at in edges for side in (-0.06, 0.06)]
            places = [at for at in places if -journey.train.length < at < journey.end]
            assert [value_at(steps, at) for at in places] == pytest.approx(
                [value_at(rows, at) * unit for at in places]
            )


def test_stops_signals_sections_and_orders_agree_with_the_facts(case):
    _, instance, facts = case
    assert {name: list(order) for name, order in instance.orders.items()} == facts["order"]
    for name, fact in facts["trains"].items():
        journey = instance.journeys[name]
        assert (journey.start_time, journey.start_speed) == (fact["start_time"], 0)
        assert journey.end == pytest.approx(fact["stops"][-1]["position"])
        assert [
            {key: getattr(stop, key) for key in fact["stops"][0]} for stop in journey.stops
        ] == [pytest.approx(stop) for stop in fact["stops"]]
        assert [signal.position for signal in journey.signals] == pytest.approx(fact["signals"])
        assert [(one.section, [one.entry, one.exit]) for one in journey.sections] == [
            (section, pytest.approx(ends)) for section, ends in fact["sections"].items()
        ]


def test_the_plan_alone_gives_the_sections_and_the_states(case, tmp_path):
    folder, instance, _ = case
    for name in ("railml.xml", "rttp.xml", "corridor.toml"):
        shutil.copy(folder / name, tmp_path)
    bare = load(tmp_path)
    assert bare.orders == instance.orders
    for name, journey in instance.journeys.items():
        assert bare.journeys[name].sections == journey.sections
        assert bare.journeys[name].stops == journey.stops
        assert bare.journeys[name].start_time >= journey.start_time
