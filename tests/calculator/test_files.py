"""TTOBench, railtoolkit and FZR files: conventions, faults, limits and fuzzing."""

import json
import random
import re

import pytest
import yaml

from corridor.formats import run_files
from corridor.formats.document import parse_document
from corridor.formats.run_files import read_track, read_train
from corridor.model.errors import CorridorError, InputError
from tests.calculator.support import LOCOMOTIVE, run, stock_file, track_file, train_file, write

PATH = """%YAML 1.2
---
paths:
  - id: hill
    points_of_interest:
      - [1500, signal, front]
      - [1600, clear, rear]
    characteristic_sections:
      - [500, 80, 0]
      - [1000, 60, 5.5]
      - [3000, 60, 0]
"""
NAMED_PATH = """paths:
  - {id: other, characteristic_sections: [[0, 10, 0], [10, 10, 0]]}
  - id: hill
    characteristic_sections:
      - {position: 3000, speed: 60}
      - {position: 500, speed: 80}
      - {position: 1000, speed: 60}
      - {position: 1000, resistance: 5.5}
"""
FZR_PATH = """# start time, start speed, count
0.0
36.0
3
2000.0 0.0 72.0 -0.5 0.0 1 2 first
0.0 0.0 0.0 -0.5 60.0 1 2 halt
1000.0 0.0 72.0 -0.25 0.0 2 3 second
"""
FZR_TRAIN = "# mass\n100000\n0.0 0.0 0.0\n0.0 100000.0\n40.0 100000.0\n"
CURVES = {
    "units": {"position": "km", "radius at start": "m", "radius at end": "m"},
    "values": [[0, "infinity", "infinity"], [1, "infinity", -500], [1.2, -500, -500]],
}


def samples(folder):
    """Each format's file, in the order of TRACKS and TRAINS."""
    return [
        track_file(folder, (0, 900, 2000), ((0, 80), (700, 50)), curvatures=CURVES),
        write(folder, "path.yaml", PATH),
        write(folder, "path.txt", FZR_PATH),
        train_file(folder, {"max pn braking force": (150, "kN"), "efficiency traction": (90, "%")}),
        stock_file(folder, 2),
        write(folder, "train.txt", FZR_TRAIN),
    ]


def test_formats_are_told_by_content(tmp_path):
    for file, kind in zip(samples(tmp_path), run_files.TRACKS + run_files.TRAINS, strict=True):
        assert run_files.recognise(file.read_text(), "") == kind
        assert max(run_files.describe(file.rename(tmp_path / "a.dat"), kind, []).values()) > 50
    for other in ("", "section,borders\nS1,a b", '{"energy_kwh": 1}', "2\nA\na.txt", "[a]\nb = 1"):
        assert run_files.recognise(other, "") is None


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    for k, file in enumerate(samples(tmp_path)):
        read = read_track if k < 3 else read_train
        clean = repr(read(file, []))
        file.write_bytes(file.read_text().replace("\n", "\r\n").encode(encoding))
        assert repr(read(file, [])) == clean


def test_ttobench_units_brakes_and_transition_curves(tmp_path):
    given = {
        "rho": (6, "%"),
        "rolling resistance r2": (0.001, "kN/(km/h)^2"),
        "max pn braking force": (100, "kN"),
        "max reg braking force": (-80, "kN"),
        "max reg braking power": (1, "MW"),
    }
    train = read_train(train_file(tmp_path, given), []).train
    assert (train.rotation_factor, train.davis[2]) == pytest.approx((1.06, 12.96))
    assert (train.brake.table[18], train.brake.table[72]) == (
        (5, 180e3),
        pytest.approx((20, 150e3)),
    )
    curves = read_track(track_file(tmp_path, curvatures=CURVES), []).line.curves
    assert [at for at, _ in curves] == [0, 1000, 1050, 1100, 1150, 1200]
    assert [r for _, r in curves] == pytest.approx([0, 4000, 4000 / 3, 800, 4000 / 7, 500])


def test_a_misspelt_entry_is_not_passed_over_in_silence(tmp_path):
    warnings = []
    read_train(train_file(tmp_path, {"max aceleration": (0.5, "m/s^2")}), warnings)
    assert re.search(r"train.json:\d+: 'max aceleration' is not read. Did you mean", warnings[0])


def test_railtoolkit_resistance_is_wende_and_strahl(tmp_path):
    train = read_train(stock_file(tmp_path, 10), []).train
    speed = 85 / 3.6
    expected = 9.80665 * (80 * (2.5 + 6 * ((85 + 15) / 100) ** 2) + 200 * 1.5)
    assert sum(k * speed**n for n, k in enumerate(train.davis)) == pytest.approx(expected)
    assert train.rotation_factor == pytest.approx((80 * 1.09 + 200 * 1.06) / 280)


def test_both_railtoolkit_spellings_give_one_line(tmp_path):
    listed = read_track(write(tmp_path, "a.yaml", PATH), [])
    named = read_track(write(tmp_path, "b.yaml", NAMED_PATH), [], "hill")
    assert (named.line, named.start, named.end) == (listed.line, 500, 3000)
    points = run(tmp_path / "a.yaml", stock_file(tmp_path))["points"]
    assert [(p["name"], p["position_m"]) for p in points] == [("signal", 1500), ("clear", 2000)]


def test_all_traction_units_of_a_formation_pull(tmp_path):
    content = {"trains": [{"id": "double", "formation": ["loco"] * 2}], "vehicles": [LOCOMOTIVE]}
    train = read_train(write(tmp_path, "a.yaml", yaml.safe_dump(content)), []).train
    assert (train.effort.table[0], train.mass) == ((0, 600e3), 160e3)


