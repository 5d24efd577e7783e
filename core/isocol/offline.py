"""Keeps the program off the network, and clear of another GIS's settings."""

import os

# These point at another installation's data or plug-ins, which do not match the libraries that we ship with.
_FOREIGN = ("PROJ_DATA", "PROJ_LIB", "PROJ_AUX_DB", "GDAL_DATA", "GDAL_DRIVER_PATH", "GDAL_PYTHON_DRIVER_PATH")

GDAL_OPTIONS = {
    # GDAL has no switch for the network, but its HTTP client refuses this proxy before it opens a socket.
    "GDAL_HTTP_PROXY": "offline://offline",
    "GDAL_HTTPS_PROXY": "offline://offline",
    "CPL_VSIL_CURL_ALLOWED_EXTENSIONS": ".none",
    "GDAL_VRT_ENABLE_PYTHON": "NO",
}


def isolate() -> None:
    """Called by each entry point before PROJ or GDAL is loaded. The library alone leaves its host's settings be."""
    for name in (*_FOREIGN, "no_proxy", "NO_PROXY"):
        os.environ.pop(name, None)
    os.environ["PROJ_NETWORK"] = "OFF"
