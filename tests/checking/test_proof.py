"""A small slice of benchmarks/proof.py, and the seeds with which it has found faults."""

from dataclasses import replace

import pytest

import corridor
from benchmarks import proof

ONCE_FAILED = {
    2: "a top speed overreached its signal by 4 mm, and held a driver who braked towards it",
    157: "a turned train left 0.3 µs before its vehicles arrived, and so ran into them",
    163: "a driver with times alone had to pass a window below the planned speed, and did not try",
    179: "a wait for a connection had only what the signals' leniency left of the tolerance",
    227: "a driver planned on longer cells than the simulator's, and drifted by 0.27 s",
    256: "a window's top speed lay above the braking curve, between two rows of the path",
    365: "the order had a train come before one that starts ahead of it under moving block",
    521: "the fastest run's peak lay between two nodes, so a timing point was too near its signal",
}


@pytest.mark.parametrize("seed", ONCE_FAILED)
def test_a_seed_that_once_failed_passes(seed, tmp_path):
    outcome = proof.attempt(seed, 100, tmp_path)
    assert (outcome.end, outcome.cause) == ("passed", "")
    assert outcome.train_runs["all"] >= 100


def test_a_slice_passes_and_goes_on_from_its_log(capsys, tmp_path, monkeypatch):
    command = ["--first", "9", "--log", str(tmp_path / "log.json"), "--networks"]
    assert proof.main([*command, "2", "--train-runs", "160"]) == 0
    tried, attempt = [], proof.attempt
    monkeypatch.setattr(proof, "attempt", lambda *a: tried.append(a[0]) or attempt(*a))
    capsys.readouterr()
    assert proof.main([*command, "3", "--train-runs", "240"]) == 0
    told = capsys.readouterr().out
    assert tried == [12]
    assert "seed 10: no order: train T0 cannot stop" in told
    assert ["passed", "3"] in [line.split() for line in told.splitlines()]
    for feature in ("time-only", "time-speed", "junction", "single track", "edge"):
        assert feature in told
    for brakes in ("constant", "stepped", "ETCS"):
        assert f"{brakes} brakes" in told
    monkeypatch.setattr(proof, "code_digest", lambda: "changed")
    with pytest.raises(SystemExit):
        proof.main([*command, "3", "--train-runs", "240"])
    assert "not for changed" in capsys.readouterr().err


def test_the_second_witness_sees_random_drivers_whom_no_signal_holds():
    """The orders are lost, and every train may be 200 s later."""
    line = proof.network(137)
    result = corridor.solve(line)
    envelopes = {
        name: replace(
            own, windows=tuple(replace(w, time_max=w.time_max + 200) for w in own.windows)
        )
        for name, own in result.envelopes.items()
    }
    outcome = proof.drive(137, replace(line, orders={}), replace(result, envelopes=envelopes), 60)
    assert outcome.end == "failed"
    assert outcome.cause.startswith("random run") and "are both at" in outcome.cause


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
