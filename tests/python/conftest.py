import numpy as np
import pytest

import mst_toolkit as mst


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(params=range(5))
def graph(request):
    """With ties, loops, parallel edges, and often several components."""
    random = np.random.default_rng(request.param)
    ends = random.integers(30, size=(2, 20 + 25 * request.param))
    return mst.Graph(30, *ends, random.integers(1, 9, ends.shape[1]))
