"""The mst command beside SciPy and NetworkX, and on the files that they write.

Usage: MST=path/to/mst test_scipy_networkx.py
"""

import io
import json
import os
import subprocess
import tempfile
import unittest

import networkx as nx
import numpy as np
import scipy.io
from scipy.cluster import hierarchy
from scipy.sparse import csgraph
from scipy.spatial.distance import pdist, squareform

MST = os.path.abspath(os.environ["MST"])


def mst(*arguments):
    return subprocess.run([MST, *arguments], capture_output=True, text=True)


class InteropTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        self.distances = pdist(np.random.default_rng(1).random((40, 3)))
        self.matrix = squareform(self.distances)
        self.graph = nx.from_numpy_array(self.matrix)
        nx.write_weighted_edgelist(self.graph, "graph.txt")

    def assert_verdicts(self, graph, forest, *flags):
        """The forest is a minimum one, and so no maximum one."""
        result = mst("verify", graph, forest, *flags)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        wrong = mst("verify", graph, forest, "--max", *flags)
        self.assertIn("should replace", wrong.stdout)

    def test_verifies_the_forests_of_networkx(self):
        tree = nx.minimum_spanning_tree(self.graph)
        nx.write_edgelist(tree, "attributes")
        nx.write_edgelist(tree, "bare", data=False)
        nx.write_weighted_edgelist(tree, "commas", delimiter=",")
        nx.write_weighted_edgelist(tree, "packed.gz")
        for name in ("attributes", "bare", "commas", "packed.gz"):
            with self.subTest(name):
                self.assert_verdicts("graph.txt", name)

    def test_verifies_the_forests_of_scipy(self):
        tree = csgraph.minimum_spanning_tree(self.matrix).tocoo()
        scipy.io.mmwrite("dense.mtx", self.matrix)
        scipy.io.mmwrite("tree.mtx", tree)
        scipy.io.mmwrite("short.mtx", tree, precision=4)
        scipy.io.mmwrite("single.mtx", tree.astype(np.float32))
        np.savetxt("columns", np.column_stack([tree.row, tree.col, tree.data]))
        for name in ("tree.mtx", "short.mtx", "single.mtx"):
            with self.subTest(name):
                self.assert_verdicts("dense.mtx", name, "--zero-is-missing")
                self.assert_verdicts("graph.txt", name)
        self.assert_verdicts("graph.txt", "columns")

    def test_arborescences_weigh_as_those_of_networkx(self):
        for seed in range(6):
            random = np.random.default_rng(seed)
            graph = nx.gnm_random_graph(60, 300, seed=seed, directed=True)
            nx.add_cycle(graph, range(60))
            for _, _, data in graph.edges(data=True):
                data["weight"] = int(random.integers(1, 2 + 20 * seed))
            nx.write_weighted_edgelist(graph, "arcs.txt")
            for flags, find in (([], nx.minimum_spanning_arborescence),
                                (["--max"], nx.maximum_spanning_arborescence)):
                ours = mst("solve", "arcs.txt", "--directed", "--json", *flags)
                self.assertEqual(json.loads(ours.stdout)["total_weight"],
                                 find(graph).size("weight"))

    def test_they_read_our_forests(self):
        expected = csgraph.minimum_spanning_tree(self.matrix).toarray()
        expected += expected.T
        mst("solve", "graph.txt", "--output=ours.mtx")
        mst("solve", "graph.txt", "--output=ours.txt")
        tree = nx.read_weighted_edgelist("ours.txt", nodetype=int)
        for ours in (scipy.io.mmread("ours.mtx").toarray(),
                     nx.to_numpy_array(tree, nodelist=range(40))):
            np.testing.assert_array_equal(ours, expected)

    def cluster(self, graph, flag):
        return np.loadtxt(io.StringIO(mst("cluster", graph, flag).stdout))

    def test_clusters_as_scipy_does(self):
        linkage = hierarchy.linkage(self.distances, "single")
        np.testing.assert_array_equal(
            self.cluster("graph.txt", "--linkage"), linkage)
        for flag, expected in [
            ("--clusters=5", hierarchy.fcluster(linkage, 5, "maxclust")),
            ("--threshold=0.2", hierarchy.fcluster(linkage, 0.2, "distance")),
        ]:
            ours = self.cluster("graph.txt", flag)[:, 1]
            self.assertTrue(hierarchy.is_isomorphic(ours, expected), flag)

    def test_the_linkage_of_several_components_is_valid(self):
        with open("parts", "w") as file:
            file.write("6 2\n0 1 2\n2 3 1\n")
        linkage = self.cluster("parts", "--linkage")
        self.assertTrue(hierarchy.is_valid_linkage(linkage))
        self.assertEqual(hierarchy.fcluster(linkage, 9, "distance").max(), 4)


if __name__ == "__main__":
    unittest.main()
