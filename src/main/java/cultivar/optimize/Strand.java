package cultivar.optimize;

/** An immutable row of genes that is still valid when cut and joined with another. A permutation is not one. */
public interface Strand<G extends Strand<G>> {
    int length();

    /** These genes, but the other's wherever the mask has a 1. */
    G splice(G other, Bits mask);
}
