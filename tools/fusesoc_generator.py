"""The FuseSoC generator that tiny-median.core names: `tiny-median generate`, with flags from a core file."""

import json
import os
import sys
from pathlib import Path
from typing import Any

from fusesoc.capi2.generator import Generator

from tiny_median import cli
from tiny_median.kinds.common.languages import LANGUAGES


def arguments(parameters: dict[str, Any]) -> list[str]:
    words: list[str] = []
    for key, value in parameters.items():
        flag = "--" + str(key).replace("_", "-")
        if key == "kind":
            words.insert(0, str(value))
        elif isinstance(value, bool):
            words += [flag] if value else []
        else:
            words.append(f"{flag}={','.join(map(str, value)) if isinstance(value, list) else value}")
    return words


def main() -> int:
    generator, output = Generator(), Path.cwd()
    parameters = generator.config or {}
    if "name" not in parameters:
        print(
            "tiny-median: the generator needs the module's name. Add the parameter `name`.", file=sys.stderr
        )
        return 2
    os.chdir(generator.files_root)
    words = arguments(parameters)
    if status := cli.main(["generate", *words, f"--output={output}"]):
        return status
    os.chdir(output)
    # With `from`, only the manifest tells the language.
    language = json.loads(Path(f"{parameters['name']}.json").read_bytes())["options"]["language"]
    generator.add_files([f"{parameters['name']}{LANGUAGES[language].ending}"], file_type=f"{language}Source")
    if "--vhdl-component" in words:
        generator.add_files([f"{parameters['name']}_pkg.vhd"], fileset="vhdl", file_type="vhdlSource")
    generator.write()
    return 0


if __name__ == "__main__":
    sys.exit(main())
