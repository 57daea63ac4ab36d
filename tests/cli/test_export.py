"""`corridor export` and `corridor draw` on a solved example."""

import json
import shutil

import pytest
from lxml import etree

import corridor
from corridor.examples.writing import write_example
from corridor.formats.railml import read_railml


@pytest.fixture(scope="module")
def folders(tmp_path_factory):
    root = tmp_path_factory.mktemp("solved")
    write_example("tiny", root / "tiny")
    result = corridor.solve(corridor.load(root / "tiny"))
    result.write(root / "out")
    return root / "tiny", root / "out", result


def test_export_writes_a_message_for_each_train_and_a_timetable(cli, folders, tmp_path):
    instance, out, result = folders
    done = cli("export", instance, out, "--to", tmp_path, "--manager", "0085", "--json")
    assert done.returncode == 0, done.stderr
    told = json.loads(done.stdout)
    assert set(told["files"]) == {str(path) for path in tmp_path.rglob("*.*")}
    assert any("0000" in warning for warning in told["warnings"])
    assert "TP_latestArrivalTime" in told["must_honour"]
    services = read_railml(tmp_path / "timetable.railml").timetable.services
    for train, envelope in result.envelopes.items():
        message = etree.parse(tmp_path / "sfera" / f"{train}.xml")
        assert len(message.xpath("//TimingPoint")) == len({w.position for w in envelope.windows})
        last = envelope.windows[-1].time_opt
        assert services[train].calls[-1].arrival == pytest.approx(last, abs=2e-3, rel=0)


def test_an_unverified_result_is_exported_only_on_request(cli, folders, tmp_path):
    instance, out, result = folders
    copy = shutil.copytree(out, tmp_path / "out")
    summary = {**result.summary(), "verified": False, "problems": ["a conflict"]}
    (copy / "summary.json").write_text(json.dumps(summary))
    refused = cli("export", instance, copy)
    assert refused.returncode == 1 and "not verified: a conflict" in refused.stderr
    assert not (copy / "sfera").exists()
    train = next(iter(result.envelopes))
    done = cli("export", instance, copy, "--unverified", "--format", "sfera", "--train", train)
    assert done.returncode == 0 and "warning: the result is not verified" in done.stderr
    assert [path.stem for path in (copy / "sfera").iterdir()] == [train]
    assert not (copy / "timetable.railml").exists()


def test_draw_saves_a_diagram_and_refuses_an_unknown_train(cli, folders, tmp_path):
    instance, out, result = folders
    assert cli("draw", instance, out, tmp_path / "d.svg").returncode == 0
    texts = etree.parse(tmp_path / "d.svg").xpath("//*[local-name()='text']/text()")
    assert set(result.envelopes) <= set(texts)
    refused = cli("draw", instance, out, tmp_path / "s.png", "--train", "nobody")
    assert refused.returncode == 2 and "no train 'nobody'" in refused.stderr
    assert not (tmp_path / "s.png").exists()
