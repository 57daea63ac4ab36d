"""Makes an instance from OpenStreetMap and GTFS. Start reading at `importer.py`."""
