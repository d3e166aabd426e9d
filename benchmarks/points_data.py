"""The sets of points that points.py measures: made ones, and real ones."""

import ast
import os
from pathlib import Path
from typing import Any, Iterator

import numpy

CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"),
             "mst_toolkit")


def gaussian(size: int, dimensions: int) -> Any:
    return numpy.random.default_rng(1).normal(size=(size, dimensions))


def blobs(size: int, dimensions: int) -> Any:
    """20 Gaussians whose centres are ten times as spread as their points."""
    random = numpy.random.default_rng(1)
    points = random.normal(size=(size, dimensions))
    centres = 10 * random.normal(size=(20, dimensions))
    return points + centres[random.integers(20, size=size)]


def clusters(size: int, dimensions: int) -> Any:
    """200 Gaussians of very different sizes and spreads."""
    random = numpy.random.default_rng(1)
    shares = random.lognormal(sigma=1.5, size=200)
    spreads = random.lognormal(size=(200, 1))
    centres = 20 * random.normal(size=(200, dimensions))
    own = random.choice(200, size=size, p=shares / shares.sum())
    return centres[own] + spreads[own] * random.normal(size=(size, dimensions))


def manifold(size: int, dimensions: int) -> Any:
    """A curved surface of 4 dimensions, with a little noise."""
    random = numpy.random.default_rng(1)
    flat = random.normal(size=(size, 4)) @ random.normal(size=(4, dimensions))
    return numpy.sin(0.3 * flat) + 0.001 * random.normal(size=flat.shape)


def plane(size: int, dimensions: int) -> Any:
    random = numpy.random.default_rng(1)
    return random.normal(size=(size, 2)) @ random.normal(size=(2, dimensions))


def cauchy(size: int, dimensions: int) -> Any:
    return numpy.random.default_rng(1).standard_cauchy(size=(size, dimensions))


def rounded(size: int, dimensions: int) -> Any:
    """In the plane, about 35 places remain."""
    return numpy.round(0.075 * gaussian(size, dimensions), 1)


def one_hot(size: int, dimensions: int) -> Any:
    random = numpy.random.default_rng(1)
    return numpy.eye(dimensions)[random.integers(dimensions, size=size)]


def photograph() -> Any:
    """scikit-learn's china.jpg, by danielbuechele (CC BY 2.0)."""
    from sklearn.datasets import load_sample_image
    return load_sample_image("china.jpg")


def colours() -> Any:
    return photograph().reshape(-1, 3)


def colours_and_positions() -> Any:
    positions = numpy.indices(photograph().shape[:2]).reshape(2, -1).T
    return numpy.hstack([colours(), positions])


def patches(side: int, stride: int) -> Any:
    windows = numpy.lib.stride_tricks.sliding_window_view(
        photograph(), (side, side, 3))
    return windows[::stride, ::stride].reshape(-1, 3 * side * side)


def digits() -> Any:
    """Alpaydin and Kaynak's handwritten digits, as scikit-learn ships them."""
    from sklearn.datasets import load_digits
    return load_digits().data


def lines_of_prose() -> Iterator[str]:
    """The longer lines of the docstrings of scikit-learn and SciPy."""
    import scipy
    import sklearn
    kinds = (ast.Module, ast.ClassDef, ast.FunctionDef)
    for package in (sklearn, scipy):
        for path in sorted(Path(package.__path__[0]).rglob("*.py")):
            for node in ast.walk(ast.parse(path.read_bytes())):
                if isinstance(node, kinds):
                    lines = (ast.get_docstring(node) or "").splitlines()
                    yield from (line.strip() for line in lines
                                if sum(map(str.isalpha, line.split())) >= 8)


def sentences(size: int) -> Any:
    """So many different lines, embedded by the model all-MiniLM-L6-v2."""
    saved = CACHE / f"sentences-{size}.npy"
    if not saved.exists():
        lines = list(dict.fromkeys(lines_of_prose()))[:size]
        CACHE.mkdir(parents=True, exist_ok=True)
        numpy.save(saved, embed(lines))
    return numpy.load(saved)


def embed(lines: list[str]) -> Any:
    import onnxruntime
    from huggingface_hub import hf_hub_download
    from tokenizers import Tokenizer
    name = "Xenova/all-MiniLM-L6-v2"
    tokenizer = Tokenizer.from_file(hf_hub_download(name, "tokenizer.json"))
    tokenizer.enable_padding()
    model = onnxruntime.InferenceSession(
        hf_hub_download(name, "onnx/model.onnx"))
    sums = []
    for first in range(0, len(lines), 16):
        tokens = tokenizer.encode_batch(lines[first:first + 16])
        ids = numpy.array([line.ids for line in tokens])
        mask = numpy.array([line.attention_mask for line in tokens])
        states = model.run(None, {"input_ids": ids, "attention_mask": mask,
                                  "token_type_ids": 0 * ids})[0]
        sums.append((states * mask[:, :, None]).sum(axis=1))
    vectors = numpy.vstack(sums)
    return vectors / numpy.linalg.norm(vectors, axis=1, keepdims=True)
