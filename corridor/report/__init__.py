"""Diagrams and the HTML page."""
