import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type FormatName, formatNames, type Instance, problemOf, readInstances } from "../index.ts";

const items = { profits: [10, 7.5, 3], weights: [4, 3, 2], capacity: 6 };
const stock = {
  profits: [5, 6, 7],
  weights: [
    [1, 2, 3],
    [4, 5, 6],
  ],
  capacities: [4, 9],
};
const clauses = { variables: 3, hard: [[1, -2]], soft: [[2, 3], [-3]], weights: [4, 5] };

const cover = {
  costs: [1, 2, 3, 4],
  rows: [
    [0, 3],
    [1, 2, 3],
  ],
};
const FANO = ["1 2 3", "1 4 5", "1 6 7", "2 4 6", "2 5 7", "3 4 7", "3 5 6"];
const lines = FANO.map((line) => line.split(" ").map((point) => Number(point) - 1));

type Standard = Exclude<FormatName, "kp-table">;

const SAMPLES: Record<Standard, [text: string, instances: Instance[]]> = {
  "kp-jooken": [
    "3\n0 10 4\n1 7.5 3\n2 3 2\n6\n",
    [{ kind: "knapsack", labels: ["0", "1", "2"], data: items }],
  ],
  "orlib-rail": ["2 4\n1 1 1\n2 1 2\n3 1 2\n4 2 1 2\n", [{ kind: "setcover", data: cover }]],
  "steiner-triples": [
    `7 7\n${FANO.join("\n")}\n`,
    [{ kind: "setcover", data: { costs: new Array(7).fill(1), rows: lines } }],
  ],
  "qubo-sparse": [
    "3 2\n1 1 -5\n1 3 4\n",
    [
      {
        kind: "qubo",
        data: {
          variables: 3,
          terms: [
            [0, 0, -5],
            [0, 2, 8],
          ],
        },
      },
    ],
  ],
  qbsolv: [
    "c note\np qubo 0 3 1 1\n0 0 -5\n0 2 4\n",
    [
      {
        kind: "qubo",
        labels: ["0", "1", "2"],
        data: {
          variables: 3,
          terms: [
            [0, 0, -5],
            [0, 2, 4],
          ],
        },
      },
    ],
  ],
  "kp-plain": ["3 6\n10 4\n7.5 3\n3 2\n", [{ kind: "knapsack", data: items }]],
  "kp-pisinger": [
    "small_1\nn 3\nc 6\nz 13\ntime 0.00\n1,10,4,1\n2,7.5,3,0\n3,3,2,1\n",
    [{ kind: "knapsack", name: "small_1", data: items }],
  ],
  "orlib-mknap": [
    " 2\n3 2 0\n5 6 7 1\n2 3 4 5 6\n4 9\n1 1 8\n8 2 2\n",
    [
      { kind: "mkp", data: stock },
      { kind: "mkp", data: { profits: [8], weights: [[2]], capacities: [2] } },
    ],
  ],
  "orlib-mknap2": [
    "Of 1 problem here:\n1 1 // example\n+++\nproblem A.DAT\n+++\n2 3\n5 6 7\n4 9\n1 2 3\n4 5 6\n11\n",
    [{ kind: "mkp", name: "A.DAT", data: stock }],
  ],
  rudy: [
    "4 3 \n1 2 1\n2 4 -2\n3 4 0\n",
    [
      {
        kind: "maxcut",
        data: {
          vertices: 4,
          edges: [
            [0, 1, 1],
            [1, 3, -2],
            [2, 3, 0],
          ],
        },
      },
    ],
  ],
  "orlib-bqp": [
    "1\n 3 2 \n 1 1 -5 \n 1 3 4 \n",
    [
      {
        kind: "qubo",
        data: {
          variables: 3,
          terms: [
            [0, 0, -5],
            [0, 2, 8],
          ],
        },
      },
    ],
  ],
  "orlib-scp": ["2 4\n1 2 3 4\n2\n1 4\n3\n2 3\n4\n", [{ kind: "setcover", data: cover }]],
  "dimacs-cnf": [
    "c note\np cnf 3  2 \n 1 -2\n3 0\nc more\n-3 0\n",
    [
      {
        kind: "maxsat",
        data: { variables: 3, hard: [], soft: [[1, -2, 3], [-3]], weights: [1, 1] },
      },
    ],
  ],
  "wcnf-old": ["p wcnf 3 3 9\n9 1 -2 0\n4 2 3 0\n5 -3 0\n", [{ kind: "maxsat", data: clauses }]],
  "wcnf-2022": [
    'c{\nc "ncls": 3,\nc}\nh 1 -2 0\n4 2 3 0\n5 -3 0\n',
    [{ kind: "maxsat", data: clauses }],
  ],
};

