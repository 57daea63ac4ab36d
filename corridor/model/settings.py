"""The settings of `corridor.toml`. Names carry their units; unknown names are refused."""

from __future__ import annotations

import datetime
from typing import Annotated, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    NonNegativeFloat,
    TypeAdapter,
    WrapValidator,
    field_validator,
    model_validator,
)

from corridor.model.losses import LossMap, LossTable
from corridor.model.units import KMH


class Strict(BaseModel):
    """Frozen, finite, and without unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


class Signalling(Strict):
    setup_s: float = Field(default=6.0, ge=0, le=3600)
    release_s: float = Field(default=3.0, ge=0, le=3600)
    buffer_s: float = Field(default=6.0, ge=0, le=3600)
    sighting_s: float = Field(default=6.0, ge=0, le=120)
    system: Literal["lineside", "cab"] = "lineside"
    """With `cab`, distant signals in the infrastructure play no part."""
    rule: Literal["fixed-block", "moving-block"] = "fixed-block"
    moving_block_step_m: float = Field(default=50.0, ge=5)

    @property
    def margin(self) -> float:
        """Seconds from a tail leaving a section until the section is free."""
        return self.release_s + self.buffer_s + self.setup_s


class Objective(Strict):
    energy_weight: float = Field(default=1.0, ge=1e-3, le=1e3)
    """Cost of one kWh."""
    lateness_weight: float = Field(default=5.0, ge=0, le=1e3)
    """Cost of one second late at a timed arrival."""
    caution_weight: float = Field(default=2.0, ge=0, le=1e3)
    """Cost of each second by which a train sights a distant signal before it clears."""

    def cost(self, energy_kwh: float, lateness_s: float) -> float:
        return self.energy_weight * energy_kwh + self.lateness_weight * lateness_s


class Driving(Strict):
    minimum_speed_kmh: float = Field(default=20.0, ge=1, le=200)
    untimed_supplement_percent: float = Field(default=10.0, ge=0, le=1000)
    """Added to the flat-out running time of a train whose end has no timed arrival."""


class Physics(Strict):
    mass_model: Literal["band", "point", "uneven"] = "band"
    gravity_ms2: float = Field(default=9.81, ge=9, le=11)
    head_wind_kmh: float = Field(default=0.0, ge=0, le=200)
    adhesion_factor: float = Field(default=1.0, gt=0, le=2)
    """Scales the adhesion of a dry rail."""
    tunnel_factor: float = Field(default=1.5, ge=1, le=10)
    """Air resistance in a tunnel over that in the open, for tunnels that a file gives none for."""
    limits_hold_for: Literal["train", "head"] = "train"


class Windows(Strict):
    kind: Literal["time-speed", "time-only"] = "time-speed"
    """`time-only` envelopes are conflict-free at any speed that a train can have."""
    places: Literal["few", "sections"] = "few"
    """`sections` gives a window at every section's entry."""
    least_width_s: float = Field(default=0.0, ge=0, le=600)
    lateness_tolerance_s: float = Field(default=10.0, ge=0, le=3600)
    speed_margin_kmh: float = Field(default=15.0, ge=0, le=200)
    """The most by which a speed window reaches above or below the optimal speed."""


class Verification(Strict):
    random_runs: int = Field(default=0, ge=0, le=1_000_000)
    seed: int = Field(default=0, ge=0)


class Live(Strict):
    """What a planner with a clock allows for in the reports of trains."""

    position_error_m: float = Field(default=25.0, ge=0, le=500)
    speed_error_kmh: float = Field(default=4.0, ge=0, le=50)
    silent_after_s: float = Field(default=120.0, gt=0, le=86_400)
    """A train under way that has not reported for so long is flagged."""
    horizon_s: float = Field(default=7200.0, ge=60, le=1e7)
    """Trains that start more than this after now are not solved yet."""


class Time(Strict):
    zone: str = ""
    """The time zone of the timetable, such as Europe/Oslo; by default that of the plan."""
    day: datetime.date | None = None
    """The day of the timetable, where no plan, state or --date gives one."""


_Speed = Annotated[float, Field(ge=0, le=1000)]
_Force = Annotated[float, Field(ge=0, le=1e5)]
_Curve = Annotated[tuple[tuple[_Speed, _Force], ...], Field(min_length=1)]
_Rows = tuple[tuple[float, float], ...]


def _from_rest(rows: _Rows) -> _Rows:
    speeds = [speed for speed, _ in rows]
    if len(set(speeds)) < len(speeds):
        raise ValueError("Give each speed once")
    if 0 not in speeds:
        raise ValueError("Each row holds from its speed upwards, so add one for 0 km/h")
    return tuple(sorted(rows))


