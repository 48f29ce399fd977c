package cultivar.render;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The operations that a graph's outputs need, in order, with blocks reused once their values are dead. Immutable. */
final class Tape {
    private static final int X = 0;
    private static final int Y = 1;

    private final Step[] steps;
    private final int[] outputs;
    private final int blocks;

    Tape(Graph graph, List<Node> results) {
        List<Node> nodes = graph.nodes();
        int[] lastUse = lastUses(nodes, results);
        int[] block = new int[nodes.size()];
        block[graph.x().id()] = X;
        block[graph.y().id()] = Y;
        int count = Y + 1;
        Deque<Integer> free = new ArrayDeque<>();
        List<Step> program = new ArrayList<>();
        for (Node node : nodes) {
            if (lastUse[node.id()] == 0 || node.operation().kernel() == Kernel.INPUT) {
                continue;
            }
            int[] in = new int[3];
            List<Node> inputs = node.operation().inputs();
            for (int i = 0; i < inputs.size(); i++) {
                Node input = inputs.get(i);
                in[i] = block[input.id()];
                if (lastUse[input.id()] == node.id() && in[i] > Y && inputs.indexOf(input) == i) {
                    free.push(in[i]);
                }
            }
            block[node.id()] = free.isEmpty() ? count++ : free.pop();
            program.add(new Step(node.operation(), block[node.id()], in[0], in[1], in[2]));
        }
        steps = program.toArray(new Step[0]);
        outputs = results.stream().mapToInt(result -> block[result.id()]).toArray();
        blocks = count;
    }

    int length() {
        return steps.length;
    }

    /** Scratch space in which one thread can run this tape. */
    Run newRun() {
        return new Run();
    }

    /** For each node, the id of the last node that reads it, or 0 if nothing needs it. */
    private static int[] lastUses(List<Node> nodes, List<Node> results) {
        int[] lastUse = new int[nodes.size()];
        results.forEach(result -> lastUse[result.id()] = Integer.MAX_VALUE);
        for (int id = nodes.size() - 1; id >= 0; id--) {
            if (lastUse[id] > 0) {
                for (Node input : nodes.get(id).operation().inputs()) {
                    lastUse[input.id()] = Math.max(lastUse[input.id()], id);
                }
            }
        }
        return lastUse;
    }

    private record Step(Operation operation, int out, int a, int b, int c) {}

    /** Fill {@link #x} and {@link #y}, call {@link #evaluate}, and read the {@link #output}s. */
    final class Run {
        private final float[][] scratch = Kernel.newBlocks(blocks);

        float[] x() {
            return scratch[X];
        }

        float[] y() {
            return scratch[Y];
        }

        void evaluate() {
            for (Step step : steps) {
                Operation op = step.operation();
                op.kernel().run(op, scratch[step.out()], scratch[step.a()], scratch[step.b()], scratch[step.c()]);
            }
        }

        float[] output(int index) {
            return scratch[outputs[index]];
        }
    }
}
