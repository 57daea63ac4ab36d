"""Routes and orders for a timetable that has no plan: first come, first served, no deadlock."""
