"""What each command does, as a Python function."""

import logging

# Warnings and advice go here. The command line prints them on standard error.
log = logging.getLogger("inventory")
