"""The scenarios of Unger (2001) and Blendinger et al. (2002), from FZR2D files.

Neither gives the lines in full, so they are synthetic around the published places. The published
results are orders of arrival and places of waiting; the times here are closed forms.
"""

import re

import numpy as np
import pytest

from corridor.formats.fzr.scenario import read_scenario
from corridor.model.errors import InputError, NoSolutionError
from corridor.simulation.simulator import DeadlockError, Simulator
from corridor.studies.waiting_time import sweep_waiting_time
from tests.simulation.fzr_files import (
    BLOCKED_AT_FIRST,
    following,
    path_file,
    statements,
    table,
    write_scenario,
)

both_spellings = pytest.mark.parametrize("spelling", [statements, table])


def simulator(start_file):
    scenario = read_scenario(start_file)
    return Simulator(scenario.instance, counters=scenario.counters)


def close(value):
    return pytest.approx(value, abs=0.05)


def mutual(pairs):
    """Entering the first block of a pair closes the second, and leaving it opens that again."""
    return [(cause, verb, block) for cause, block in pairs for verb in ("BLOCK", "UNBLOCK")]


class TestFollowing:
    """The slow train passes s at 20 + s / 20 seconds, and arrives after 940 s."""

    @both_spellings
    def test_the_follower_brakes_at_each_signal_until_the_block_ahead_is_left(
        self, tmp_path, spelling
    ):
        runs = simulator(following(tmp_path, spelling=spelling)).run().runs
        assert runs["slow"].final_arrival_s == close(940) and not runs["slow"].holds
        holds = runs["fast"].holds
        assert [hold.signal for hold in holds] == [3000, 6000, 9000, 12000, 15000]
        assert [hold.end for hold in holds] == close([320, 470, 620, 770, 940])
        assert holds[0].stopped and not holds[1].stopped

    def test_the_three_models_of_section_8_1_agree(self, tmp_path):
        behind = mutual((j, 9 + j) for j in range(2, 7))
        ahead = mutual((10 + j, j - 1) for j in range(2, 7))
        arrivals = [
            simulator(following(tmp_path, rules)).run().final_arrival_s
            for rules in (BLOCKED_AT_FIRST, behind + ahead, behind)
        ]
        assert arrivals[1:] == [close(arrivals[0])] * 2


class TestJunction:
    """The switch is at km 13.5, in safety blocks 5 and 15."""

    SIGNALS = (3000.0, 6000.0, 9000.0, 13000.0, 16000.0, 19000.0, 22000.0)
    SAFETY = mutual(pair for j in (5, 6, 7) for pair in ((j, 9 + j), (10 + j, j - 1)))
    PRIORITY = ((14, "INITIAL"), (4, "UNBLOCK", 14))

    def run(self, folder, starts, rules, spelling=statements):
        paths = {f"train {k + 1}": path_file(self.SIGNALS, 1 + 10 * k, starts[k]) for k in (0, 1)}
        return simulator(write_scenario(folder, paths, spelling(rules))).run()

    @both_spellings
    @pytest.mark.parametrize(
        ("starts", "priority", "first"),
        [((0, 90), (), 1), ((90, 0), (), 2), ((0, 90), PRIORITY, 1), ((90, 0), PRIORITY, 1)],
        ids=["test 1", "test 2", "test 3", "test 4"],
    )
    def test_the_four_tests_give_the_published_order(
        self, tmp_path, spelling, starts, priority, first
    ):
        rules = [*self.SAFETY, *priority]
        if priority:
            rules = [rule for rule in rules if rule[0] < 10 or rule[1] == "INITIAL"]
        simulation = self.run(tmp_path, starts, rules, spelling)
        arrivals = simulation.final_arrival_s
        assert min(arrivals, key=arrivals.get) == f"train {first}"
        assert arrivals[f"train {first}"] == close(starts[first - 1] + 60 + 22000 / 30)
        ahead, behind = (simulation.trajectories[f"train {k}"] for k in (first, 3 - first))
        signals = np.array(self.SIGNALS[3:])
        assert (behind.departure_from(signals[:-1]) >= ahead.arrival_at(signals[1:]) - 1e-6).all()
        assert not simulation.passed_at_danger

    def test_two_trains_that_close_each_others_signal_are_a_deadlock(self, tmp_path):
        rules = [*self.SAFETY, *self.PRIORITY]
        with pytest.raises(DeadlockError) as caught:
            self.run(tmp_path, (90, 0), rules)
        assert {(w.train, w.signal) for w in caught.value.ring} == {
            ("train 1", 13000),
            ("train 2", 13000),
        }

    def test_a_signal_closed_within_braking_distance_is_reported(self, tmp_path):
        (seen,) = self.run(tmp_path, (0, 80), [(6, "BLOCK", 14)]).passed_at_danger
        assert (seen.train, seen.signal, seen.waited_for) == ("train 2", 13000, "train 1")


