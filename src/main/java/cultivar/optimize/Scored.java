package cultivar.optimize;

/** A solution and its cost, which is positive infinity for a failure. */
public record Scored<S>(S solution, double cost) {}
