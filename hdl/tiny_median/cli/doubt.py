"""Whether a failure may be that of a Verilog or VHDL file which is not its manifest's."""

import re

from tiny_median import manifest

_COMMENT = re.compile(r"(?://|--).*|/\*(?s:.*?)\*/")


def doubt_about(stored: manifest.Stored, source: str) -> str | None:
    """Asked only after a failure: a file from another version differs too, and is as good."""
    made = stored.core.convert(stored.module, stored.core.language)
    ours, theirs = (_COMMENT.sub(" ", text).split() for text in (made, source))
    if ours == theirs:
        return None
    return (
        f"The likely cause is {str(stored.source)!r}. It is not what {str(stored.manifest)!r} generates: it was "
        f"edited, or is from another manifest or version. To replace it: {stored.command}"
    )
