from corridor.assembly.odometry import Odometry

Ruler = Odometry
