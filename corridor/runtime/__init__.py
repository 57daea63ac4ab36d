"""Files, threads, clusters and compiled code: nothing of railways."""
