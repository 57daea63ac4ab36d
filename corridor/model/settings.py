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
    """A section is free `release_s` + `buffer_s` + `setup_s` after a train's tail has left it."""

    setup_s: float = Field(default=6.0, ge=0, le=3600)
    """The time to set a route and clear its signal."""
    release_s: float = Field(default=3.0, ge=0, le=3600)
    """The time to release a section behind a train."""
    buffer_s: float = Field(default=6.0, ge=0, le=3600)
    """A reserve between two trains."""
    sighting_s: float = Field(default=6.0, ge=0, le=120)
    """A driver reads a distant signal this long before it, at line speed."""
    system: Literal["lineside", "cab"] = "lineside"
    """With `cab`, distant signals in the infrastructure play no part."""
    rule: Literal["fixed-block", "moving-block"] = "fixed-block"
    """Whether signals keep the trains apart, or their braking distances alone."""
    moving_block_step_m: float = Field(default=50.0, ge=5)
    """Under moving block, track is released in pieces of this length."""

    @property
    def margin(self) -> float:
        """Seconds from a tail leaving a section until the section is free."""
        return self.release_s + self.buffer_s + self.setup_s


class Objective(Strict):
    energy_weight: float = Field(default=1.0, ge=1e-3, le=1e3)
    """The cost of one kWh."""
    lateness_weight: float = Field(default=5.0, ge=0, le=1e3)
    """The cost of one second late at a timed arrival."""
    caution_weight: float = Field(default=2.0, ge=0, le=1e3)
    """The price of each second by which a train sights a distant signal before it clears. It is
    not part of the reported cost."""

    def cost(self, energy_kwh: float, lateness_s: float) -> float:
        return self.energy_weight * energy_kwh + self.lateness_weight * lateness_s


class Driving(Strict):
    minimum_speed_kmh: float = Field(default=20.0, ge=1, le=200)
    """No train is advised to run slower, except near a stop or where it cannot be faster."""
    untimed_supplement_percent: float = Field(default=10.0, ge=0, le=1000)
    """Added to the flat-out running time of a train whose end has no timed arrival."""


class Physics(Strict):
    mass_model: Literal["band", "point", "uneven"] = "band"
    """The mass lies evenly along the train, all at its head, or as its vehicles weigh."""
    gravity_ms2: float = Field(default=9.81, ge=9, le=11)
    """The acceleration of gravity."""
    head_wind_kmh: float = Field(default=0.0, ge=0, le=200)
    """A steady wind against every train."""
    adhesion_factor: float = Field(default=1.0, gt=0, le=2)
    """Scales the adhesion of a dry rail, for trains with an adhesive mass."""
    tunnel_factor: float = Field(default=1.5, ge=1, le=10)
    """Air resistance in a tunnel over that in the open, for tunnels that a file gives none for."""
    limits_hold_for: Literal["train", "head"] = "train"
    """A speed limit holds until the whole train has passed it, or only for the head."""


class Windows(Strict):
    kind: Literal["time-speed", "time-only"] = "time-speed"
    """`time-only` envelopes are conflict-free at any speed that a train can have."""
    places: Literal["few", "sections"] = "few"
    """`sections` gives a window at every section's entry."""
    least_width_s: float = Field(default=0.0, ge=0, le=600)
    """No window is narrower. This costs energy and time where trains are close."""
    lateness_tolerance_s: float = Field(default=10.0, ge=0, le=3600)
    """How much later than due a window at a stop may end. A train that is planned to be late
    gets this on top."""
    speed_margin_kmh: float = Field(default=15.0, ge=0, le=200)
    """The most by which a speed window reaches above or below the optimal speed."""


class Verification(Strict):
    random_runs: int = Field(default=0, ge=0, le=1_000_000)
    """The number of simulations with random drivers; `--random-runs` overrides it."""
    seed: int = Field(default=0, ge=0)
    """The seed of those drivers."""


class Live(Strict):
    """What a planner with a clock allows for in the reports of trains."""

    position_error_m: float = Field(default=25.0, ge=0, le=500)
    """By how much a reported position may be off."""
    speed_error_kmh: float = Field(default=4.0, ge=0, le=50)
    """By how much a reported speed may be off."""
    silent_after_s: float = Field(default=120.0, gt=0, le=86_400)
    """A train under way that has not reported for so long is flagged."""
    horizon_s: float = Field(default=7200.0, ge=60, le=1e7)
    """Trains that start more than this after now are not solved yet."""


