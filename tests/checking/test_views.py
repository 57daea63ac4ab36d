from dataclasses import replace

from corridor.checking.validation.plans import check_alone
from corridor.model.plan import Occupation, Plan
from tests.checking.cases import causes, kinds


def plan(*rows, orders=None):
    """Rows of (train, section, start, end). A section's order is by time unless given."""
    trains, sections = {}, {}
    for row in rows:
        trains.setdefault(row[0], []).append(Occupation(*row))
        sections.setdefault(row[1], []).append(Occupation(*row))
    for section, own in sections.items():
        order = (orders or {}).get(section)
        own.sort(key=lambda o, order=order: order.index(o.train) if order else o.start)
    return Plan(*({key: tuple(own) for key, own in view.items()} for view in (trains, sections)))


TWO = ("A", "X", 0, 20), ("A", "Y", 15, 40), ("B", "X", 60, 80), ("B", "Y", 75, 100)


def test_a_sound_plan_is_clean_and_has_no_measure():
    found = check_alone(plan(*TWO))
    assert (found.clean, found.violation) == (True, None)


def test_views_that_differ_in_a_time():
    good = plan(*TWO)
    first, second = good.sections["Y"]
    bad = replace(good, sections={**good.sections, "Y": (first, replace(second, end=107))})
    (finding,) = check_alone(bad).findings
    assert (finding.kind, finding.trains, finding.section) == ("views-disagree", ("B",), "Y")
    assert finding.seconds == 7


def test_an_occupation_that_only_one_view_has():
    good = plan(*TWO)
    for bad in (
        replace(good, sections={**good.sections, "Y": good.sections["Y"][:1]}),
        replace(good, trains={**good.trains, "B": good.trains["B"][:1]}),
    ):
        assert kinds(check_alone(bad)) == {"views-disagree"}


def test_an_end_before_its_start():
    (finding,) = check_alone(plan(("A", "X", 50, 20))).findings
    assert (finding.kind, finding.seconds) == ("end-before-start", 30)


def test_a_train_that_is_on_no_section_for_a_while():
    (finding,) = check_alone(plan(("A", "X", 0, 20), ("A", "Z", 35, 60))).findings
    assert (finding.kind, finding.seconds) == ("broken-route", 15)


def test_two_trains_on_one_section():
    (finding,) = check_alone(plan(("A", "X", 0, 20), ("B", "X", 12, 30))).findings
    assert (finding.kind, finding.trains, finding.seconds) == ("overlap", ("A", "B"), 8)


def test_the_same_train_twice_at_the_same_time_is_a_conflict():
    twice = plan(("A", "X", 0, 20), ("A", "Y", 15, 40), ("A", "X", 0, 20), ("A", "Y", 15, 40))
    assert "overlap" in kinds(check_alone(twice))


def test_coming_back_to_a_section_is_none():
    assert check_alone(plan(("A", "X", 0, 20), ("A", "Y", 15, 90), ("A", "X", 80, 99))).clean


def test_overtaking_between_two_sections_is_a_deadlock():
    (finding,) = causes(check_alone(plan(*TWO, orders={"Y": "BA"})))
    waits = {(wait.train, wait.section, wait.waits_for) for wait in finding.ring}
    assert (finding.kind, waits) == ("deadlock", {("A", "Y", "B"), ("B", "X", "A")})


def test_one_place_in_the_order_given_twice():
    good = plan(*TWO)
    same = tuple(replace(o, section_sequence=0) for o in good.sections["X"])
    assert kinds(check_alone(replace(good, sections={**good.sections, "X": same}))) == {"duplicate"}
