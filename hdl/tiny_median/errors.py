"""The two ways in which a command fails."""


class InputError(ValueError):
    """A bad option or file. The message names the value, the rule and the mend. Exit status 2."""


class ToolError(RuntimeError):
    """A simulator or a synthesis tool is missing, or failed. Exit status 1."""
