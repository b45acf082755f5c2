"""Reading the YAML that people edit."""

from pathlib import Path
from typing import Any

from tagger.errors import TaggerError

MOST_BYTES = 50_000_000
_DEEPEST = 40


def read_yaml(path: Path, error: type[TaggerError]) -> Any:
    """Every scalar comes back as text, so `NO` is Norway and `on` is a particle."""
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    try:
        if path.stat().st_size > MOST_BYTES:
            raise error(f"{path}: larger than the limit of {MOST_BYTES:,} bytes; split it")
        content = path.read_bytes()
        depth = 0
        for event in yaml.parse(content, loader):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if isinstance(event, yaml.AliasEvent):
                line = event.start_mark.line + 1 if event.start_mark else 0
                raise error(f"{path}, line {line}: YAML aliases are not read; quote text that begins with *")
            if depth > _DEEPEST:
                raise error(f"{path}: nested more than {_DEEPEST} levels deep")
        return yaml.load(content, loader)
    except OSError as cause:
        raise error(f"cannot read {path}: {cause.strerror}") from cause
    except yaml.reader.ReaderError as cause:
        raise error(f"{path}: not UTF-8 text ({cause.reason}); save it as UTF-8") from cause
    except yaml.YAMLError as cause:
        problem = " ".join(str(cause).replace('in "<byte string>",', "at").split())
        raise error(f"{path}: not valid YAML: {problem}") from cause
