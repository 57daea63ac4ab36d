"""What a program may rely on: public names with their arguments, flags, routes and settings.

    python tests/released/surface.py > tests/released/surface.txt

records it. Do that only for a release: the file is what later versions must still offer.
"""

import dataclasses
import inspect
import tempfile

import typer
from pydantic import BaseModel

import corridor
from corridor.cli.app import build_app
from corridor.model.profile import Profile
from corridor.service.app import create_app


def arguments(name, function):
    for k, one in enumerate(inspect.signature(function).parameters.values()):
        place = "" if one.kind == one.KEYWORD_ONLY else f"{k}: "
        yield f"{name}({place}{one.name}{'' if one.default is one.empty else '='})"


def api():
    for name in corridor.__all__:
        thing = getattr(corridor, name)
        yield name
        if not issubclass(thing if inspect.isclass(thing) else int, BaseModel):
            yield from arguments(name, thing)
        if dataclasses.is_dataclass(thing):
            yield from (f"{name}.{field.name}" for field in dataclasses.fields(thing))
        own = [c for c in getattr(thing, "__mro__", ()) if c.__module__.startswith("corridor")]
        for member, value in (item for one in own for item in vars(one).items()):
            if not member.startswith(("_", "model_")):
                yield f"{name}.{member}"
                if inspect.isfunction(value) or isinstance(value, classmethod):
                    yield from arguments(f"{name}.{member}", getattr(thing, member))


def keys(prefix, model):
    for name, field in model.model_fields.items():
        yield f"{prefix}.{name}"
        for inner in (field.annotation, *getattr(field.annotation, "__args__", ())):
            if inspect.isclass(inner) and issubclass(inner, BaseModel):
                yield from keys(f"{prefix}.{name}", inner)


def flags():
    for name, command in typer.main.get_command(build_app()).commands.items():
        for parameter in command.params:
            for flag in (*parameter.opts, *parameter.secondary_opts):
                yield f"corridor {name} {flag if flag.startswith('-') else 'ARGUMENT'}"


def routes():
    with tempfile.TemporaryDirectory() as folder:
        corridor.write_example("tiny", f"{folder}/tiny")
        planner = corridor.Planner(f"{folder}/tiny")
    planner.replan()
    paths = create_app(planner, None, 1000, None).openapi()["paths"]
    for path, methods in paths.items():
        for method, operation in methods.items():
            yield f"{method.upper()} {path}"
            yield from (
                f"{method.upper()} {path}?{p['name']}" for p in operation.get("parameters", ())
            )


def surface():
    settings = *keys("settings", corridor.Settings), *keys("profile", Profile)
    return sorted({*api(), *settings, *flags(), *routes()})


if __name__ == "__main__":
    print("\n".join(surface()))
