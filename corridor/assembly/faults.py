"""What can be wrong with one train of a plan."""

from __future__ import annotations

from corridor.model.errors import InputError, NoSolutionError, Source


class PlanError(InputError):
    """A fault that names its trains and section; `kind` is its name as a finding."""

    kind = "plan"

    def __init__(
        self,
        cause: str,
        source: Source | None = None,
        remedy: str = "",
        trains: tuple[str, ...] = (),
        section: str = "",
    ) -> None:
        super().__init__(cause, source, remedy)
        self.trains, self.section = trains, section


class BrokenRouteError(PlanError):
    kind = "broken-route"


class MissingStopError(PlanError):
    kind = "missing-stop"


class UnknownTrainError(PlanError):
    kind = "unknown-train"


class UnknownSectionError(PlanError):
    kind = "unknown-section"


class BadStateError(PlanError):
    kind = "bad-state"


class TrainTwiceError(PlanError):
    kind = "overlap"


class ViewsDisagreeError(PlanError):
    kind = "views-disagree"


class TrackHeldError(PlanError, NoSolutionError):
    """The files are sound, but a train that does not move stands in the way."""

    kind = "overlap"
    exit_status = 1


class OverspeedError(PlanError, NoSolutionError):
    """A train is reported far above its limit."""

    kind = "bad-state"
    exit_status = 1