def test_an_fzr_path_sets_start_speed_halts_and_decelerations(tmp_path):
    path, train = write(tmp_path, "p", FZR_PATH), write(tmp_path, "t", FZR_TRAIN)
    to_halt = 10 + (2000 - 150 - 400) / 20 + 40
    assert run(path, train)["time_s"] == pytest.approx(to_halt + 60 + 20 + 40)
    assert run(path, train, "--to-kmh", 0)["time_s"] == pytest.approx(to_halt + 60 + 20 + 80)
    assert "the gentlest, 0.25 m/s²" in run(path, train, "--time", 300)["warnings"][0]
    commas = write(tmp_path, "c", FZR_PATH.replace(".", ","))
    assert read_track(commas, []).line == read_track(path, []).line
    with pytest.raises(InputError, match="--deceleration"):
        run(track_file(tmp_path), train)


@pytest.mark.parametrize(
    ("sample", "old", "new", "message"),
    [
        (0, "700", "-700", r"line.json:\d+: 'speed limits' is -700. Give a value from 0"),
        (0, '"km/h"', '"mph"', "the unit 'mph' is unknown"),
        (0, "900", "2900", "do not rise"),
        (0, "80", "NaN", "not a number"),
        (0, "80", "80,", r"line.json:\d+: not valid JSON"),
        (1, "5.5", "5,5", "path.yaml:10: a row of .* has 4 values"),
        (1, "rear", "back", "path.yaml:7: the measure is 'back'"),
        (1, "    char", "\tchar", "path.yaml:8: not valid YAML"),
        (2, "2000.0", "2,000", "path.txt:5: the length .* not a number"),
        (2, "\n3\n", "\n4\n", "path.txt:4: 4 intervals are announced"),
        (3, '"rho"', '"mass"', "'mass' is given twice"),
        (4, "- wagon", "- waggon", "no vehicle 'waggon'. Did you mean wagon"),
        (5, "40.0", "0.0", "train.txt:5: the speeds do not rise"),
    ],
)
def test_a_fault_is_named_with_its_line(tmp_path, sample, old, new, message):
    file = samples(tmp_path)[sample]
    file.write_text(file.read_text().replace(old, new, 1))
    with pytest.raises(InputError, match=message):
        (read_track if sample < 3 else read_train)(file, [])


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{k + 1}: &a{k + 1} [*a{k}, *a{k}]\n" for k in range(60))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BOMB, "more than 500,000 values"),
        ("a: &a [*a]", "has no anchor"),
        ("a: " + "[" * 100_000, "nest"),
        ("a: " + "[" * 40 + "]" * 40, "nested more than 32 deep"),
        ('{"a": ' + "[" * 100_000, "nested more than 32 deep"),
        ("paths: []\n#" + "x" * 2**24, "over the limit of 16 MiB"),
        ("a: 1\n---\nb: 2", "2 documents"),
    ],
    ids=["aliases", "cycle", "very deep YAML", "deep YAML", "deep JSON", "size", "documents"],
)
def test_limits(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read_track(write(tmp_path, "a", text), [])


def test_yaml_tags_construct_nothing_and_plain_aliases_work():
    root = parse_document("a: &x !!python/object/apply:os.getcwd [1e3]\nb: *x", "")
    assert root.require("b").rows()[0].number(0, 1e4) == 1000


def test_json_is_read_as_the_standard_library_reads_it():
    content = {'a "b" \\': ["[", "ä\n,", -1.5e-7], "c": {"d": "{:}"}}
    root = parse_document(json.dumps(content, indent="\t"), "")
    assert [v.content for v in root.require('a "b" \\').rows()] == ["[", "ä\n,", "-1.5e-07"]
    assert (root.require("c").require("d").content, root.require("c").source.line) == ("{:}", 7)


_TOKEN = re.compile(r'"[^"\n]*"|[\w.+-]+|\S')
_ODD = [
    "",
    "0",
    "-1",
    "1e-9",
    "1e11",
    "1e999",
    "0.001",
    "99",
    "null",
    "[]",
    "{}",
    '"x"',
    "[[1]]",
    "*a",
]


def mutated(text, chance):
    for _ in range(chance.choice([1, 1, 2])):
        tokens = list(_TOKEN.finditer(text))
        numbers = [token for token in tokens if token[0][-1].isdigit()]
        token = chance.choice(chance.choice([tokens, numbers or tokens]))
        new = chance.choice(
            [
                *_ODD,
                f"{token[0]}1",
                f"{token[0]}5",
                chance.choice(tokens)[0],
                chr(chance.randrange(1, 0x3000)),
            ]
        )
        text = text[: token.start()] + new + text[token.end() :]
    return text


@pytest.mark.parametrize("sample", range(6))
def test_only_corridors_errors_come_out_of_damaged_files(tmp_path, sample, rounds=80):
    files, chance, outcomes = samples(tmp_path), random.Random(sample), set()
    clean = files[sample].read_text()
    for _ in range(rounds):
        write(tmp_path, files[sample].name, mutated(clean, chance))
        options = chance.choice([(), (), ("--supplement", 10), ("--mass-model", "uneven")])
        try:
            assert run(files[sample % 3], files[sample % 3 + 3], *options)["time_s"] > 0
            outcomes.add(0)
        except CorridorError as error:
            outcomes.add(error.exit_status)
    assert {0, 2} <= outcomes
