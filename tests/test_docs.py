"""The manual is true: its examples run, its links lead somewhere, and it names every setting."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

import corridor
from corridor.cli.app import build_app
from corridor.model.profile import Profile
from corridor.model.settings import FormationSettings, Settings
from tests.conftest import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
INSTALLS = "python3 -m venv"


def blocks(page):
    return re.findall(r"^```(sh|python)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


def plain_commands(code):
    """The arguments of each line, if none needs a shell: that saves starting a process for each."""
    lines = code.replace("\\\n", " ").splitlines()
    if all(line.startswith("corridor ") and not re.search(r"[|&;<>$*]", line) for line in lines):
        return [shlex.split(line, comments=True)[1:] for line in lines]
    return None


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name
)
def test_the_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    for language, code in blocks(page):
        if code.startswith(INSTALLS):
            continue
        if language == "python":
            exec(compile(code, page.name, "exec"), {})
        elif page.name != "README.md" and (commands := plain_commands(code)):
            for arguments in commands:
                done = CliRunner().invoke(build_app(), arguments, catch_exceptions=False)
                assert done.exit_code == 0, f"{arguments}\n{done.output}"
        else:
            done = subprocess.run(["bash", "-euc", code], capture_output=True, text=True)
            assert done.returncode == 0, f"{code}\n{done.stdout}\n{done.stderr}"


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


def test_every_setting_and_every_public_name_is_explained():
    text = "".join(page.read_text() for page in PAGES)
    groups = [
        field.annotation for name, field in Settings.model_fields.items() if name != "formations"
    ]
    names = [name for model in (*groups, FormationSettings, Profile) for name in model.model_fields]
    assert [
        name for name in (*names, *corridor.__all__) if not re.search(rf"`[\w.]*\b{name}\b", text)
    ] == []
    assert all(getattr(corridor, name) for name in corridor.__all__)
