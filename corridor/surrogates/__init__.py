"""Stage 1: section tables, their cache and the models fitted to them."""
