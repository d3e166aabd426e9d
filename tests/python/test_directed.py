"""Directed trees against enumeration."""

import itertools
import pickle

import numpy as np
import pytest

import mst_toolkit as mst


def all_trees(graph):
    """Each choice of at most one arc into each vertex that has no cycle."""
    into = [[-1, *np.flatnonzero(graph.targets == v)]
            for v in range(graph.num_vertices)]
    for choice in itertools.product(*into):
        above = [-1 if i < 0 else int(graph.sources[i]) for i in choice]
        ends = above
        for _ in above:
            ends = [v if v < 0 else above[v] for v in ends]
        if max(ends) < 0:
            yield [int(i) for i in choice if i >= 0], above


@pytest.mark.parametrize("seed", range(20))
def test_solvers_and_verifiers_agree_with_enumeration(seed):
    rng = np.random.default_rng(seed)
    # The path 0, 1, 2, 3 spans the graph with a single child.
    graph = mst.Graph(4, [0, 1, 2, *rng.integers(4, size=7)],
                      [1, 2, 3, *rng.integers(4, size=7)],
                      rng.integers(-3, 4, size=10))
    kept = {"required": [1][:seed % 3], "forbidden": [9],
            "maximum": seed % 2 == 1}
    trees = list(all_trees(graph))

    def check(found, verify, fits):
        fitting = [ids for ids, above in trees if fits(above) and 9 not in ids
                   and set(kept["required"]) <= set(ids)]
        best = (max if kept["maximum"] else min)(
            map(graph.total_weight, fitting))
        assert verify(found)
        for ids, _ in trees:
            assert verify(ids).accepted == (
                ids in fitting and graph.total_weight(ids) == best)

    check(mst.branching(graph, **kept),
          lambda ids: mst.verify_branching(graph, ids, **kept), lambda _: True)
    check(mst.arborescence(graph, **kept).ids,
          lambda ids: mst.verify_arborescence(graph, ids, **kept),
          lambda above: above.count(-1) == 1)
    kept.update(root=0, single_child=True)
    check(mst.arborescence(graph, **kept).ids,
          lambda ids: mst.verify_arborescence(graph, ids, **kept),
          lambda above: -1 not in above[1:] and above.count(0) == 1)
    assert all(mst.parents(graph, ids).tolist() == above
               for ids, above in trees)


@pytest.mark.parametrize("kind", ["f2", "f4", "f8", "i1", "u8", "?"])
def test_each_matrix_of_a_stack_gets_its_best_tree(kind):
    rng = np.random.default_rng(1)
    stack = rng.integers(9, size=(2, 3, 7, 7)).astype(kind).swapaxes(2, 3)
    sizes = np.array([[7, 1, 2], [5, 7, 4]])
    options = {"root": 0, "maximum": True, "single_child": True}
    found = mst.matrix_arborescence(stack, sizes=sizes, **options)
    for place, size in np.ndenumerate(sizes):
        us, vs = np.divmod(np.arange(size * size), size)
        graph = mst.Graph(size, us, vs, stack[place][us, vs])
        ids = found[place][1:size] * size + np.arange(1, size)
        assert mst.verify_arborescence(graph, ids, **options)
        assert found[place][0] == -1 and (found[place][size:] == -1).all()


@pytest.mark.parametrize("arguments, words", [
    ({"weights": np.ones((2, 3))}, "square"),
    ({"weights": [[np.nan, np.nan], [0, 0]]}, r"weights\[0, 1\] is NaN"),
    ({"weights": np.ones((2, 3, 3)), "sizes": [3, 4]}, "one of sizes is 4"),
    ({"weights": np.ones((2, 3, 3)), "sizes": [3]}, "shape"),
    ({"weights": np.ones((3, 3, 3)), "sizes": [0, 3, 2], "root": 2},
     "matrix 2: the root")])
def test_a_bad_matrix_is_named(arguments, words):
    with pytest.raises(ValueError, match=words):
        mst.matrix_arborescence(**arguments)


def test_a_pickle_finds_arborescence_where_release_1_1_had_it():
    stored = b"cmst_toolkit._forests\nArborescence\n."
    assert pickle.loads(stored) is mst.Arborescence
