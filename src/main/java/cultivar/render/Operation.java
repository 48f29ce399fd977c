package cultivar.render;

import java.util.List;

/** A kernel with its inputs and constants. Equal operations give equal values, so a graph keeps one of each. */
record Operation(Kernel kernel, List<Node> inputs, float p, float q, float r, Table table) {}