class Time(Strict):
    zone: str = ""
    """The time zone of the timetable, such as Europe/Oslo. By default it is Central European
    time for a plan in MEZ, MESZ, CET or CEST, and else the plan's offset from UTC."""
    day: datetime.date | None = None
    """The day of the timetable, where no plan, state or `--date` gives one."""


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
    """With `[formations.ID.etcs]`, a formation runs under ETCS Level 2. The names in brackets
    are those of SUBSET-026. Decelerations and factors are one number, or rows of km/h and a
    value.

    Of coupled formations, the least favourable value holds. One without ETCS data then counts
    with its service deceleration for the emergency brake too.
    """

    emergency_ms2: _Decelerations
    """The deceleration of the emergency brake (A_brake_emergency)."""
    service_ms2: _Decelerations
    """The deceleration of the full service brake (A_brake_service)."""
    normal_service_ms2: _Decelerations | None = None
    """Gives the train a guidance curve (A_brake_normal_service)."""
    k_dry: _Shares | None = None
    """The share of the emergency deceleration that is sure on dry rails (Kdry_rst); else 1."""
    k_wet: _Shares | None = None
    """The share of that which is left on wet rails (Kwet_rst); else 1."""
    kn_uphill_ms2: _GradientFactors | None = None
    """Corrects the normal deceleration on a climb (Kn+); else 0."""
    kn_downhill_ms2: _GradientFactors | None = None
    """Corrects it on a fall (Kn−); else 0."""
    traction_cut_off_s: _Delay | None = None
    """The time to cut off traction (T_traction_cut_off); else 1."""
    emergency_build_up_s: _Delay | None = None
    """The time to build up the emergency brake (T_be); else 2.5."""
    service_build_up_s: _Delay | None = None
    """The time to build up the service brake (T_bs1); else 2."""
    service_build_up_2_s: _Delay | None = None
    """The same, before the emergency brake intervenes (T_bs2); else 2."""
    release_speed_kmh: float | None = Field(default=None, ge=5, le=100)
    """Up to this speed the train may draw up to a signal at danger; else 40."""
    overlap_m: float | None = Field(default=None, ge=0, le=2000)
    """From each end of authority to its supervised location; else 0."""


class LossSettings(Strict):
    """`[formations.ID.traction_losses]` and `[formations.ID.regenerative_losses]` each have
    either `efficiency` or `loss_kw`. Values between the points are interpolated. What a
    traction table loses at no force is lost whenever the train moves."""

    speeds_kmh: tuple[_Speed, ...]
    """The speed of each row."""
    forces_kn: tuple[_Force, ...] = (0.0,)
    """The whole formation's force at the wheel, for each column. Leave it out if only the speed
    matters."""
    efficiency: tuple[tuple[float, ...], ...] | None = None
    """A row for each speed, with an efficiency for each force."""
    loss_kw: tuple[tuple[Annotated[float, Field(le=1e5)], ...], ...] | None = None
    """A row for each speed, with the lost power for each force."""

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
    """`[formations.ID]` adds to or replaces what the rolling stock says of a formation. It can
    also describe one on its own."""

    mass_t: float | None = Field(default=None, ge=1, le=1e5)
    """The mass, with the load."""
    length_m: float | None = Field(default=None, ge=1, le=1e4)
    """The length."""
    top_speed_kmh: float | None = Field(default=None, ge=1, le=1000)
    """The top speed."""
    rotation_factor: float | None = Field(default=None, ge=1, le=2)
    """The inertia with the rotating parts, over the mass."""
    deceleration_ms2: _Decelerations | None = None
    """The service deceleration: one number, or rows of km/h and m/s² that each hold from their
    speed upwards."""
    max_acceleration_ms2: float | None = Field(default=None, ge=0.01, le=5)
    """The greatest acceleration."""
    davis_n: tuple[NonNegativeFloat, NonNegativeFloat, NonNegativeFloat] | None = None
    """A, B and C of the running resistance A + Bv + Cv², in N with v in m/s."""
    effort_kn: _Curve | None = None
    """The tractive effort, as rows of km/h and kN."""
    power_kw: float | None = Field(default=None, ge=1, le=1e6)
    """The power that caps the tractive effort."""
    brake_kn: _Curve | None = None
    """The force of all brakes, as rows of km/h and kN."""
    regenerative_brake_kn: _Curve | None = None
    """The part of that force which feeds back, in the same form."""
    regenerative_power_kw: float | None = Field(default=None, ge=1, le=1e6)
    """The power that caps the regenerative brake."""
    traction_efficiency: float | None = Field(default=None, ge=0.05, le=1)
    """Work at the wheel over the energy drawn."""
    regenerative_efficiency: float | None = Field(default=None, ge=0, le=1)
    """Energy fed back over the work of the regenerative brake."""
    adhesive_mass_t: float | None = Field(default=None, ge=1, le=1e5)
    """The mass on driven axles. With it, adhesion limits the effort."""
    auxiliary_kw: float | None = Field(default=None, ge=0, le=1e4)
    """Drawn from departure to final arrival, dwell included."""
    electric: bool | None = None
    """Whether it needs catenary. If only the settings describe a formation and do not say, it
    also runs without, with a warning."""
    traction_losses: LossSettings | None = None
    """A table of losses, in place of `traction_efficiency`."""
    regenerative_losses: LossSettings | None = None
    """A table of losses, in place of `regenerative_efficiency`."""
    etcs: EtcsSettings | None = None
    """Brake data for ETCS."""

    @field_validator("traction_losses")
    @classmethod
    def _can_pull(cls, given: LossSettings | None) -> LossSettings | None:
        LossTable(given.loss_map() if given else None)
        return given


class Settings(Strict):
    """The settings of an instance, as its `corridor.toml` holds them. All are optional.

    An unknown key is refused, and one that has no effect on the instance gets a warning.
    """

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
