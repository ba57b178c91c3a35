/** What a first visit opens: small enough to be read whole, and at the start of its derivation. */
export const FIRST_EXAMPLE = {
  name: "A first example",
  text: `% Facts. Ann is a parent of Bob,
% and Bob is a parent of Cai.
parent(ann, bob).
parent(bob, cai).

% A rule. Read <- as "if", & as "and".
% A name with a capital is a variable.
grandparent(X, Z) <-
    parent(X, Y) & parent(Y, Z).

% Try it: add the fact parent(bob, dee).
`,
  query: "grandparent(ann, Who)",
  position: { "derivation.step": 0 },
};

/** The origin by which storage and the tab's history know the example. */
export const FIRST_EXAMPLE_ORIGIN = "example";
