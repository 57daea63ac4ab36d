"""What d90cf73 offered still works. `tiny-result` and `surface.txt` were made by that commit."""

import json
from pathlib import Path

import pytest
from typer.testing import CliRunner

import corridor
from corridor.cli.app import build_app
from tests.conftest import ROOT
from tests.released.surface import surface

HERE = Path(__file__).parent
RESULT, TINY = HERE / "tiny-result", ROOT / "instances" / "tiny"


def test_every_name_argument_setting_flag_and_route_is_still_there():
    released, offered = set((HERE / "surface.txt").read_text().splitlines()), set(surface())
    assert released - offered == set()
    functions = {line.partition("(")[0] for line in released if "(" in line}
    new = {line for line in offered - released if line.partition("(")[0] in functions}
    assert {line for line in new if "(" in line and not line.endswith("=)")} == set()


def test_a_stored_result_opens_whole(tmp_path):
    result = corridor.Result.read(RESULT)
    result.write(tmp_path)
    for name in ("tpe.xml", "trajectories.csv"):
        assert (tmp_path / name).read_text() == (RESULT / name).read_text()
    assert holds(result.summary(), json.loads((RESULT / "summary.json").read_text()))


def holds(new, old):
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    return new == old


def test_a_stored_result_is_still_valid_and_no_cheaper_than_a_new_one():
    assert corridor.validate(TINY, tpe=RESULT / "tpe.xml").findings == ()
    new = corridor.solve(corridor.load(TINY))
    assert new.figures.cost <= corridor.Result.read(RESULT).figures.cost * 1.0005


@pytest.mark.parametrize(
    "arguments",
    [
        ("export", TINY, RESULT, "--to", "made"),
        ("extract", RESULT, "--essential", "--to", "made"),
        ("draw", TINY, RESULT, "made.svg"),
    ],
    ids=lambda arguments: arguments[0],
)
def test_the_commands_take_a_stored_result(arguments, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    done = CliRunner().invoke(build_app(), [*map(str, arguments)], catch_exceptions=False)
    assert done.exit_code == 0, done.output
    assert (tmp_path / arguments[-1]).exists()
