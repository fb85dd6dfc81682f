"""Output folders: how they are replaced safely, and what they keep so that a run can be repeated."""
