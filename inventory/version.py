__version__ = "0.2.0"
# Of output folders and their manifests.
FORMAT_VERSION = 1
