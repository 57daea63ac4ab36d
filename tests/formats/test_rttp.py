"""The RTTP is kept as the file gives it."""

import re

import pytest

from corridor.formats.inspection import inspect_file
from corridor.formats.rttp import parse_rttp
from corridor.formats.rttp_writer import rttp_text
from corridor.model.errors import InputError
from tests.formats.files import BY_LOOP, SEVEN, changed, rttp


def plan(text):
    return parse_rttp(text.encode(), "plan.xml")


def one_train(*occupations):
    body = "".join(
        f'<tDSectionOccupation tDSectionID="{name}" {more}/>' for name, more in occupations
    )
    return (
        f'<rTTP><rTTPTrainView><rTTPForSingleTrain trainId="1">{body}</rTTPForSingleTrain>'
        "</rTTPTrainView></rTTP>"
    )


def test_what_is_written_reads_back_the_same():
    first = plan(rttp(R1=BY_LOOP, R2=BY_LOOP))
    again = plan(rttp_text(first))
    assert (again.trains, again.sections, again.clock) == (
        first.trains,
        first.sections,
        first.clock,
    )


@pytest.mark.parametrize(
    "written",
    [
        "2026-03-10 07:00:00.0 MEZ",
        "2026-03-10T07:00:00+01:00",
        "2026-03-10T07:00:00.000+0100",
        " 2026-03-10  07:00 cet ",
        "10.03.2026 7:00:00",
        "10.03.26 07:00",
        "2026/3/10 7:00 AM",
        "3/25/2026 07:00:00 GMT+1",
        "10 Mar 2026 07:00:00",
        "March 10, 2026 7:00 AM",
        "Tue Mar 10 07:00:00 CET 2026",
        "07:00:00,0",
        "25200",
    ],
)
def test_spellings_of_a_time(written):
    assert plan(rttp(written)).trains["R1"][0].start == SEVEN


@pytest.mark.parametrize(
    ("written", "words"),
    [
        ("03/10/2026 07:00", "either number may be the month"),
        ("2026-02-30 07:00", "not a date"),
        ("2026-03-10 07:00 XYZ", "time zone XYZ is unknown"),
        ("soon", "not a time"),
        ("10 Marvelous 2026 07:00", "not a time"),
    ],
)
def test_times_that_have_no_one_meaning_are_refused(written, words):
    with pytest.raises(InputError, match=rf"plan\.xml:4: .*{words}"):
        plan(rttp(written))


def test_sequence_numbers_decide_the_order_and_a_missing_view_is_derived():
    read = plan(one_train(("b", 'trainSequenceID="10"'), ("a", 'trainSequenceID=" 9 "')))
    assert [one.section for one in read.trains["1"]] == ["a", "b"]
    assert set(read.sections) == {"a", "b"}
    assert "no infrastructure view" in read.warnings[0]


def test_times_of_day_run_across_midnight():
    read = plan(one_train(("a", 'occupationStart="23:58:00"'), ("b", 'occupationStart="00:03:00"')))
    assert [one.start for one in read.trains["1"]] == [86_280, 86_580]


def test_lines_stay_right_in_a_long_file():
    text = changed("<rTTPTrainView>", "\n" * 70_000 + "<rTTPTrainView>", text=rttp())
    assert [one.source.line for one in plan(text).trains["R1"][:2]] == [70_004, 70_005]


def test_the_plan_in_jaekels_appendix_gives_findings(shared, tmp_path):
    paper = next((shared / "papers").glob("003_*")).read_text(encoding="utf-8")
    listing = paper[paper.rindex("<rTTP>") : paper.rindex("</rTTP>")] + "</rTTP>"
    listing = re.sub(r"(?m)^```.*$|^\d+ ", "", listing).replace("tdSection", "tDSection")
    (tmp_path / "b.xml").write_text(listing, encoding="utf-8")
    found = inspect_file(tmp_path / "b.xml")
    assert found.counts == {"trains": 2, "occupations": 6, "sections": 3}
    assert found.details["from"] == "2018-12-10 07:22:00.0 MEZ"
    for kind in ("views-disagree", "end-before-start"):
        assert any(kind in defect for defect in found.defects)