def _stepped(low: float, high: float) -> WrapValidator:
    """One number, or rows of km/h and a number. Errors speak only of the form that is given."""
    value = Annotated[float, Field(ge=low, le=high, allow_inf_nan=False)]
    one: TypeAdapter[float] = TypeAdapter(value)
    rows: TypeAdapter[_Rows] = TypeAdapter(
        Annotated[tuple[tuple[_Speed, value], ...], AfterValidator(_from_rest)]
    )

    def validate(given: object, _: object) -> float | _Rows:
        if not isinstance(given, list | tuple):
            return one.validate_python(given)
        if not all(isinstance(row, list | tuple) and len(row) == 2 for row in given):
            raise ValueError("Give one number, or rows of km/h and a value: [[0, 0.8], [100, 0.6]]")
        return rows.validate_python(given)

    return WrapValidator(validate)


_Decelerations = Annotated[float | _Rows, _stepped(0.01, 5)]
_Shares = Annotated[float | _Rows, _stepped(0.01, 1)]
_GradientFactors = Annotated[float | _Rows, _stepped(0, 20)]
_Delay = Annotated[float, Field(ge=0, le=60)]


class EtcsSettings(Strict):
    """The fields of `EtcsBrakes`, which has the defaults. Rows are km/h and a value."""

    emergency_ms2: _Decelerations
    service_ms2: _Decelerations
    normal_service_ms2: _Decelerations | None = None
    k_dry: _Shares | None = None
    k_wet: _Shares | None = None
    kn_uphill_ms2: _GradientFactors | None = None
    kn_downhill_ms2: _GradientFactors | None = None
    traction_cut_off_s: _Delay | None = None
    emergency_build_up_s: _Delay | None = None
    service_build_up_s: _Delay | None = None
    service_build_up_2_s: _Delay | None = None
    release_speed_kmh: float | None = Field(default=None, ge=5, le=100)
    overlap_m: float | None = Field(default=None, ge=0, le=2000)


class LossSettings(Strict):
    """Efficiency or lost power, with a row for each speed and in it a value for each force."""

    speeds_kmh: tuple[_Speed, ...]
    forces_kn: tuple[_Force, ...] = (0.0,)
    efficiency: tuple[tuple[float, ...], ...] | None = None
    loss_kw: tuple[tuple[Annotated[float, Field(le=1e5)], ...], ...] | None = None

    @field_validator("efficiency", "loss_kw", mode="before")
    @classmethod
    def _number_as_row(cls, rows: object) -> object:
        if not isinstance(rows, list | tuple):
            return rows
        return [row if isinstance(row, list | tuple) else [row] for row in rows]

    @model_validator(mode="after")
    def _is_a_grid(self) -> Self:
        if (self.efficiency is None) == (self.loss_kw is None):
            raise ValueError("Give either efficiency or loss_kw")
        self.loss_map()
        return self

    def loss_map(self) -> LossMap:
        watts = tuple(tuple(1e3 * kw for kw in row) for row in self.loss_kw or ())
        return LossMap(
            tuple(KMH * kmh for kmh in self.speeds_kmh),
            tuple(1e3 * kn for kn in self.forces_kn),
            self.efficiency or watts,
            is_efficiency=self.efficiency is not None,
        )


class FormationSettings(Strict):
    """Adds to, or replaces, what railML says of a formation. Curves are rows of km/h and kN."""

    mass_t: float | None = Field(default=None, ge=1, le=1e5)
    length_m: float | None = Field(default=None, ge=1, le=1e4)
    top_speed_kmh: float | None = Field(default=None, ge=1, le=1000)
    rotation_factor: float | None = Field(default=None, ge=1, le=2)
    deceleration_ms2: _Decelerations | None = None
    """One number, or rows of km/h and m/s² that each hold from their speed upwards."""
    max_acceleration_ms2: float | None = Field(default=None, ge=0.01, le=5)
    davis_n: tuple[NonNegativeFloat, NonNegativeFloat, NonNegativeFloat] | None = None
    """In N, N/(m/s) and N/(m/s)²."""
    effort_kn: _Curve | None = None
    power_kw: float | None = Field(default=None, ge=1, le=1e6)
    brake_kn: _Curve | None = None
    regenerative_brake_kn: _Curve | None = None
    regenerative_power_kw: float | None = Field(default=None, ge=1, le=1e6)
    traction_efficiency: float | None = Field(default=None, ge=0.05, le=1)
    regenerative_efficiency: float | None = Field(default=None, ge=0, le=1)
    adhesive_mass_t: float | None = Field(default=None, ge=1, le=1e5)
    auxiliary_kw: float | None = Field(default=None, ge=0, le=1e4)
    electric: bool | None = None
    """False for a formation that needs no catenary."""
    traction_losses: LossSettings | None = None
    regenerative_losses: LossSettings | None = None
    etcs: EtcsSettings | None = None

    @field_validator("traction_losses")
    @classmethod
    def _can_pull(cls, given: LossSettings | None) -> LossSettings | None:
        LossTable(given.loss_map() if given else None)
        return given


class Settings(Strict):
    """All settings of an instance; `docs/settings.md` explains each."""

    signalling: Signalling = Signalling()
    objective: Objective = Objective()
    driving: Driving = Driving()
    physics: Physics = Physics()
    windows: Windows = Windows()
    verification: Verification = Verification()
    live: Live = Live()
    time: Time = Time()
    formations: dict[str, FormationSettings] = {}

    def __hash__(self) -> int:
        return hash(self.model_dump_json())
