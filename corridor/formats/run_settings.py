"""What `[formations.ID]` in a file of settings adds to the calculator's train."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from corridor.formats.text import quote
from corridor.formats.toml import read_toml, setting_source
from corridor.model.errors import InputError, Source, nearest
from corridor.model.formation import Formation
from corridor.model.losses import LossTable
from corridor.model.settings import FormationSettings, Settings
from corridor.model.train import TrainType

_FOR_ANY_FORMAT = (
    "deceleration_ms2",
    "etcs",
    "auxiliary_kw",
    "traction_efficiency",
    "regenerative_efficiency",
    "traction_losses",
    "regenerative_losses",
)


def formation_settings(path: Path, name: str, warnings: list[str]) -> FormationSettings:
    """The table of one train. Raises InputError if the file has none."""
    settings = read_toml(path, Settings, warnings)
    if name not in settings.formations:
        raise InputError(
            f"the file says nothing of train {quote(name)}",
            Source(str(path)),
            f'{nearest(name, settings.formations)}Put its data under [formations."{name}"].',
        )
    if settings.physics.model_fields_set:
        warnings.append(
            f"{setting_source(path, 'physics')}: [physics] holds only for a whole instance; "
            "options such as --mass-model set it here"
        )
    return settings.formations[name]


def with_settings(train: TrainType, path: Path, warnings: list[str]) -> TrainType:
    """A train that is not from railML, with the brakes and losses of its table."""
    given = formation_settings(path, train.name, warnings)
    if others := sorted(given.model_fields_set - set(_FOR_ANY_FORMAT)):
        raise InputError(
            f"{others[0]} can only be set for a railML formation",
            setting_source(path, "formations", train.name, others[0]),
            f"Change it in the train's own file. Known here: {', '.join(_FOR_ANY_FORMAT)}.",
        )
    new = Formation(
        train.name,
        decelerations=train.decelerations,
        traction_efficiency=train.traction_efficiency,
        regenerative_efficiency=train.regenerative_efficiency,
    ).with_settings(given)
    steps, maps = new.decelerations or (), (new.traction_losses, new.regenerative_losses)
    regenerates = new.regenerative_losses or given.regenerative_efficiency
    if regenerates and train.regenerative_brake and not train.regenerative_brake.table[0][1]:
        warnings.append(f"{path}: train {train.name} has no regenerative brake to feed back with")
    return replace(
        train,
        deceleration=steps[0][1],
        deceleration_steps=steps[1:],
        etcs=new.etcs,
        auxiliary_power=new.auxiliary_power or 0.0,
        traction_efficiency=new.traction_efficiency or 1.0,
        regenerative_efficiency=new.regenerative_efficiency or 0.0,
        losses=LossTable(*maps) if any(maps) else None,
    )
