"""A model as a folder: a JSON manifest and plain arrays. Loading runs no code from it."""

import json
import math
import os
import zlib
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from tagger.arrays import FEATURE_BITS
from tagger.errors import ModelError
from tagger.labels import LEARNED
from tagger.tagging.confidence import COEFFICIENTS
from tagger.tagging.crf import STATES
from tagger.tagging.features import FeatureSet, check_features
from tagger.tagging.lexicon import ROLES, Lexicon
from tagger.tagging.model import CrfWeights, Model
from tagger.tagging.origin import ORIGIN_BITS, OriginModel

FORMAT_VERSION = 2
MANIFEST = "manifest.json"
MOST_BYTES = 500_000_000
MOST_MANIFEST_BYTES = 5_000_000
_ARRAY_TYPES = {
    "crf_keys": "<u4",
    "crf_levels": "i1",
    "crf_transitions": "<f8",
    "lexicon_keys": "<u4",
    "lexicon_levels": "u1",
    "origin_rows": "<u4",
    "origin_vectors": "i1",
    "origin_columns": "<f4",
    "origin_bias": "<f4",
}


Arrays = dict[str, NDArray[Any]]
Stored = TypeVar("Stored")


def load_model(folder: str | Path) -> Model:
    return read_folder(Path(folder), _ARRAY_TYPES, _build)


def read_folder(folder: Path, types: Mapping[str, str], build: Callable[[Any, Arrays], Stored]) -> Stored:
    """What `build` makes of the manifest and of the arrays, whose names and types are given."""
    if not (folder / MANIFEST).is_file():
        raise ModelError(
            f"{folder} holds no model ({MANIFEST} is missing); give a folder made by `tagger train`"
        )
    try:
        _check_size(folder / MANIFEST, MOST_MANIFEST_BYTES)
        manifest = json.loads((folder / MANIFEST).read_bytes())
        if manifest["format_version"] > FORMAT_VERSION:
            raise ModelError(
                f"{folder} has model format {manifest['format_version']}, from a newer release; "
                f"this one reads up to {FORMAT_VERSION}, so upgrade tagger"
            )
        arrays = {name: _read_array(folder, name, kind, manifest) for name, kind in types.items()}
        return build(manifest, arrays)
    except (OSError, ValueError, KeyError, TypeError, IndexError, AttributeError, RecursionError) as cause:
        problem = f"{cause} is missing" if isinstance(cause, KeyError) else cause
        raise ModelError(
            f"the model in {folder} is damaged ({problem}); restore it or train again"
        ) from cause


def _check_size(path: Path, limit: int) -> None:
    if path.stat().st_size > limit:
        raise ModelError(f"{path} is larger than the limit of {limit:,} bytes, so it is no model of ours")


def _read_array(folder: Path, name: str, kind: str, manifest: dict[str, Any]) -> NDArray[Any]:
    path, described = folder / f"{name}.bin", manifest["arrays"][name]
    _check_size(path, MOST_BYTES)
    content = path.read_bytes()
    if zlib.crc32(content) != described["crc32"]:
        raise ValueError(f"{path.name} fails its checksum")
    return np.frombuffer(content, kind).reshape(described["shape"])


