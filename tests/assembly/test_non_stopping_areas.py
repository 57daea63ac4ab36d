"""The train of `files.RAILML` is 200 m long, starts at 400 m and ends at a post at 5,900 m."""

import pytest

from corridor.formats.instance import load
from tests.formats.files import before, changed, write

NEARER_POST = before("</stopPosts>", '<stopPost id="near" pos="5400" dir="up" ocpRef="C"/>')


@pytest.fixture
def loaded(tmp_path):
    def with_area(begin, length, *pairs):
        area = f'<trackCondition type="nonStoppingArea" pos="{begin}" length="{length}"/>'
        added = before("</trackElements>", f"<trackConditions>{area}</trackConditions>")
        return load(write(tmp_path, changed(*added, *pairs)))

    return with_area


def warned(instance):
    return [one for one in instance.warnings if "stopping" in one.lower()]


def test_no_part_of_a_train_may_stand_in_the_area(loaded):
    made = loaded(1400, 500)
    barred = [made.journeys["R1"].line.bars_stop(at, 200) for at in (1000, 1001, 1699, 1700)]
    assert barred == [False, True, True, False] and not warned(made)


@pytest.mark.parametrize(("begin", "end"), [(5600, 5500), (5650, 5000)])
def test_a_stop_is_made_at_a_place_outside_it(loaded, begin, end):
    made = loaded(begin, 100, *NEARER_POST)
    assert made.journeys["R1"].end == end and not warned(made)


def test_a_stop_that_has_no_other_place_is_named(loaded):
    (warning,) = warned(loaded(5650, 100))
    assert "at Cap, train R1 stands in a non-stopping area" in warning
