"""A small slice of benchmarks/proof.py, and the seeds with which it has found faults."""

from dataclasses import replace

import pytest

import corridor
from benchmarks import proof

ONCE_FAILED = {
    2: "a top speed overreached its signal by 4 mm, and held a driver who braked towards it",
    179: "a wait for a connection had only what the signals' leniency left of the tolerance",
    227: "a driver who never looked at the clock drifted 0.27 s from the plan",
}
STILL_FAIL = {
    256: "a driver under ETCS who brakes from a window's corner is 0.26 s early at the next",
}
KNOWN = [
    pytest.param(seed, marks=pytest.mark.xfail(reason=why, strict=True))
    for seed, why in STILL_FAIL.items()
]


@pytest.mark.parametrize("seed", [*ONCE_FAILED, *KNOWN])
def test_a_seed_that_once_failed_passes(seed, tmp_path):
    outcome = proof.attempt(seed, 100, tmp_path)
    assert (outcome.end, outcome.cause) == ("passed", "")
    assert outcome.train_runs["all"] >= 100


def test_a_slice_passes_and_names_the_seed_that_it_leaves_out(capsys):
    assert proof.main(["--first", "3", "--networks", "3", "--train-runs", "240"]) == 0
    told = capsys.readouterr().out
    assert "seed 5: no order: deadlock" in told
    assert ["passed", "3"] in [line.split() for line in told.splitlines()]
    for feature in ("time-only", "time-speed", "constant brakes", "stepped brakes", "ETCS brakes"):
        assert feature in told


def test_envelopes_that_cannot_be_kept_fail_it(monkeypatch, capsys):
    """Each train may start five minutes late, and cannot make that up."""
    solve = corridor.solve

    def spoilt(*arguments, **options):
        result = solve(*arguments, **options)
        envelopes = {}
        for name, own in result.envelopes.items():
            first, *rest = own.windows
            late = replace(first, time_max=first.time_max + 300.0)
            envelopes[name] = replace(own, windows=(late, *rest))
        return replace(result, envelopes=envelopes)

    monkeypatch.setattr(corridor, "solve", spoilt)
    assert proof.main(["--seeds", "0", "--networks", "1", "--train-runs", "40"]) == 1
    assert "seed 0: failed: random run" in capsys.readouterr().out
