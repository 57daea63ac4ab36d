"""The manual is true: its examples run, its links lead somewhere, and its reference is current."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

import corridor
from corridor.cli.app import GROUPS, build_app
from corridor.model.profile import Profile
from corridor.model.settings import EtcsSettings, FormationSettings, LossSettings, Settings
from scripts import reference
from tests.conftest import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
INSTALLS = "python3 -m venv"
PLAIN_COMMAND = re.compile(r"^corridor ([^|&;<>$*\n]*)$", re.MULTILINE)
NUMBER = r"\d+(?:\.\d+)?"


def blocks(page, languages="sh|python"):
    pattern = rf"^```({languages})\n(.*?)^```"
    return re.findall(pattern, page.read_text(), re.MULTILINE | re.DOTALL)


def is_printed(line, output):
    """Whether the output has these words, and these numbers but for their rounding."""
    words = re.split(NUMBER, " ".join(line.split()))
    numbers = pytest.approx([float(number) for number in re.findall(NUMBER, line)], abs=1)
    found = re.finditer(f"({NUMBER})".join(map(re.escape, words)), " ".join(output.split()))
    return any([float(number) for number in one.groups()] == numbers for one in found)


def in_a_shell(code):
    done = subprocess.run(["bash", "-euc", code], capture_output=True, text=True)
    assert done.returncode == 0, f"{code}\n{done.stdout}\n{done.stderr}"
    return done.stdout


def in_this_process(code):
    """Only what needs a shell gets one: that saves starting Python for each command."""
    printed = ""
    for index, part in enumerate(PLAIN_COMMAND.split(code.replace("\\\n", " "))):
        if index % 2:
            arguments = shlex.split(part, comments=True)
            done = CliRunner().invoke(build_app(), arguments, catch_exceptions=False)
            assert done.exit_code == 0, f"{arguments}\n{done.output}"
            printed += done.output
        elif part.strip():
            printed += in_a_shell(part)
    return printed


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name
)
def test_the_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    printed = ""
    for language, code in blocks(page):
        if code.startswith(INSTALLS):
            continue
        if language == "python":
            exec(compile(code, page.name, "exec"), {})
        else:
            printed += (in_a_shell if page.name == "README.md" else in_this_process)(code)
    if page.name == "tutorial.md":
        shown = [line for _, text in blocks(page, "text") for line in text.splitlines() if line]
        assert shown and [line for line in shown if not is_printed(line, printed)] == [], printed


def test_the_checks_run_the_commands_that_install():
    installs = [
        code.strip() for page in PAGES for _, code in blocks(page) if code.startswith(INSTALLS)
    ]
    assert len(installs) == 2
    assert all(command in (ROOT / ".ci" / "run").read_text() for command in installs)


def test_links_lead_somewhere_and_the_readme_lists_every_page():
    links = {
        page: {
            (page.parent / to).resolve()
            for to in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text())
        }
        for page in PAGES
    }
    assert [to for own in links.values() for to in own if not to.exists()] == []
    assert {page.resolve() for page in PAGES[1:]} <= links[PAGES[0]]


@pytest.mark.parametrize("name", ["commands.md", "settings.md", "api.md"])
def test_the_reference_is_current(name):
    written = (ROOT / "docs" / name).read_text(encoding="utf-8")
    assert written == reference.pages()[name], "Run python scripts/reference.py"


def test_every_setting_option_and_public_name_is_explained():
    tables = [
        field.annotation for name, field in Settings.model_fields.items() if name != "formations"
    ]
    assert [
        name
        for model in (*tables, FormationSettings, LossSettings, EtcsSettings, Profile)
        for name in model.model_fields.keys() - reference.field_notes(model).keys()
    ] == []
    commands = typer.main.get_command(build_app()).commands
    assert [
        (name, given.name) for name in commands for given in commands[name].params if not given.help
    ] == []
    assert [name for name in corridor.__all__ if not getattr(corridor, name).__doc__] == []


def test_the_help_groups_the_commands_with_the_main_ones_first():
    shown = CliRunner().invoke(build_app(), ["--help"]).output
    listed = re.findall(r"^[│|] ([a-z]+) ", re.sub(r"\x1b\[[\d;]*m", "", shown), re.MULTILINE)
    assert listed[:3] == ["solve", "validate", "compare"]
    assert listed == [name for names in GROUPS.values() for name in names]
    assert all(heading in shown for heading in GROUPS)
