"""The studies of `corridor compare`, as independent trials."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from corridor.model.instance import Instance
from corridor.model.profile import Profile
from corridor.pipeline.preparing import prepare
from corridor.planning.workspace import Workspace
from corridor.runtime.parallel import Mapper
from corridor.studies.compare.baselines import BASELINES
from corridor.studies.compare.cases import of_both_kinds, with_lateness_weight, with_least_widths
from corridor.studies.compare.trials import Measured, Trial, run_trial

ENVELOPES = "envelopes"
STRATEGIES, CASES, TRADE_OFF, VARIANTS = "strategies", "cases", "trade_off", "variants"
KINDS, WIDTHS = "kinds", "widths"


@dataclass(frozen=True, eq=False)
class Comparison:
    instance: Instance
    studies: Mapping[str, Mapping[str, Measured]]
    """By study, then by the row's name. Studies that were not asked for are absent."""
    instances: Mapping[tuple[str, str], Instance] = field(default_factory=dict, kw_only=True)
    """That of each row, by study and name."""

    @property
    def envelopes(self) -> Measured:
        return self.studies[STRATEGIES][ENVELOPES]


def compare(
    instance: Instance,
    profile: Profile,
    *,
    cases: Mapping[str, Instance] | None = None,
    weights: Sequence[float] = (),
    least_widths: Sequence[float] = (),
    kinds: bool = False,
    variants: Mapping[str, Profile] | None = None,
    cache: Path | None = None,
    mapper: Mapper | None = None,
    progress: Callable[[str], None] = lambda _: None,
) -> Comparison:
    """The ways to drive; then `profile` on other `cases`, lateness `weights`, both `kinds` of
    envelope and `least_widths`; then `variants`.

    Without a `mapper`, trials run one after another, so that their solve times can be compared.
    Raises NoSolutionError for a plan that no way of driving can keep.
    """
    prepare(Workspace(), instance)
    ways: dict[str, str | Profile] = {name: name for name in BASELINES} | {ENVELOPES: profile}
    weighted = {f"{w:g}": with_lateness_weight(instance, w) for w in sorted(weights)}
    trials = {(STRATEGIES, name): Trial(instance, way, cache) for name, way in ways.items()}
    changed = {
        CASES: cases or {},
        TRADE_OFF: weighted,
        KINDS: of_both_kinds(instance) if kinds else {},
        WIDTHS: with_least_widths(instance, least_widths, kinds),
    }
    for study, instances in changed.items():
        trials |= {(study, name): Trial(one, profile, cache) for name, one in instances.items()}
    trials |= {(VARIANTS, name): Trial(instance, p, cache) for name, p in (variants or {}).items()}
    if mapper:
        progress(f"Running {len(trials)} trials")
        outcomes = mapper(run_trial, trials.values())
    else:
        outcomes = []
        for number, ((study, name), trial) in enumerate(trials.items(), 1):
            progress(f"Trial {number} of {len(trials)}: {study.replace('_', '-')}, {name}")
            outcomes.append(run_trial(trial))
    studies: dict[str, dict[str, Measured]] = {}
    for (study, name), measured in zip(trials, outcomes, strict=True):
        studies.setdefault(study, {})[name] = measured
    return Comparison(instance, studies, instances={k: t.instance for k, t in trials.items()})
