"""The train-run calculator: one force model, and the runs that follow from it."""
