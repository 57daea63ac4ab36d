"""Reads the railways of an OpenStreetMap file: PBF, or XML that may be packed."""

from corridor.formats.osm.reader import OsmMap, Way, read_osm

__all__ = ["OsmMap", "Way", "read_osm"]
