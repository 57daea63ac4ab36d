"""The main job: the three stages joined."""
