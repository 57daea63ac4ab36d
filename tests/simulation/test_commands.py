"""`corridor simulate` and `corridor sweep`, with the hard cases of traffic."""

import csv
import json
import re
import sys
from types import SimpleNamespace

import pytest

import corridor
from corridor.cli.app import main
from tests.checker import check
from tests.simulation.branch_line import EASTBOUND, NON_STOP, WESTBOUND, Train, write_instance
from tests.simulation.fzr_files import following

MEET = dict.fromkeys(("P2", "B", "E"), ("Down", "Up"))
"""The orders under which Up and Down cross in the loop."""


@pytest.fixture
def command(monkeypatch, capsys):
    """The command's entry point in this process, which spares a start-up for each case."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["corridor", *map(str, arguments)])
        with pytest.raises(SystemExit) as left:
            main()
        out, err = capsys.readouterr()
        data = json.loads(out) if "--json" in arguments else None
        return SimpleNamespace(status=left.value.code, out=out, err=err, data=data)

    return run


def close(seconds):
    return pytest.approx(seconds, abs=0.05)


def crossing(folder, length=100, **more):
    return write_instance(
        folder, {"Up": Train(EASTBOUND), "Down": Train(WESTBOUND)}, MEET, length, **more
    )


@pytest.mark.parametrize("name", ["single-track", "main-line", "munich-trunk"])
def test_flat_out_agrees_with_the_facts_and_the_checker(command, shared, tmp_path, name):
    folder = shared / "instances" / name
    done = command("simulate", folder, "--out", tmp_path, "--json")
    facts = json.loads((folder / "facts.json").read_text())["flat_out"]
    assert done.status == 0
    assert done.data["final_arrival_s"] == pytest.approx(facts["final_arrival_s"], abs=2)
    assert done.data == json.loads((tmp_path / "summary.json").read_text())
    faults, figures = check(shared, folder, tmp_path, "--runs-only")
    assert faults == []
    assert done.data["energy_kwh"] == pytest.approx(figures["energy_kwh"], rel=1e-3)
    assert done.data["lateness_s"] == pytest.approx(figures["lateness_s"], abs=0.1)


@pytest.mark.parametrize("name", ["single-track", "main-line", "munich-trunk"])
def test_first_come_first_served_gets_through_under_moving_block(command, shared, name):
    folder = shared / "instances" / name
    done = command("simulate", folder, "--order", "fcfs", "--signalling", "moving-block", "--json")
    assert (done.status, done.data["passed_at_danger"]) == (0, [])


def test_the_process_writes_a_page_and_prints_only_json(cli, tmp_path):
    page = tmp_path / "page.html"
    done = cli("simulate", crossing(tmp_path / "line"), "--html", page, "--json")
    assert done.returncode == 0
    assert set(json.loads(done.stdout)["final_arrival_s"]) == {"Up", "Down"}
    assert "All trains arrived" in page.read_text(encoding="utf-8")


class TestHardCases:
    def five_minutes(self, folder, start, departure):
        """Up runs 2,300 m and 3,000 m, and dwells 3⅓ s between."""
        dwell = '<stopDescription><stopTimes minimalTime="PT3.333S"/></stopDescription>'
        calls = [("West", f'departure="{departure}"', ""), ("Middle", "", dwell), ("East", "", "")]
        return write_instance(folder, {"Up": Train(EASTBOUND, start, calls)})

    def test_past_midnight_it_is_the_next_day(self, command, tmp_path):
        self.five_minutes(tmp_path, "2026-01-12 23:58:00.0 MEZ", "23:58:00")
        assert re.search(r"Up +23:58:00 +00:03:00\+1d", command("simulate", tmp_path).out)
        assert command("simulate", tmp_path, "--json").data["final_arrival_s"]["Up"] == close(86580)

    def test_durations_stay_true_across_the_change_to_summer_time(self, command, tmp_path):
        self.five_minutes(tmp_path, "2026-03-29 01:58:00.0 MEZ", "01:58:00")
        assert re.search(r"Up +01:58:00 +03:03:00", command("simulate", tmp_path).out)
        assert command("simulate", tmp_path, "--json").data["final_arrival_s"]["Up"] == close(7380)

    @pytest.mark.parametrize("order", ["fixed", "fcfs"])
    @pytest.mark.parametrize("rule", ["fixed-block", "moving-block"])
    def test_a_train_that_reverses_does_not_conflict_with_itself(
        self, command, tmp_path, order, rule
    ):
        """At East the new head is 100 m nearer to West, which it then runs 5,860 m to."""
        calls = [("West", "", ""), ("East", 'departure="00:10:00"', ""), ("West", "", "")]
        write_instance(tmp_path, {"Shuttle": Train(EASTBOUND + WESTBOUND[1:], calls=calls)})
        done = command("simulate", tmp_path, "--order", order, "--signalling", rule, "--json")
        assert (done.status, done.data["holds"]) == (0, [])
        assert done.data["trains"]["Shuttle"]["calls"][1]["arrival_s"] == close(NON_STOP)
        assert done.data["final_arrival_s"]["Shuttle"] == close(600 + 60 + 5860 / 30)

    def test_a_reversing_train_keeps_the_terminus_until_it_has_left(self, command, tmp_path):
        calls = [("West", "", ""), ("East", 'departure="00:10:00"', ""), ("West", "", "")]
        shuttle = Train(EASTBOUND + WESTBOUND[1:], calls=calls)
        write_instance(tmp_path, {"Shuttle": shuttle, "Up": Train(EASTBOUND, "100")})
        done = command("simulate", tmp_path, "--order", "fcfs", "--json")
        last = done.data["holds"][-1]
        assert (last["train"], last["signal"], last["waited_for"]) == ("Up", 2320, "Shuttle")
        assert last["end"] == close(600 + 30 + (5880 - 3000 + 100) / 30 + 15)

    def test_the_same_train_twice_at_the_same_time_is_a_conflict(self, command, tmp_path):
        write_instance(tmp_path, {"Up": Train(EASTBOUND), "Twin": Train(EASTBOUND)})
        hold = command("simulate", tmp_path, "--json").data["holds"][0]
        assert (hold["train"], hold["signal"], hold["waited_for"]) == ("Twin", 0, "Up")
        states = "".join(f"{train},0,main,1000,60\n" for train in ("Up", "Twin"))
        (tmp_path / "state.csv").write_text(f"train,time,track,position_m,speed_kmh\n{states}")
        done = command("simulate", tmp_path)
        assert done.status == 1
        assert "trains Up and Twin are both on section A at their start" in done.err

    def test_two_600_m_trains_at_a_500_m_loop_are_a_deadlock(self, command, tmp_path):
        assert command("simulate", crossing(tmp_path, 480)).status == 0
        done = command("simulate", crossing(tmp_path, 600), "--out", tmp_path / "out", "--json")
        assert done.status == 1 and "deadlock" in done.err and not (tmp_path / "out").exists()
        ring = {(w["train"], w["section"], w["waits_for"]) for w in done.data["deadlock"]}
        assert ring == {("Up", "P2", "Down"), ("Down", "P1", "Up")}

    def test_first_come_first_served_names_that_deadlock_and_avoids_it(self, command, tmp_path):
        done = command("simulate", crossing(tmp_path, 600), "--order", "fcfs", "--json")
        assert done.status == 0 and "to avoid this deadlock: Up waits" in done.err
        assert len(done.data["deadlocks_avoided"]) == 1

    def test_orders_that_wait_in_a_ring_are_a_deadlock_with_the_ring(self, command, tmp_path):
        trains = {name: Train(EASTBOUND) for name in "XYZ"}
        write_instance(tmp_path, trains, {"B": ("Z", "X", "Y")})
        done = command("simulate", tmp_path)
        assert done.status == 1
        assert (
            "deadlock: X waits at 2320 m for Z (B); Z waits at 20 m for Y (A); "
            "Y waits at 1720 m for X (M)."
        ) in done.err

    def test_the_shared_faulty_plan_is_a_deadlock(self, command, shared):
        folder = shared / "instances" / "single-track"
        plan = next((folder / "faulty-plans").glob("*deadlock*"))
        done = command("simulate", folder, "--rttp", plan, "--json")
        assert done.status == 1 and len(done.data["deadlock"]) >= 2

    def test_displayed_times_and_dwell_agree(self, command, tmp_path):
        """It arrives at 9:12:35.4 and departs at 9:19:24.6, which is 6:49.2 later."""
        calls = [("West", "", ""), ("Middle", 'departure="09:19:24.6"', ""), ("East", "", "")]
        write_instance(tmp_path, {"Up": Train(EASTBOUND, f"{33155.4 - 60 - 2300 / 30:.3f}", calls)})
        out = command("simulate", tmp_path, "--details").out
        assert re.search(r"Middle +09:12:35 +09:19:25 +6:50", out)


class TestOptions:
    def test_a_connection_passes_a_delay_on(self, command, tmp_path):
        link = '<connection trainRef="Down" connOperation="IsWaitingFor" minConnTime="PT2M"/>'
        waits = ("Middle", "", f"<connections>{link}</connections>")
        up = Train(EASTBOUND, calls=[("West", "", ""), waits, ("East", "", "")])
        down = Train(WESTBOUND, calls=[(ocp, "", "") for ocp in ("East", "Middle", "West")])
        write_instance(tmp_path, {"Up": up, "Down": down}, MEET)
        done = command(
            "simulate", tmp_path, "--delay", "Down=90", "--delay", "Down@Middle=7", "--json"
        )
        own, feeder = (done.data["trains"][train]["calls"][1] for train in ("Up", "Down"))
        assert feeder["arrival_s"] == close(90 + 60 + 2800 / 30)
        assert feeder["departure_s"] == close(feeder["arrival_s"] + 7)
        assert own["departure_s"] == close(feeder["arrival_s"] + 120)

    @pytest.mark.parametrize(
        ("options", "message"),
        [
            (("--delay", "Up"), "cannot read --delay Up"),
            (("--delay", "Up=soon"), "cannot read --delay"),
            (("--delay", "Left=5"), "The trains are: Up, Down"),
            (("--delay", "Up@Moon=5"), "Its departures are: West"),
        ],
    )
    def test_bad_options_are_refused(self, command, tmp_path, options, message):
        done = command("simulate", crossing(tmp_path), *options)
        assert done.status == 2 and message in done.err

    def test_one_file_of_an_instance_is_refused(self, command, tmp_path):
        done = command("simulate", crossing(tmp_path) / "rttp.xml")
        assert done.status == 2 and "Name the folder" in done.err

    def test_an_fzr2d_start_file_runs_but_takes_no_order(self, command, tmp_path):
        start = following(tmp_path)
        done = command("simulate", start, "--html", tmp_path / "page.html", "--json")
        assert done.data["final_arrival_s"]["slow"] == close(940)
        assert command("simulate", start, "--order", "fcfs").status == 2

    def test_the_sweep_writes_what_it_prints(self, command, tmp_path):
        table = tmp_path / "waits.csv"
        options = following(tmp_path), "--until", 600, "--step", 200
        points = command("sweep", *options, "--csv", table, "--json").data["points"]
        rows = list(csv.DictReader(table.read_text().splitlines()))
        assert [{key: float(cell) for key, cell in row.items()} for row in rows] == points
        assert [point["wait_s"] for point in points] == [0, 200, 400, 600]
        assert "Best wait: 505.0 s" in command("sweep", *options).out

    def test_the_best_wait_outlasts_the_release_time(self, command, tmp_path):
        """Down may start 15 s after Up has arrived on its track."""
        write_instance(tmp_path, {"Up": Train(EASTBOUND), "Down": Train(WESTBOUND)})
        found = command("sweep", tmp_path, "--json").data
        assert (found["train"], found["best"]["wait_s"]) == ("Down", close(NON_STOP + 15))


@pytest.mark.parametrize("method", ["surrogate", "direct"])
def test_solve_keeps_a_headway_that_only_moving_block_allows(tmp_path, method):
    def lateness(rule):
        trains = {}
        for name, start, due in (("First", 0, "00:04:05"), ("Second", 60, "00:05:30")):
            calls = [("West", "", ""), ("East", f'arrival="{due}"', "")]
            trains[name] = Train(EASTBOUND, str(start), calls)
        folder = write_instance(tmp_path / rule, trains, settings=f'[signalling]\nrule = "{rule}"')
        result = corridor.solve(corridor.load(folder), method=method)
        assert result.verified
        return result.lateness_s

    assert lateness("moving-block") == 0 < lateness("fixed-block")
