package org.heliotrope.geodesy.grids;

/** One grid of geoid heights. A file may hold several, of which the finer outrank the coarser. */
record Layer(Lattice lattice, Tiles values) {}
