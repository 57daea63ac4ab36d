"""`corridor.compare`: the studies of one instance, or results side by side."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, overload

from corridor.formats.instance import load
from corridor.formats.profile import find_profile
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.pipeline.result import Result
from corridor.runtime.cluster import mapper_for
from corridor.studies.compare import comparison
from corridor.studies.compare.figures import REFERENCE, YARDSTICK
from corridor.studies.compare.outcome import Compared
from corridor.studies.side_by_side.entries import entry_of
from corridor.studies.side_by_side.view import SideBySide, check_trains, side_by_side

_File = str | os.PathLike[str]
_Solved = Result | _File
_Given = Instance | _File


@overload
def compare(first: Instance, /, **options: Any) -> Compared: ...
@overload
def compare(first: Result | list[Any] | Mapping[str, _Solved], /, **options: Any) -> SideBySide: ...
@overload
def compare(first: _Solved, second: _Solved, /, *more: _Solved, **options: Any) -> SideBySide: ...
@overload
def compare(*sources: _File, **options: Any) -> Compared | SideBySide: ...
def compare(  # type: ignore[misc]
    *sources: Any,
    instance: _Given | Sequence[_Given] | None = None,
    trains: Sequence[str] = (),
    costs: bool = False,
    cases: Mapping[str, Instance] | None = None,
    weights: Sequence[float] = (),
    least_widths: Sequence[float] = (),
    kinds: bool = False,
    variants: Sequence[_File] = (),
    profile: _File = "default",
    cache: _File | None = None,
    scheduler: str | None = None,
    progress: Callable[[str], None] | None = None,
) -> Compared | SideBySide:
    """Set results side by side, or measure what the envelopes of an instance save.

    Results, their folders or TPE files are given one by one, as a list, or as a mapping by name.
    TPE files need their `instance`, and so does `costs`, which works out the extra energy at each
    window's earliest and latest time. Give one instance for all, or one for each.

    An instance, or its folder, is driven in four ways. It is also solved for each of the other
    `cases`, lateness `weights`, `least_widths` [s] and profiles in `variants`, and with `kinds` for
    both kinds of envelope. `trains` narrows what is set side by side.
    """
    say, trains = progress or (lambda _: None), [trains] if isinstance(trains, str) else trains
    if len(sources) == 1 and is_instance(sources[0]):
        if instance is not None:
            raise InputError("this is an instance already", remedy="Give `instance` with results.")
        own = _loaded(sources[0])
        check_trains(trains, [t for one in (own, *(cases or {}).values()) for t in one.journeys])
        names = [REFERENCE, YARDSTICK, *variants] if variants else []
        chosen, others = find_profile(profile), {str(name): find_profile(name) for name in names}
        with mapper_for(scheduler) as mapper:
            found = comparison.compare(
                own,
                chosen,
                cases=cases,
                weights=weights,
                least_widths=least_widths,
                kinds=kinds,
                variants=others,
                cache=None if cache is None else Path(cache),
                mapper=mapper if scheduler else None,
                progress=say,
            )
            return Compared.of(found, trains, costs=costs, mapper=mapper, progress=say)
    if cases or weights or least_widths or kinds or variants or cache or profile != "default":
        raise InputError(
            "results are not solved again",
            remedy="Give an instance to compare cases, weights, widths, kinds or profiles.",
        )
    named = _named(sources)
    instances = _instances(instance, len(named), costs)
    entries = [entry_of(*one, own) for one, own in zip(named, instances, strict=True)]
    with mapper_for(scheduler) as mapper:
        return side_by_side(entries, trains, costs=costs, mapper=mapper, progress=say)


def is_instance(source: object) -> bool:
    """A folder that holds a plan and a result is taken as an instance."""
    if not isinstance(source, str | os.PathLike):
        return isinstance(source, Instance)
    solved = os.path.isfile(source) or os.path.isfile(Path(source, "tpe.xml"))
    return not solved or os.path.isfile(Path(source, "rttp.xml"))


def _loaded(instance: _Given) -> Instance:
    return instance if isinstance(instance, Instance) else load(instance)


def _named(sources: Sequence[Any]) -> list[tuple[str, _Solved]]:
    if len(sources) == 1 and isinstance(sources[0], Mapping):
        named = [(str(name), one) for name, one in sources[0].items()]
    else:
        if len(sources) == 1 and isinstance(sources[0], list | tuple):
            sources = sources[0]
        names = _short_names(sources)
        named = list(zip(names, sources, strict=True))
    if not named or not all(isinstance(one, Result | str | os.PathLike) for _, one in named):
        raise InputError(
            "only results, their folders and TPE files can be set side by side",
            remedy="Solve each instance first, or give the others as `cases`.",
        )
    return named


def _short_names(sources: Sequence[Any]) -> list[str]:
    """The last part of each path if that tells them apart, else the paths, else numbered."""
    for name in (lambda path: Path(os.path.abspath(path)).name, str):
        names = [
            name(one) if isinstance(one, str | os.PathLike) else f"result {k}"
            for k, one in enumerate(sources, 1)
        ]
        if len(set(names)) == len(names):
            return names
    return [f"{one} ({k})" for k, one in enumerate(names, 1)]


def _instances(
    given: _Given | Sequence[_Given] | None, count: int, costs: bool
) -> Sequence[Instance | None]:
    several = [given] if isinstance(given, Instance | str | os.PathLike) else list(given or ())
    if costs and not several:
        raise InputError("the costs of windows need the instance", remedy="Name it: --instance.")
    if len(several) not in (0, 1, count):
        raise InputError(
            f"there are {len(several)} instances for {count} results",
            remedy="Give one for all, or one for each in the same order.",
        )
    loaded: list[Instance | None] = [_loaded(one) for one in several]
    return loaded if len(loaded) == count else (loaded or [None]) * count
