__version__ = "0.3.0"
# Of output folders and their manifests.
FORMAT_VERSION = 1
