package cultivar.optimize.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Solves a knapsack exactly, by keeping only the loads that no lighter load equals in profit. */
final class Frontier {
    private static final int MAX_LOADS = 200_000;
    private static final long MAX_WORK = 20_000_000;

    private Frontier() {}

    /** Empty if the loads grow too many. */
    static OptionalDouble mostProfit(List<Knapsack.Item> items, double capacity) {
        List<Sum> loads = List.of(new Sum(0, 0));
        long work = 0;
        for (Knapsack.Item item : items) {
            loads = extended(loads, item, capacity);
            work += loads.size();
            if (loads.size() > MAX_LOADS || work > MAX_WORK) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(loads.get(loads.size() - 1).profit);
    }

    /** Merges the loads without the item and those with it, lightest first. */
    private static List<Sum> extended(List<Sum> loads, Knapsack.Item item, double capacity) {
        List<Sum> merged = new ArrayList<>(loads.size());
        int without = 0;
        for (Sum load : loads) {
            Sum with = new Sum(load.weight + item.weight(), load.profit + item.profit());
            if (with.weight > capacity) {
                break;
            }
            while (without < loads.size() && loads.get(without).weight <= with.weight) {
                keep(loads.get(without++), merged);
            }
            keep(with, merged);
        }
        loads.subList(without, loads.size()).forEach(load -> keep(load, merged));
        return merged;
    }

    private static void keep(Sum load, List<Sum> lighter) {
        if (lighter.isEmpty() || load.profit > lighter.get(lighter.size() - 1).profit) {
            lighter.add(load);
        }
    }

    private record Sum(double weight, double profit) {}
}