const SAVED: Record<string, (text: string) => string | Uint8Array> = {
  plain: (text) => text,
  "with a BOM": (text) => new TextEncoder().encode(`\uFEFF${text}`),
  "with a BOM left in the text": (text) => `\uFEFF${text}`,
  "in UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with tabs": (text) => text.replaceAll(" ", "\t"),
  "with blank lines": (text) => `\n \n${text.replaceAll("\n", "\n\t\n")}`,
  "without the last line end": (text) => text.trimEnd(),
};

describe.each(formatNames.filter((name) => name !== "kp-table"))("%s", (format) => {
  const [text, instances] = SAMPLES[format];
  const direction = instances[0].kind === "qubo" ? "maximize" : undefined;

  it.each(Object.keys(SAVED))("is recognised and read %s", (how) => {
    expect(readInstances(SAVED[how](text), { direction })).toEqual({ format, instances });
  });

  it("is refused, with a line, when it is cut before any word", () => {
    for (const { index } of text.matchAll(/[^\s,]+/g)) {
      // Until its count of clauses is stated, this one is a formula with none.
      if (format === "wcnf-2022" && index <= text.indexOf("3,")) continue;
      expect(() => readInstances(text.slice(0, index), { format, direction })).toThrow(
        /^line \d+: /,
      );
    }
  });

  it("either builds a problem or names a line of the file, however it is damaged", () => {
    const junk = ["", " ", "\n", "-", "0", "9", ".", "x", "1e12", "1e999", "NaN", "%", "h", "\0"];
    const edit = fc.tuple(fc.nat(text.length), fc.nat(4), fc.constantFrom(...junk));
    const law = (edits: [number, number, string][], forced: boolean): void => {
      const damaged = edits.reduce(
        (now, [at, length, put]) => now.slice(0, at) + put + now.slice(at + length),
        text,
      );
      let read: Instance[];
      try {
        read = readInstances(damaged, { format: forced ? format : undefined }).instances;
      } catch (error) {
        expect(error).toBeInstanceOf(SyntaxError);
        const { message } = error as Error;
        const line = /can be read as|its direction|^the file is/.test(message)
          ? 1
          : /^line (\d+): /.exec(message)?.[1];
        expect(Number(line)).toBeLessThanOrEqual(damaged.split("\n").length);
        return;
      }
      for (const instance of read) expect(problemOf(instance).bound).not.toBeNaN();
    };
    fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.boolean(), law), {
      seed: 1,
      numRuns: 300,
    });
  });
});

describe("other spellings", () => {
  it.each<[string, string, object]>([
    ["a header on two lines", "3\n6\n10 4\n7.5 3\n3 2", items],
    ["solution lines", "3 6\n10 4\n7.5 3\n3 2\n1 0 1\n1 0 1\n", items],
    ["comments", "# mine\n3 6\n10 4 # best\n7.5 3\n3 2\n", items],
    ["an mknap instance without a count", "3 2 0\n5 6 7\n1 2 3\n4 5 6\n4 9\n", stock],
    ["an mknap2 instance without a title", "2 3\n5 6 7\n4 9\n1 2 3\n4 5 6\n11\n", stock],
    ["SATLIB's closing lines", "p cnf 1 1\n1 0\n%\n0\n\n", { soft: [[1]] }],
    ["a WCNF header without top", "p wcnf 1 1\n99 1 0\n", { hard: [], weights: [99] }],
    [
      "a top beyond 2^53",
      "p wcnf 1 1 9223372036854775807\n9223372036854775807 1 0",
      { hard: [[1]] },
    ],
  ])("reads %s", (_, text, data) => {
    expect(readInstances(text).instances[0].data).toMatchObject(data);
  });

  it("reads every instance of one of Pisinger's files", () => {
    expect(readInstances(`${SAMPLES["kp-pisinger"][0]}-----\n\n`.repeat(3)).instances).toHaveLength(
      3,
    );
  });
});

