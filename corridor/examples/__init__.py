"""The project's own synthetic instances, and the generator that writes and scales them."""
