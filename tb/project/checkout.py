"""The project's own files, and programs run on them as a user would."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
_NOT_SOURCE = shutil.ignore_patterns(
    ".git", ".venv", ".nox", ".hypothesis", ".*_cache", "__pycache__", "build", "dist"
)


def copy_of_checkout(folder):
    return Path(shutil.copytree(ROOT, folder, ignore=_NOT_SOURCE))


def output_of(*command, cwd=None, **variables):
    """Runs a program with this Python environment active. It must succeed."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    done = subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env=os.environ | {"PATH": path} | variables,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
    )
    assert done.returncode == 0, f"{command} gave exit status {done.returncode}:\n{done.stdout}"
    return done.stdout
