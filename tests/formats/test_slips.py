"""Slips of the hand: none passes in silence, and none ends in a traceback."""

import json
import os
import shutil

import pytest
from lxml import etree

import corridor
from corridor.cli import console
from corridor.formats.instance import read_parts
from corridor.formats.railml_writer import render_timetable
from corridor.formats.sfera.messages import Header, sfera_messages
from corridor.formats.xml import parse_xml
from corridor.model.errors import InputError
from corridor.report.grouping import by_kind
from tests.formats.files import HEAD, STATE, changed, rttp, write


@pytest.mark.parametrize(
    ("files", "said"),
    [
        ({"toml": "\n[formations.regionl]\nmass_t = 9"}, ["toml:2", "Did you mean regional?"]),
        ({"toml": "[physics]\ntunnel_factor = 2"}, ["toml:2", "tunnel_factor has no effect"]),
        ({"toml": "[signalling]\nmoving_block_step_m = 20"}, ["under fixed block"]),
        ({"toml": "[physics]\nadhesion_factor = 0.5"}, ["adhesive mass"]),
        ({"toml": "[formations.regional]\nregenerative_power_kw = 9"}, ["without regenerative_e"]),
        ({"stops": "ocp,track,position_m\nBroo,line,3000"}, ["stops.csv:2", "Did you mean Bro?"]),
        ({"state": STATE.replace("kmh", "kmh,directon")}, ["Did you mean direction?"]),
    ],
)
def test_input_without_effect_gets_a_warning(tmp_path, files, said):
    plain = read_parts(write(tmp_path)).warnings
    (new,) = set(read_parts(write(tmp_path, **files)).warnings) - set(plain)
    assert all(piece in new for piece in said)


@pytest.mark.parametrize(
    ("name", "meant"), [("states.csv", "state.csv"), ("settings.toml", "corridor.toml")]
)
def test_a_misnamed_file_gets_a_warning(tmp_path, name, meant):
    (write(tmp_path) / name).write_text("")
    assert any(name in one and f"mean {meant}?" in one for one in read_parts(tmp_path).warnings)


@pytest.mark.parametrize("body", ['<a name="M&uuml;nchen"/>', "<a>M&uuml;nchen</a>"])
@pytest.mark.parametrize("head", ["", '<!DOCTYPE a SYSTEM "a.dtd">'])
def test_an_undefined_entity_is_refused_by_name(head, body):
    with pytest.raises(InputError, match=r"a\.xml:2.*uuml"):
        parse_xml(f"{head}\n{body}".encode(), "a.xml")


def test_warnings_of_a_kind_are_told_once_and_json_keeps_them_all(capsys):
    many = [f"my files/a.xml:{k}: train R{k} passes Melzo Scalo at 8:0{k}:00" for k in range(1, 7)]
    others = [f"a.xml:9: {name} of <stopTimes> is not used" for name in ("oneTime", "otherTime")]
    assert by_kind([*many, *others]) == [many, others[:1], others[1:]]
    console.begin_command()
    console.warn([*many, *others])
    console.print_json({})
    console.begin_command()
    out, err = capsys.readouterr()
    assert json.loads(out)["warnings"] == [*many, *others]
    assert err.count("warning: ") == 3
    assert "(6 of this kind; also a.xml:2, a.xml:3, a.xml:4, ...)" in err


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("instance")
    states = "", STATE.replace("07:00:20", "07:01:20")
    return [corridor.solve(corridor.load(write(folder, state=state))) for state in states]


def test_a_new_result_leaves_nothing_of_the_earlier_one(tmp_path, results):
    results[0].write(tmp_path, {"report.html": "old"})
    (tmp_path / "sfera").mkdir()
    (tmp_path / "sfera" / "R1.xml").write_text('<MessageHeader sourceDevice="corridor"/>')
    (tmp_path / "timetable.railml").write_text("the user's own")
    results[1].write(tmp_path)
    left = {path.name for path in tmp_path.rglob("*.*")}
    assert left == {"tpe.xml", "trajectories.csv", "summary.json", "timetable.railml"}
    assert corridor.Result.read(tmp_path).figures == results[1].figures


@pytest.mark.parametrize("name", ["tpe.xml", "trajectories.csv", "summary.json"])
def test_a_mix_of_two_results_is_refused(tmp_path, results, name):
    for k, result in enumerate(results):
        result.write(tmp_path / str(k))
    shutil.copy(tmp_path / "0" / name, tmp_path / "1")
    with pytest.raises(InputError, match="not of one result"):
        corridor.Result.read(tmp_path / "1")


def test_a_folder_says_so_when_writing_was_cut_short(tmp_path, results, monkeypatch):
    def only_one(draft, target, move=os.replace):
        move(draft, target)
        raise KeyboardInterrupt

    results[0].write(tmp_path)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(os, "replace", only_one)
        results[1].write(tmp_path)
    with pytest.raises(InputError, match="no whole result"):
        corridor.Result.read(tmp_path)


def test_a_through_train_is_exported_with_its_entry_and_its_last_pass(tmp_path):
    passes = [f'ocpRef="{ocp}" ocpType="{kind}"' for ocp in "AC" for kind in ("stop", "pass")]
    instance = corridor.load(write(tmp_path, changed("<bufferStop", "<openEnd", *passes)))
    result = corridor.solve(instance)
    root = etree.fromstring(render_timetable(instance, result.envelopes, result.trajectories))
    entry, *_, last = calls = list(root.iter("{*}ocpTT"))
    assert [call.get("ocpType") for call in calls] == ["pass", "pass", "stop", "pass"]
    assert entry.find("{*}times[@scope='earliest']").get("departure") == "07:00:00"
    assert last.find("{*}times[@scope='published']").get("departure") == "07:09:00"


def test_a_train_keeps_its_start_date_past_midnight(tmp_path):
    times = "07:00:00", "23:58:00", "07:04:00", "00:04:00", "07:05:00", "00:05:00"
    now = "2026-03-11 00:00:30 MEZ"
    railml, state = changed(*times, "07:09:00", "00:09:00"), f"{HEAD}R1,{now},line,1000,50"
    instance = corridor.load(write(tmp_path, railml, rttp(now), state=state))
    result = corridor.solve(instance)
    message = sfera_messages(instance, result.envelopes, result.trajectories, Header()).by_train
    assert etree.fromstring(message["R1"]).findtext(".//teltsi_StartDate") == "2026-03-10"
