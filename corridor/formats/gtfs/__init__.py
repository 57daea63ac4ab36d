"""Reads the trains of one day from a GTFS feed: a folder or a zip."""

from corridor.formats.gtfs.stations import Station
from corridor.formats.gtfs.trips import ServiceDay, StopTime, Trip, read_gtfs

__all__ = ["ServiceDay", "Station", "StopTime", "Trip", "read_gtfs"]