describe("errors", () => {
  it.each([
    ["", "line 1: the file is empty"],
    ["name,age\nx,3", "line 1: the file does not start like any of"],
    ["1000000000000 5\n1 2\n", /line 1: the number of items .* to 1000000, not "1000000000000"/],
    [
      "5 1000000000000\n1 2 1\n",
      "line 2: the file ends after 1, but line 1 promises 1000000000000 edges",
    ],
    ["1000000000000\n1 1 0\n1 1 1\n", "line 1 promises 1000000000000 instances"],
    ["p cnf 2 1000000000000\n1 0\n", "line 1 promises 1000000000000 clauses"],
    ["h 1000000000000 0\n", "line 1: a literal must be"],
    [
      "3 2\r\n1 2 1\r\n\r\n2 4 1\r\n",
      'line 4: a vertex must be a whole number from 1 to 3, not "4"',
    ],
    ["3 3\n1 2 1\n2 2 1\n1 2 1\n", "line 3: an edge joins vertex 2 to itself"],
    ["3 4\n1 1 1\n2 2 1\n1 2 1\n", "line 4: the file ends after 3, but line 1 promises 4 entries"],
    ["3 4\n1 2 1 2\n1 1 3\n2 3 1 2 4\n", "line 4: a row must be a whole number from 1 to 3"],
    ["3 2\n1 2 1 2\n1 1 2\n", "no column covers row 3"],
    ["3\n0 6 5\n1 5 4\n3 4 3\n7\n", `line 4: an item's number must be 2, not "3"`],
    ["p qubo 0 2 1 0\n2 2 1\n", "line 2: a variable must be a whole number from 0 to 1"],
    ["1 4\n1 2 3 4\n2\n1 5\n", "line 4: a column must be a whole number from 1 to 4"],
    ["1\n2 2\n1 2 3\n2 1 3\n", "line 4: the pair 2 1 is listed twice"],
    ["p cnf 2 1\n1 -3 0\n", "line 2: a literal must be a whole number from -2 to 2"],
    ["p cnf 2 1\n1 0\n2 0\n", 'line 3: unexpected "2" after the 1 clauses'],
    ["2 9\n1 2\n1,5 2\n", 'line 3: a profit must be a number within ±1e100, not "1,5"'],
    ["2 9\n1 2\n3 4\n5 6\n", "line 4: after the 2 items"],
    ["9007199254740991 1 0\n1 -1 0\nh 1 0\n", "line 2: the soft weights add up to 2^53"],
  ])("names the fault in %j", (text, message) => {
    expect(() => readInstances(text)).toThrow(message);
  });

  it("asks for the format only when two readings fit", () => {
    const text = "2 2\n1 2 1\n2 1 2\n";
    expect(() => readInstances(text)).toThrow("can be read as rudy or orlib-scp");
    expect(readInstances(text, { format: "rudy" }).instances[0].kind).toBe("maxcut");
    expect(readInstances(text, { format: "orlib-scp" }).instances[0].kind).toBe("setcover");
  });

  it("refuses an unknown format or option", () => {
    expect(() => readInstances("", { format: "toString" as never })).toThrow("choose one of");
    expect(() => readInstances("", { fromat: "rudy" } as never)).toThrow('did you mean "format"');
  });
});
