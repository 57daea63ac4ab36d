"""`corridor inspect` on other tools' files and on every format, and `corridor sections`."""

import json
import re
from collections import Counter

import pytest
from lxml import etree

from corridor.formats.inspection import inspect_file
from corridor.formats.instance import load
from corridor.formats.railml import read_railml
from corridor.model.errors import InputError
from tests.formats.files import RAILML, SECTIONS, STATE, rttp, write

WINDOW = '<corridorWindow time_min="1" time_opt="{}" time_max="3" vel_min="-1" vel_max="-1"/>'
TPE = '<tpe><corridor train_service_id="a">' + WINDOW + "</corridor></tpe>"
SAMPLES = {
    "railML": (RAILML, "signals", 6),
    "RTTP": (rttp(), "occupations", 7),
    "TPE": (TPE.format(2), "windows", 1),
    "sections.csv": (SECTIONS, "sections", 8),
    "state.csv": (STATE, "trains", 1),
    "stops.csv": ("ocp;track;position_m\nB;loop;800\n", "stopping_places", 1),
    "trajectories.csv": ("train,time_s,position_m,speed_ms\na,0,0,0\na,9,5,1\n", "rows", 2),
    "windows table": ("position_m,time_max_s\n100,20\n", "windows", 1),
    "corridor.toml": ("[signalling]\nsetup_s = 1\n", "settings", 1),
    "solver profile": ('method = "direct"\n', "settings", 1),
    "FZR2D safety blocks": ("1 BLOCK 3\n4 UNBLOCK 3\n", "rules", 2),
    "FZR path": ("0\n0\n1\n4000 0 60 -0.5 0 0 1 a\n", "length_m", 4000),
    "FZR train": ("# kg\n400000\n3000 0 8\n0 250000\n50 100000\n", "mass_t", 400),
    "summary.json": ('{"energy_kwh": 1, "lateness_s": 0, "trains": {"a": {}}}', "trains", 1),
}


@pytest.fixture
def railml(shared):
    return lambda pattern: next((shared / "data" / "railml").glob(pattern))


def has(found, **counts):
    return {name: found.counts[name] for name in counts} == counts


def test_arna_has_its_limits_from_the_profiles(railml):
    found = inspect_file(railml("arna*"))
    assert has(found, tracks=14, switches=18, signals=26, detectors=68)
    behind = {
        float(v) for v in re.findall(r'<speed .*vMax="(\d+)"', railml("arna*").read_text("utf-8"))
    }
    assert set(found.details["speed_limits_kmh"]) == {min(speed, 230) for speed in behind}
    assert found.details["signal_kinds"]["combined"] > 0
    assert not found.defects


def test_weert_is_read_despite_blanks_before_its_declaration(railml):
    found = inspect_file(railml("weert*"))
    assert has(found, tracks=34, signals=0)
    assert not found.defects


def test_eidsvoll_names_what_is_assumed(railml):
    assumed = " ".join(inspect_file(railml("eidsvoll*")).assumed)
    assert re.search("no speed limits.*top speed.*no gradients.*level is assumed", assumed)


@pytest.mark.parametrize("pattern", ["twotrack*", "Track-007*"])
def test_every_defect_is_listed_with_its_line(railml, pattern):
    root = etree.parse(railml(pattern)).getroot()
    expected, seen = Counter(), set()
    connections = {one.get("id") for one in root.iter("{*}connection")}
    for one in root.iter("*"):
        expected[one.sourceline, "repeats the id"] += one.get("id") in seen
        seen |= {one.get("id")} - {None}
    for one in root.iter("{*}connection"):
        expected[one.sourceline, "no connection has"] += one.get("ref") not in connections
    for track in root.iter("{*}track"):
        length = float(next(track.iter("{*}trackEnd")).get("pos"))
        for one in track.iterfind(".//*[@pos]"):
            expected[one.sourceline, "off track"] += not 0 <= float(one.get("pos")) <= length
    listed = "\n".join(inspect_file(railml(pattern)).defects)
    found = re.findall(r":(\d+): .*(repeats the id|no connection has|off track)", listed)
    assert Counter((int(line), kind) for line, kind in found) == +expected
    assert len(found) > 10


