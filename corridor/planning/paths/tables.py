"""Stage 1: journeys cut into legs, each with its table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from itertools import islice
from typing import Any

from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.profile import Profile
from corridor.planning.events import EventGraph, planned_events
from corridor.planning.paths.layout import Layout, layout_of
from corridor.planning.paths.models import model_for
from corridor.planning.paths.program import CutTrain
from corridor.planning.workspace import Workspace


class Tables:
    """The tables of all `trains` from stop to stop. Stage 2 asks for more as it cuts the legs."""

    def __init__(
        self, instance: Instance, graph: EventGraph, profile: Profile, workspace: Workspace
    ) -> None:
        self.instance, self.graph, self.profile = instance, graph, profile
        self.model, self.workspace = model_for(profile), workspace
        self._known: dict[Layout, dict[Any, Any]] = defaultdict(dict)
        workspace.progress(f"Tables for {len(instance.journeys)} trains")
        self.trains = self.cut({name: (j, ()) for name, j in instance.journeys.items()})

    def cut(self, wanted: Mapping[str, tuple[Journey, tuple[int, ...]]]) -> dict[str, CutTrain]:
        """Journeys cut at the given nodes or, given none, at those that the profile starts with."""
        cut = {}
        with self.workspace.stage("tables"):
            for name, (journey, nodes) in wanted.items():
                layout = layout_of(journey, self.instance.settings)
                if not nodes:
                    nodes = layout.fixed_nodes
                    for passage in journey.sections if self.profile.events == "all" else ():
                        nodes = layout.cut_near(nodes, passage.entry)
                events = planned_events(self.graph.events[name], journey, self.instance.settings)
                cut[name] = journey, layout, nodes, events
            legs = [leg for _, layout, nodes, _ in cut.values() for leg in layout.legs(nodes)]
            batches = self.workspace.in_time(legs)
            tables = (t for some in batches for t in self.model.tables([*some], self.workspace))
            return {
                name: CutTrain(
                    j, layout, n, (*islice(tables, len(n) - 1),), events, self._known[layout]
                )
                for name, (j, layout, n, events) in cut.items()
            }