def test_over_a_switch_train_2_waits_at_km_8_636_for_train_1_to_pass_km_22_212(tmp_path):
    """Unger 9.2, equations 9.1 to 9.3."""
    first = [*np.arange(1, 7) * 3200.0, 22212.0, 26000.0]
    paths = {
        "1": path_file(first, 1, kmh=100, slow=(19200.0, 22212.0, 60)),
        "2": path_file([3000.0, 6000.0, 8636.0, 12000.0, 30000.0], 11, kmh=100),
    }
    rules = table([(13, "INITIAL"), (7, "UNBLOCK", 13)])
    simulation = simulator(write_scenario(tmp_path, paths, rules)).run()
    (hold,) = simulation.holds
    assert (hold.train, hold.signal, hold.stopped) == ("2", 8636, True)
    fast, slow = 100 / 3.6, 60 / 3.6
    assert hold.end == close(fast + 19200 / fast + (fast - slow) ** 2 / fast + 3012 / slow)


@both_spellings
def test_at_the_passing_loop_each_train_waits_for_the_other(tmp_path, spelling):
    """Unger 9.4: signals A at km 8 of train 1 and D at km 12 of train 2."""
    paths = {
        "1": path_file([8000.0, 10000.0, 12000.0, 22000.0], 1),
        "2": path_file([10000.0, 12000.0, 22000.0], 11),
    }
    rules = [(1, "INITIAL"), (12, "INITIAL"), (11, "UNBLOCK", 1), (2, "UNBLOCK", 12)]
    at_a, at_d = simulator(write_scenario(tmp_path, paths, spelling(rules))).run().holds
    assert (at_a.train, at_a.signal, at_a.stopped) == ("1", 8000, True)
    assert (at_d.train, at_d.signal, at_d.waited_for) == ("2", 12000, "1")
    assert at_a.end == close(30 + 10000 / 30)
    assert at_d.end == close(at_a.end + 30 + 2000 / 30)


class TestWaitingTime:
    """Unger, chapter 10. Alone, the fast train needs 80 + 18,000 / 40 = 530 s."""

    @pytest.fixture
    def sweep(self, tmp_path):
        return sweep_waiting_time(simulator(following(tmp_path)))

    def test_the_best_wait_reaches_the_last_braking_curve_as_its_signal_clears(self, sweep):
        assert sweep.train == "fast"
        assert sweep.best.wait_s == close(940 - 60 - (40 + (15000 - 1600) / 40))
        assert sweep.best.running_time_s == close(530)
        assert sweep.best.acceleration_sum == pytest.approx(2 * 80 * 0.5**2, rel=0.01)
        assert sweep.best.energy_kwh == pytest.approx(200e3 * 40**2 / 2 / 3.6e6)

    def test_a_shorter_wait_gains_little_and_a_longer_one_only_delays(self, sweep):
        """A train released on its braking curve is up to v / 4b = 20 s ahead of the best."""
        best = sweep.best
        shorter = [point for point in sweep.points if point.wait_s < best.wait_s]
        longer = sweep.points[len(shorter) :]
        assert len(shorter) > 5 and len(longer) > 2
        assert [point.arrival_s for point in shorter[:3]] == close([shorter[0].arrival_s] * 3)
        for point in shorter:
            assert best.arrival_s - 20.05 <= point.arrival_s <= best.arrival_s + 0.05
            assert point.energy_kwh >= best.energy_kwh
            assert point.running_time_s > 530 and point.acceleration_sum > best.acceleration_sum
        for point in longer:
            assert point.arrival_s == close(60 + point.wait_s + 530)
            assert point.acceleration_sum == close(best.acceleration_sum)

    @pytest.mark.parametrize(("until", "step"), [(-1, None), (None, 0), (1e6, 1), (np.nan, 1)])
    def test_a_senseless_range_is_refused(self, tmp_path, until, step):
        with pytest.raises(InputError, match="step"):
            sweep_waiting_time(simulator(following(tmp_path)), None, until, step)


