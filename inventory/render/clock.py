"""The time that outputs carry."""

import datetime
import os


def now() -> datetime.datetime:
    """SOURCE_DATE_EPOCH, where set, makes every output repeat byte for byte."""
    fixed = os.environ.get("SOURCE_DATE_EPOCH", "")
    if fixed.isdigit():
        return datetime.datetime.fromtimestamp(int(fixed), datetime.UTC)
    return datetime.datetime.now(datetime.UTC).replace(microsecond=0)
