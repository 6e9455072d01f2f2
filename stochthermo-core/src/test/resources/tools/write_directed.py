"""Writes one directed network, and a skew-symmetric matrix, through Python's libraries; see README.md."""
import re
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import scipy.io
import scipy.sparse

OUT = Path("directed")
OUT.mkdir(exist_ok=True)
ARCS = [(0, 1, 0.5), (1, 0, 2.0), (1, 2, 1.25), (2, 3, 3.0), (3, 2, 3.0), (3, 0, -0.75)]


def path(name):
    return str(OUT / name)


g = nx.DiGraph()
g.add_weighted_edges_from(ARCS)
nx.write_edgelist(g, path("arcs-nx-dict.txt"))
nx.write_weighted_edgelist(g, path("arcs-nx-weighted.txt"))
nx.write_gml(g, path("arcs-nx.gml"))
nx.write_graphml(g, path("arcs-nx.graphml"))
table = nx.to_pandas_edgelist(g)
table.to_csv(path("arcs-pandas.csv"))
table[["weight", "target", "source"]].to_csv(path("arcs-pandas-target-first.csv"), index=False)
np.savetxt(path("matrix-numpy.txt"), nx.to_numpy_array(g), fmt="%g")
nx.to_pandas_adjacency(g).to_csv(path("matrix-pandas.csv"))
nx.to_pandas_adjacency(g).to_csv(path("matrix-pandas-no-index.csv"), index=False)
scipy.io.mmwrite(path("matrix-scipy-coordinate.mtx"), nx.to_scipy_sparse_array(g))
scipy.io.mmwrite(path("matrix-scipy-array.mtx"), nx.to_numpy_array(g))

h = igraph.Graph.TupleList([(str(u), str(v), w) for u, v, w in ARCS], directed=True, weights=True)
h.write_ncol(path("arcs-igraph.ncol"))
h.write_graphml(path("arcs-igraph.graphml"))
h.write_gml(path("arcs-igraph.gml"))
stamped = OUT / "arcs-igraph.gml"
stamped.write_text(re.sub(r'(Creator "igraph version \S+) [^"]*', r"\1", stamped.read_text()))
h.write_adjacency(path("matrix-igraph.txt"), attribute="weight")

skew = np.array([[0, -1, 2.5], [1, 0, -4], [-2.5, 4, 0]])
scipy.io.mmwrite(path("skew-array.mtx"), skew)
scipy.io.mmwrite(path("skew-coordinate.mtx"), scipy.sparse.coo_matrix(skew))
