const OWN_OBJECTIVE = "write its objective as a function or a program, and optimise that";
const MIP = `use a mixed-integer solver such as HiGHS or SCIP, or ${OWN_OBJECTIVE}`;
const AS_RUDY =
  'For its Max-Cut, write a line "VERTICES EDGES" and then a line "FROM TO WEIGHT" for each edge';
const DOWNLOAD = "download the file itself";

/** How much of a file is looked at. Comments can be long. */
const SAMPLE = 100_000;

/** Files that are met beside the instances that can be read: their mark, what they are, and a remedy. */
const KINDS: [mark: RegExp, what: string][] = [
  [/^\s*version https:\/\/git-lfs/, `a Git LFS pointer: ${DOWNLOAD}, with git lfs pull`],
  [/^\s*<(?:!doctype html|html)/i, `a web page: ${DOWNLOAD}, by its raw link`],
  [/^.{257}ustar/s, "a tar archive: unpack it first, with tar -xf"],
  [
    /^[ \t]*p[ \t]+(?:edges?|col|clq|tw|td|ds)[ \t]+\d/m,
    `a DIMACS graph, and colouring and cliques are not solved. ${AS_RUDY}; otherwise ${OWN_OBJECTIVE}`,
  ],
  [
    /^[ \t]*p[ \t]+(?:sp|max|min|asn)[ \t]+\d/m,
    "a DIMACS network, for paths, flows or assignment, which are not solved: use a network solver such as LEMON",
  ],
  [
    /^[ \t]*[ae](?:[ \t]+\d+)+[ \t]+0[ \t]*$/m,
    "a quantified formula (QDIMACS), which is not solved: use a QBF solver such as DepQBF",
  ],
  [/^\s*%%MatrixMarket/i, `a Matrix Market matrix, which names no problem. ${AS_RUDY}`],
  [/^ROWS\s+[NLGE][ \t]/m, `a linear programme in MPS format, which is not read: ${MIP}`],
  [
    /^[ \t]*(?:(?:NODE_COORD|EDGE_WEIGHT|EDGE_DATA|TOUR)_SECTION|EDGE_WEIGHT_TYPE)\b/m,
    `a TSPLIB file, and tours and routes are not solved: use a solver such as LKH or Concorde, or ${OWN_OBJECTIVE}`,
  ],
  [
    /^\*[ \t]*#variable=|^[ \t]*(?:min:[ \t]*)?[+-]?\d+[ \t]+~?x\d+[ \t][^;\n]*;|^[ \t]*soft:[ \t]*\d*[ \t]*;/m,
    "a pseudo-Boolean problem in OPB format, which is not read: encode it as WCNF, or use a solver such as RoundingSat or SCIP",
  ],
  [
    /^[ \t]*(?:m(?:in|ax)(?:imi[sz]e|imum)?[ \t]*(?::|$)|m(?:in|ax)imi[sz]e\b|subject to\b)/im,
    `a linear programme in LP format, which is not read: ${MIP}`,
  ],
  [
    /^[ \t]*\((?:set-logic|declare-fun|declare-const)\b/m,
    "an SMT-LIB script, which is not read: use a solver such as Z3",
  ],
  [
    /^\s*(?:\{\s*"|\[\s*[[{"\d])/,
    "JSON, which is not read: write it in a standard format, or use the library",
  ],
];

/** What a file that could not be read is, with what to do, if it is of a kind that is known. */
export function unsupported(text: string): SyntaxError | undefined {
  const sample = text.slice(0, SAMPLE).replace(/^\uFEFF/, "");
  const kind = KINDS.find(([mark]) => mark.test(sample));
  return kind && new SyntaxError(`the file is ${kind[1]}`);
}
