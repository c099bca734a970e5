"""Holds the published schema against another program's validator: usage `check_schema.py SOURCE_DIR`."""
import json
import pathlib
import sys

try:
    import jsonschema
except ImportError:
    sys.exit(77)  # Reported as skipped.

root = pathlib.Path(sys.argv[1])
schema = json.loads((root / "resources/schemas/level.schema.json").read_text(encoding="utf-8"))
jsonschema.Draft202012Validator.check_schema(schema)
validator = jsonschema.Draft202012Validator(schema)

files = [*root.glob("levels/**/*.foothold"), *root.glob("tests/data/*.foothold")]
assert len(files) >= 6
for file in files:
    level = json.loads(file.read_text(encoding="utf-8"))
    validator.validate(level)
    level["platforms"][0]["width"] = -1
    assert not validator.is_valid(level), "a negative width passed"
