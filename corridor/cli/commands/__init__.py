"""One module for each command; each has a `register(app)` and imports nothing heavy."""
