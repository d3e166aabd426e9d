"""A bad argument is an exception, whatever it is."""

import contextlib
import copy
import inspect
import pickle
import subprocess
import sys
import threading
import warnings

import numpy as np
import pytest

import mst_toolkit as mst
from mst_toolkit.scipy import minimum_spanning_tree, single_linkage

RING = mst.Graph(3, [0, 1, 0], [1, 2, 2], [1.0, 2.0, 3.0])
POINTS = np.arange(8.0).reshape(4, 2)


@pytest.mark.parametrize("call, error, message", [
    (lambda: mst.Graph(2, [0], [-1], [1]), ValueError, "joins 0 and -1"),
    (lambda: mst.Graph(2, [0], [2**32], [1]), ValueError, "4294967296"),
    (lambda: mst.Graph(2, [0], [1], [np.nan]), ValueError, "edge 0 is NaN"),
    (lambda: mst.Graph(2, [0], [1], []), ValueError, "and 0 weights"),
    (lambda: mst.Graph(2, [0.0], [1], [1]), TypeError, "must be integers"),
    (lambda: mst.Graph(2, [0], [1], [2**64]), TypeError, "up to 64 bits"),
    (lambda: mst.Graph(2, [0, 0], [1, 1], [2**63, -1]), ValueError, "64-bit"),
    (lambda: mst.Graph(2**31, [], [], []), ValueError, "limit"),
    (lambda: mst.verify(RING, [3]), ValueError, "names edge 3"),
    (lambda: mst.verify(RING, [2**32]), ValueError, "not from 0"),
    (lambda: mst.PathOracle(RING), ValueError, "cycle"),
    (lambda: mst.PathOracle(RING, [0]).query(0, 3), ValueError, "vs is 3"),
    (lambda: mst.sensitivity(RING, [1, 2]), ValueError, "should replace"),
    (lambda: mst.point_tree([[0], [np.inf]]), ValueError, "point 1"),
    (lambda: mst.matrix_tree([2**53 + 1]), ValueError, "beyond 2"),
    (lambda: mst.DynamicForest(2).erase(0), ValueError, "never inserted"),
    (lambda: mst.Graph(1, [0, 0], [0, 0], [2**60 + 1, 0.5]), ValueError,
     "no float64 holds"),
    (lambda: mst.point_tree([[2**63], [0]], "hamming"), ValueError, "beyond"),
    (lambda: mst.matrix_tree(list(np.ma.masked_equal(np.eye(2), 0))),
     ValueError, "masked"),
    (lambda: mst.PathOracle(RING, [], "max", maximum=True), ValueError,
     "contradicts"),
    (lambda: pickle.dumps(mst.DynamicForest(2), 0), TypeError, "pickle"),
    (lambda: copy.copy(mst.PathOracle(RING, [])), TypeError, "copy"),
    (lambda: mst.read("x", colour=1), TypeError, "no option"),
])
def test_the_message_names_the_cause(call, error, message):
    with pytest.raises(error, match=message):
        call()


ODD = [None, -1, 0, 1, 3, 2**31, 2**32, 2**64, 1.5, np.nan, "", "x", b"x", [],
       [[]], [-1], [0, 0], [9], [[0, 1], [1, 0]], [1j], ["a"], object(),
       np.empty((0, 2)), np.empty((3, 0)), np.zeros((2, 2, 2)), np.array(1),
       np.broadcast_to(1, 3), np.array([2**63], np.uint64), RING,
       mst.Graph(0, [], [], [])]

CALLS = [
    (mst.Graph, 3, [0], [1], [2]), (mst.Graph.from_csr, [0, 1], [0], [2]),
    (mst.Graph.from_networkx, None), (RING.total_weight, [0]),
    (mst.minimum_spanning_forest, RING), (mst.verify, RING, [0]),
    (mst.sensitivity, RING), (mst.PathOracle, RING, [0]),
    (mst.PathOracle(RING, [0]).query, [0], [1]), (mst.arborescence, RING),
    (mst.best_forests, RING), (mst.linkage, RING), (mst.clusters, RING),
    (mst.hdbscan, POINTS), (mst.point_tree, POINTS), (mst.matrix_tree, [1]),
    (mst.verify_point_tree, POINTS, [0], [1]),
    (mst.verify_matrix_tree, [1], [0], [1]),
    (mst.IncrementalForest, 2), (mst.DynamicForest.from_graph, RING),
    (mst.IncrementalForest(2).insert, 0, 1, 2),
    (mst.IncrementalForest(2).insert_batch, [0], [1], [2]),
    (mst.DynamicForest.from_graph(RING).set_weight, 0, 1),
    (mst.DynamicForest(2).worst_edge, 0, 1),
    (minimum_spanning_tree, [[0]]), (single_linkage, POINTS)]


@pytest.mark.parametrize("call", CALLS, ids=lambda call: call[0].__qualname__)
def test_an_odd_value_is_taken_or_refused(call):
    function, *usual = call
    signature = inspect.signature(function)
    refusals = 0
    for name in signature.parameters:
        for value in ODD:
            arguments = {**signature.bind(*usual).arguments, name: value}
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                try:
                    function(**arguments)
                except (ValueError, TypeError):
                    refusals += 1
    assert refusals > 0


def test_threads_may_share_a_changing_forest():
    forest = mst.DynamicForest(50)

    def change(seed):
        for u, v, i in np.random.default_rng(seed).integers(50, size=(500, 3)):
            last = forest.insert(u, v, i)
            with contextlib.suppress(ValueError):
                forest.erase(last - i)

    threads = [threading.Thread(target=change, args=[i]) for i in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    live = [edge for edge in map(forest.find, range(2000)) if edge]
    ids, *columns = map(np.array, zip(*live))
    expected = ids[mst.minimum_spanning_forest(mst.Graph(50, *columns))]
    assert forest.forest().tolist() == expected.tolist()


@pytest.mark.parametrize("call", [
    "mst.point_tree(x)", "mst.IncrementalForest(2).insert(0, 1, 1)"])
def test_python_may_end_while_a_daemon_is_in_a_call(call):
    program = f"""
import threading, time, numpy, mst_toolkit as mst
x = numpy.random.rand(100000, 32)
def work():
    while True:
        {call}
threading.Thread(target=work, daemon=True).start()
time.sleep(0.2)
"""
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0


@pytest.mark.parametrize("kind", ["IncrementalForest", "DynamicForest"])
def test_a_forest_outlives_a_lack_of_memory_to_grow(kind):
    program = f"""
import resource, pytest, mst_toolkit as mst
forest = mst.{kind}(3)
forest.insert(0, 1, 5)
resource.setrlimit(resource.RLIMIT_AS, (2**33, 2**33))
with pytest.raises(MemoryError):
    forest.grow_to(2**31 - 1)
assert forest.num_vertices == 3
forest.grow_to(4)
forest.insert(1, 3, 2)
assert forest.forest().tolist() == [0, 1]
"""
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0
