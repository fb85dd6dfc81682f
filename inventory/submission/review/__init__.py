"""Documents for someone else: a region, a manager, a reviewer."""