class TestFiles:
    def test_ungers_printed_files_run(self, shared, tmp_path):
        """His second path is not printed; it is the first with block numbers five higher."""
        text = next((shared / "papers").glob("000_*")).read_text(encoding="utf-8")
        text = text[text.rindex("8.1.1 Globales") : text.rindex("8.1.4 Das Zugdaten")]
        listings = ["\n".join(part.split("```")[1::2]) for part in text.split("\n8.1.")]
        start, blocks, path = listings
        behind = re.sub(r"(?<= )[1-5](?= )", lambda block: str(int(block[0]) + 5), path)
        data = tmp_path / "data" / "hintereinander1"
        data.mkdir(parents=True)
        for name, content in (
            ("start", start),
            ("siblo-test", blocks),
            ("laufweg-vorn", path),
            ("laufweg-hinten", behind),
            ("11522-ice2", "400000\n1000 0 10.3\n0 400000\n70 300000\n"),
        ):
            (data / f"{name}.txt").write_text(content)
        ahead, follower = simulator(data / "start.txt").run().runs.values()
        assert ahead.calls[1].departure - ahead.calls[1].arrival == close(600)
        assert (follower.holds[0].signal, follower.holds[0].end) == (
            5000,
            close(ahead.calls[1].departure),
        )
        assert follower.trajectory.position[-1] == 17700

    def test_a_block_that_nothing_opens_is_no_hang(self, tmp_path):
        with pytest.raises(
            NoSolutionError, match=r"fast waits at 6000 m \(block 12\), and no train"
        ):
            simulator(following(tmp_path, [(12, "INITIAL")])).run()

    def test_each_blocking_needs_its_own_unblocking(self, tmp_path):
        rules = [(11, "INITIAL"), (11, "INITIAL"), (2, "UNBLOCK", 11), (4, "UNBLOCK", 11)]
        assert simulator(following(tmp_path, rules)).run().holds[0].end == close(620)

    @pytest.mark.parametrize(
        ("rules", "message"),
        [([(99, "INITIAL")], "blocks.txt:2: block 99 is on no train's path"), ([], "has no rules")],
    )
    def test_rules_without_effect_are_warned_of(self, tmp_path, rules, message):
        (warning,) = read_scenario(following(tmp_path, rules)).instance.warnings
        assert message in warning

    @pytest.mark.parametrize(
        ("name", "content", "message"),
        [
            ("blocks", "1 CLOSE 2", "blocks.txt:1: this is no line of a safety-block file"),
            ("blocks", "2\n1 0 0 0 S E", "blocks.txt:1: 2 safety blocks are announced, but 1"),
            ("blocks", "1\n1 0 1 0 S E", "blocks.txt:2: the row should go on with S and 1 blocks"),
            ("blocks", "2\n1 0 0 0 S E\n1 0 0 0 S E", "blocks.txt:3: block 1 has a second row"),
            ("start", "2\nA\npath1.txt\ntrain.txt\nblocks.txt", "start.txt:1: 2 trains are"),
            ("start", "1\nA\nlost.txt\ntrain.txt\nblocks.txt", "start.txt:3: there is no file"),
        ],
    )
    def test_faults_are_named_with_their_line(self, tmp_path, name, content, message):
        start = following(tmp_path)
        (tmp_path / f"{name}.txt").write_text(content)
        with pytest.raises(InputError, match=message):
            read_scenario(start)
