"""Damaged files may be refused, but only with the project's own errors.

CORRIDOR_FUZZ_ROUNDS sets how many are tried for each file.
"""

import json
import os
import random
import re
from contextlib import suppress

import pytest

from corridor.formats.inspection import inspect_file
from corridor.formats.instance import load
from corridor.model.errors import CorridorError
from tests.assembly.test_assembly import THERE_AND_BACK
from tests.formats.files import AND_BACK, BY_LOOP, SECTIONS, STATE, rttp, write
from tests.formats.test_inspection import SAMPLES

ROUNDS = int(os.environ.get("CORRIDOR_FUZZ_ROUNDS", "80"))
ODD = [
    *("", " ", "0", "-1", "0.0001", "1e11", "1e999", "nan", "9" * 5000, "²", "٣", "\0", "\ufeff"),
    *("end", "true", "down", "<", '"', "[", "&#0;", "24:00", "0001-01-01 00:00+14", "P999999999D"),
]
FILES = {
    "railml": THERE_AND_BACK,
    "plan": rttp(R1=BY_LOOP + AND_BACK),
    "sections": SECTIONS,
    "state": STATE,
    "toml": '[time]\nzone = "Europe/Oslo"\n[formations.regional]\neffort_kn = [[0, 9], [8, 7]]\n',
    "stops": "ocp,track,position_m,direction\nB,loop,700,up\nC,line,5800,both\n",
}


def damaged(text, chance):
    """A value, a line or a byte is changed, up to three times."""
    for _ in range(chance.randint(1, 3)):
        pattern = r'(?<==")[^"]*|(?<=\n)[^\n]*\n' if "<" in text else r"[\w.:/-]+|[^\n]*\n"
        pieces = list(re.finditer(pattern, text))
        if pieces:
            one, other = chance.choice(pieces), chance.choice(pieces)
            whole_line = one[0].endswith("\n")
            choices = ["", one[0] * 2] if whole_line else [other[0], chance.choice(ODD)]
            text = text[: one.start()] + chance.choice(choices) + text[one.end() :]
    data = bytearray(text.encode())
    if data and chance.random() < 0.1:
        data[chance.randrange(len(data))] = chance.randrange(256)
    return bytes(data[: chance.randrange(len(data) + 1)] if chance.random() < 0.05 else data)


@pytest.mark.parametrize("name", FILES)
def test_a_damaged_instance(tmp_path, name):
    chance, refused = random.Random(name), 0
    for _ in range(ROUNDS):
        left_out = {chance.choice(["sections", "state", "stops"]): ""}
        write(tmp_path, **{**FILES, **left_out, name: damaged(FILES[name], chance)})
        try:
            journeys = load(tmp_path).journeys.values()
        except CorridorError as error:
            refused += 1
            assert error.remedy
            continue
        for journey in journeys:
            places = [stop.position for stop in journey.stops]
            assert places == sorted(places) and all(0 <= at <= journey.end for at in places)
            assert journey.end > 0 and all(speed > 0 for _, speed in journey.line.limits)
            assert all(one.entry <= one.exit for one in journey.sections)
    assert refused > ROUNDS / 10
    assert load(write(tmp_path, **FILES)).journeys


@pytest.mark.parametrize("name", SAMPLES)
def test_a_damaged_file_of_any_format(tmp_path, name):
    chance = random.Random(name)
    for _ in range(ROUNDS // 2):
        (tmp_path / "file").write_bytes(damaged(SAMPLES[name][0], chance))
        with suppress(CorridorError):
            json.dumps(inspect_file(tmp_path / "file").as_dict(), allow_nan=False)
