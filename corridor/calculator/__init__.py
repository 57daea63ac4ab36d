"""One train on one line: the job of `corridor run`."""
