"""Working workbooks."""
