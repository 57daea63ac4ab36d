"""Jaekel's surrogates: splines or polynomials for running times, Kriging or a line for energy.

They need a rectangular domain, so a run over a leg is named by three shares from 0 to 1:

- `entry`: its entry speed within the band that the train can have there;
- `exit`: its exit speed within those that it can reach from that entry;
- `ease`: its running time between the least and the greatest for these two speeds.
"""
