"""Runs clang-tidy on every source of a build: usage `tidy.py ROOT BUILD`.

Sources are checked in the groups that they are compiled in. A pass is remembered by the content of each of the project's
files that a group includes, of its compile command and of the settings, so only what changed is checked again, in any
checkout.
"""
import concurrent.futures
import hashlib
import json
import os
import pathlib
import shlex
import subprocess
import sys

TIDY = "clang-tidy-16"
root, build = (pathlib.Path(argument) for argument in sys.argv[1:3])
cache = pathlib.Path(os.environ.get("XDG_CACHE_HOME") or pathlib.Path.home() / ".cache") / "foothold-tidy"
version = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout


def key_of(entry: dict[str, str]) -> str:
    words = shlex.split(entry["command"])
    flags = [word for word in words[: words.index("-o")] if word != "-Werror"]
    rule = subprocess.run([*flags, "-MM", entry["file"]], cwd=entry["directory"], capture_output=True, text=True, check=True)
    inputs = [pathlib.Path(entry["directory"], word) for word in shlex.split(rule.stdout.replace("\\\n", " "))[1:]]
    digest = hashlib.sha256(version + " ".join(flags).replace(str(root), "").encode())
    for file in [*inputs, root / ".clang-tidy"]:
        digest.update(hashlib.sha256(file.read_bytes().replace(bytes(root), b"")).digest())
    return digest.hexdigest()


def passes(entry: dict[str, str]) -> bool:
    stamp = cache / key_of(entry)
    if stamp.exists():
        return True
    result = subprocess.run([TIDY, "--quiet", "-p", str(build), entry["file"]], capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
        return False
    stamp.touch()
    return True


cache.mkdir(parents=True, exist_ok=True)
entries = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
entries = [entry for entry in entries if not entry["file"].endswith("mocs_compilation.cpp")]
with concurrent.futures.ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
    results = list(pool.map(passes, entries))
print(f"clang-tidy: {results.count(True)} of {len(results)} groups of sources are clean")
sys.exit(0 if results and all(results) else 1)
