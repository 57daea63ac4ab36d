"""Print each dependency of the product, extras included, pinned to its stated minimum."""

import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text())["project"]
extras = [own for name, own in project["optional-dependencies"].items() if name != "test"]
for requirement in (one for own in (project["dependencies"], *extras) for one in own):
    if not requirement.startswith(project["name"]):
        print(requirement.partition(",")[0].replace(">=", "=="))
