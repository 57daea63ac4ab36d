"""The multi-train simulator, its drivers, and verification."""
