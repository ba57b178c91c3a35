const WIRES = `connected_to(l1, w0).
connected_to(w0, w1) <- up(s2) & ok(s2).
connected_to(w0, w2) <- down(s2) & ok(s2).
connected_to(w1, w3) <- up(s1) & ok(s1).
connected_to(w2, w3) <- down(s1) & ok(s1).
connected_to(l2, w4).
connected_to(w4, w3) <- up(s3) & ok(s3).
connected_to(w3, w5) <- ok(cb1).
connected_to(w5, outside).
lit(L) <- light(L) & ok(L) & live(L).
live(Y) <- connected_to(Y, Z) & live(Z).
live(outside).
light(l1). light(l2).`;

/** The house wiring with s1 down, so that l2 is lit and l1 is not. */
export const HOUSE = `${WIRES}
down(s1).
up(s2).
up(s3).
ok(X).`;

/** The house with every switch up and both lights dark. */
export const DARK_HOUSE = `${WIRES}
up(s1). up(s2). up(s3).
dark(l1). dark(l2).
false <- dark(L) & lit(L).
assumable ok(X).`;