def test_opentrack_formations_are_summed_with_a_warning_for_each_default(railml):
    found = inspect_file(railml("OpenTrack*"))
    assert has(found, trains=50, formations=4)
    freight = found.details["formations"]["fo-Freight__318m_1240t"]
    assert freight == {"mass_t": 1240, "length_m": 318, "top_speed_kmh": 80}
    for default in ("no running resistance", "no deceleration"):
        assert sum(default in warning for warning in found.assumed) == 4
    first = read_railml(railml("OpenTrack*")).timetable.services["tr-18020"].calls[0]
    assert first.departure == 7 * 3600 + 8 * 60


def test_the_ocp_type_decides_what_is_a_stop(railml):
    text = railml("Example*").read_text(encoding="utf-8")
    stops, passes = text.count('ocpType="stop"'), text.count('ocpType="pass"')
    found = inspect_file(railml("Example*"))
    assert has(found, stops=stops, passes=passes)
    assert not found.defects


def test_a_plan_in_plain_seconds_without_tracks(shared, tmp_path):
    path = shared / "data" / "rttp" / "RTTP.3branch_full.xml"
    found = inspect_file(path)
    assert has(found, trains=26, occupations=306, sections=34)
    assert not found.defects
    swapped = re.sub(
        r'trackSequenceID="([01])"',
        lambda m: f'trackSequenceID="{1 - int(m[1])}"',
        path.read_text(),
        count=2,
    )
    (tmp_path / "swapped.xml").write_text(swapped)
    assert inspect_file(tmp_path / "swapped.xml").defects


def test_a_plan_that_is_not_well_formed_exits_2_with_line_and_cause(shared, cli):
    done = cli("inspect", shared / "data" / "rttp" / "RTTP.3branch_C.xml")
    assert done.returncode == 2
    assert "RTTP.3branch_C.xml:7: not well-formed XML: Extra content" in done.stderr


def test_the_calculators_files(shared):
    for folder, pattern in (("ttobench", "*Bern.json"), ("railtoolkit", "*/[lc]o*.yaml")):
        for path in (shared / "data" / folder).glob(pattern):
            found = inspect_file(path)
            assert found.format.lower().startswith(folder)
            assert found.counts["length_m"] > 0


@pytest.mark.parametrize("name", SAMPLES)
def test_each_format_is_told_by_its_content(tmp_path, name):
    content, key, count = SAMPLES[name]
    (tmp_path / "file").write_text(content, encoding="utf-16")
    found = inspect_file(tmp_path / "file")
    assert (found.format, found.counts[key], found.defects) == (name, count, [])


def test_an_fzr2d_start_file_is_read_with_the_files_that_it_names(tmp_path):
    for name, content in {
        "start": "1\n101\npath.txt\ntrain.txt\nblocks.txt\n",
        "path.txt": SAMPLES["FZR path"][0],
        "train.txt": SAMPLES["FZR train"][0],
        "blocks.txt": "1\n1 0 0 0 S E\n",
    }.items():
        (tmp_path / name).write_text(content)
    found = inspect_file(tmp_path / "start")
    assert (found.format, found.counts["trains"]) == ("FZR2D start", 1)
    assert inspect_file(tmp_path / "blocks.txt").format == "FZR2D safety blocks"


def test_an_unknown_file_is_refused(tmp_path):
    (tmp_path / "letter.txt").write_text("Dear reader,\nno trains here.\n")
    with pytest.raises(InputError, match="no format that Corridor reads"):
        inspect_file(tmp_path / "letter.txt")


def test_the_command_prints_one_object_and_exits_1_for_defects(tmp_path, cli):
    (tmp_path / "tpe.xml").write_text(TPE.format(9))
    done = cli("inspect", tmp_path / "tpe.xml", "--json")
    found = json.loads(done.stdout)
    assert (done.returncode, found["format"], found["counts"]["trains"]) == (1, "TPE", 1)
    assert found["warnings"][0].endswith("tpe.xml:1: time_opt is not between time_min and time_max")


def test_sections_are_written_once_and_serve_the_plan(tmp_path, cli):
    expected = load(write(tmp_path)).journeys
    done = cli("sections", write(tmp_path, sections=""), "--json")
    assert [json.loads(done.stdout)[key] for key in ("sections", "named")] == [8, 7]
    written = (tmp_path / "sections.csv").read_text()
    assert "S001,m1 m2\n" in written
    assert load(tmp_path).journeys == expected
    again = cli("sections", tmp_path)
    assert (again.returncode, "--force" in again.stderr) == (2, True)
