"""A lower bound on the cost, by Lagrangian relaxation of all that ties the legs together."""
