"""Imports the libraries that only an extra installs."""

import importlib
from typing import Any

from tiny_median.errors import ToolError

_EXTRAS = {"PIL": "sim", "imagecodecs": "sim", "tifffile": "sim", "matplotlib": "plot"}


def need(module: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        library = module.partition(".")[0]
        raise ToolError(
            f"this needs {library}, which is not installed. "
            f"Run pip install '.[{_EXTRAS[library]}]' in tiny-median's folder."
        ) from error