def _build(manifest: dict[str, Any], arrays: dict[str, NDArray[Any]]) -> Model:
    usages, states = tuple(map(str, manifest["usages"])), len(STATES)
    width = min(arrays["origin_vectors"].shape[1], 256)
    expected = {
        "crf_levels": (len(arrays["crf_keys"]), states + 1),
        "crf_transitions": (states, states),
        "lexicon_levels": (len(arrays["lexicon_keys"]), len(ROLES)),
        "origin_columns": (width, len(usages)),
        "origin_bias": (len(usages),),
    }
    for name, shape in expected.items():
        if arrays[name].shape != shape or not arrays[name].size:
            raise ValueError(f"{name} has the wrong shape")
    calibration = {name: float(value) for name, value in manifest["calibration"].items()}
    numbers = [float(manifest["unit"]), *calibration.values()]
    numbers += [arrays[name].sum() for name in ("crf_transitions", "origin_columns", "origin_bias")]
    if not all(map(math.isfinite, numbers)) or not calibration.keys() <= set(COEFFICIENTS):
        raise ValueError("its weights are not all known, finite numbers")
    if tuple(manifest["labels"]) != LEARNED or arrays["crf_keys"].max() >> FEATURE_BITS:
        raise ValueError("its labels or features are unknown")
    if not isinstance(manifest["about"], dict):
        raise ValueError("its description is no object")
    features = FeatureSet(**manifest["features"])
    check_features(features)
    under_forename = tuple(map(str, manifest.get("under_forename", ())))
    vectors = np.zeros((1 << ORIGIN_BITS, width), np.int8)
    vectors[arrays["origin_rows"]] = arrays["origin_vectors"]
    return Model(
        CrfWeights(features, arrays["crf_keys"], arrays["crf_levels"], numbers[0], arrays["crf_transitions"]),
        Lexicon(arrays["lexicon_keys"], arrays["lexicon_levels"]),
        OriginModel(usages, vectors, arrays["origin_columns"], arrays["origin_bias"], under_forename),
        calibration,
        manifest["about"],
    )


def check_model_target(folder: Path) -> None:
    """Refuse to replace anything but an empty folder or a model."""
    own = {MANIFEST, *(f"{name}.bin" for name in _ARRAY_TYPES)}
    if not folder.exists():
        return
    if not folder.is_dir() or (any(folder.iterdir()) and not own <= {path.name for path in folder.iterdir()}):
        raise ModelError(f"{folder} exists and is no model; name a new folder")


def save_model(model: Model, folder: str | Path, extras: dict[str, bytes] | None = None) -> None:
    """The folder appears whole or not at all. Other files in an earlier model's folder are carried over."""
    folder = Path(folder).resolve()
    check_model_target(folder)
    write_folder(folder, _files(model) | (extras or {}))


def write_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    import shutil
    import tempfile

    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=f".{folder.name}.", dir=folder.parent) as scratch:
            draft, earlier = Path(scratch, "new"), Path(scratch, "old")
            if folder.exists():
                shutil.copytree(folder, draft, symlinks=True)
            draft.mkdir(exist_ok=True)
            for name, content in files.items():
                (draft / name).unlink(missing_ok=True)
                with (draft / name).open("wb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
            try:
                if folder.exists():
                    folder.rename(earlier)
                draft.rename(folder)
            finally:
                if earlier.exists() and not folder.exists():
                    earlier.rename(folder)
    except OSError as cause:
        raise ModelError(f"cannot write the model to {folder}: {cause.strerror or cause}") from cause


def _files(model: Model) -> dict[str, bytes]:
    crf, origin = model.crf, model.origin
    used = np.flatnonzero(origin.vectors.any(axis=1))
    values = (crf.keys, crf.levels, crf.transitions, *model.lexicon, used, origin.vectors[used], *origin[2:4])
    arrays = {name: np.asarray(v, kind) for (name, kind), v in zip(_ARRAY_TYPES.items(), values, strict=True)}
    manifest = {
        "about": model.about,
        "labels": LEARNED,
        "usages": origin.usages,
        "under_forename": origin.under_forename,
        "features": crf.features._asdict(),
        "unit": crf.unit,
        "calibration": model.calibration,
    }
    return files_of(manifest, arrays)


def files_of(description: Mapping[str, Any], arrays: Arrays) -> dict[str, bytes]:
    """The content of a folder that `read_folder` reads."""
    shapes = {name: {"shape": a.shape, "crc32": zlib.crc32(a.tobytes())} for name, a in arrays.items()}
    manifest = {"format_version": FORMAT_VERSION, **description, "arrays": shapes}
    files = {f"{name}.bin": array.tobytes() for name, array in arrays.items()}
    return files | {MANIFEST: (json.dumps(manifest, indent=1) + "\n").encode()}
