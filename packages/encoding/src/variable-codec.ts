import { choiceKey, isJson } from "./choice-key.ts";
import { type Field, type Genome, readLevel, writeLevel } from "./field.ts";
import { DEFAULT_BITS, gridReader, quantize } from "./grid.ts";
import { show } from "./show.ts";
import type { ChoiceVariable, IntVariable, RealVariable, Variable } from "./space.ts";

/** Reads and writes one variable at any offset of a genome. */
export interface VariableCodec {
  readonly width: number;
  decode(genome: Genome, offset: number): unknown;
  encode(value: unknown, genome: Genome, offset: number, place: string): void;
  /**
   * `decoded` with each real as it is in `given`, which encodes to the same genes: a new value if
   * any differs, else `decoded` itself. Absent where the variable holds no real.
   */
  exact?(decoded: unknown, given: unknown): unknown;
  /** Notes the variable's genes in `cardinalities`, which starts as all 2, and in `fields`. */
  describe(offset: number, cardinalities: Uint32Array, fields: Field[]): void;
}

function refuse(place: string, rule: string, value: unknown): never {
  throw new RangeError(`${place} must be ${rule}, not ${show(value)}`);
}

function asList(value: unknown, length: number, place: string): ArrayLike<unknown> {
  const list = value as ArrayLike<unknown>;
  if ((Array.isArray(value) || ArrayBuffer.isView(value)) && list.length === length) return list;
  return refuse(place, `a list of length ${length}`, value);
}

const boolCodec: VariableCodec = {
  width: 1,
  decode: (genome, offset) => genome[offset] === 1,
  encode(value, genome, offset, place) {
    if (typeof value !== "boolean") refuse(place, "true or false", value);
    genome[offset] = Number(value);
  },
  describe() {},
};

function choiceCodec({ values }: ChoiceVariable): VariableCodec {
  const positions = new Map(values.map((value, index) => [choiceKey(value), index]));
  return {
    width: 1,
    decode: (genome, offset) => values[genome[offset]],
    encode(value, genome, offset, place) {
      const position = isJson(value) ? positions.get(choiceKey(value)) : undefined;
      genome[offset] = position ?? refuse(place, `one of ${show(values)}`, value);
    },
    describe(offset, cardinalities) {
      cardinalities[offset] = values.length;
    },
  };
}

function orderedCodec(variable: IntVariable | RealVariable): VariableCodec {
  const { min, max } = variable;
  const grid = variable.type === "real" && { ...variable, bits: variable.bits ?? DEFAULT_BITS };
  const levels = grid && min < max ? 2 ** grid.bits : max - min + 1;
  const width = levels === 1 ? 0 : (levels - 1).toString(2).length;
  const code = grid ? (grid.code ?? "gray") : "gray";
  const field = { offset: 0, width, levels, code };
  const valueAt = grid ? gridReader(grid) : (level: number): number => min + level;
  return {
    width,
    decode(genome, offset) {
      field.offset = offset;
      return valueAt(readLevel(genome, field));
    },
    encode(value, genome, offset, place) {
      const inRange = typeof value === "number" && value >= min && value <= max;
      if (!inRange || !(grid || Number.isInteger(value))) {
        refuse(place, `a ${grid ? "" : "whole "}number from ${min} to ${max}`, value);
      }
      field.offset = offset;
      writeLevel(genome, field, grid ? quantize(value, grid) : value - min);
    },
    exact: grid ? (_, given) => given : undefined,
    describe(offset, _, fields) {
      if (width > 0) fields.push({ ...field, offset });
    },
  };
}

function bitsCodec(width: number): VariableCodec {
  return {
    width,
    decode: (genome, offset) => new Uint8Array(genome.subarray(offset, offset + width)),
    encode(value, genome, offset, place) {
      const list = asList(value, width, place);
      for (let j = 0; j < width; j++) {
        const bit = list[j];
        if (bit !== 0 && bit !== 1) refuse(`${place}[${j}]`, "0 or 1", bit);
        genome[offset + j] = bit;
      }
    },
    describe() {},
  };
}

function arrayCodec(item: VariableCodec, length: number): VariableCodec {
  const { width, exact } = item;
  return {
    width: width * length,
    decode(genome, offset) {
      const list: unknown[] = [];
      for (let i = 0; i < length; i++) list.push(item.decode(genome, offset + i * width));
      return list;
    },
    encode(value, genome, offset, place) {
      const list = asList(value, length, place);
      for (let i = 0; i < length; i++) {
        item.encode(list[i], genome, offset + i * width, `${place}[${i}]`);
      }
    },
    exact:
      exact &&
      ((decoded, given) => {
        const parts = decoded as unknown[];
        const list = parts.map((part, i) => exact(part, (given as ArrayLike<unknown>)[i]));
        return list.some((part, i) => part !== parts[i]) ? list : decoded;
      }),
    describe(offset, cardinalities, fields) {
      for (let i = 0; i < length; i++) item.describe(offset + i * width, cardinalities, fields);
    },
  };
}

export function variableCodec(variable: Variable): VariableCodec {
  switch (variable.type) {
    case "bool":
      return boolCodec;
    case "choice":
      return choiceCodec(variable);
    case "int":
    case "real":
      return orderedCodec(variable);
    case "bits":
      return bitsCodec(variable.length);
    case "array":
      return arrayCodec(variableCodec(variable.of), variable.length);
  }
}

export function recordCodec(variables: Record<string, Variable>): VariableCodec {
  let width = 0;
  const parts = Object.entries(variables).map(([name, variable]) => {
    const part = { name, start: width, codec: variableCodec(variable) };
    width += part.codec.width;
    return part;
  });
  const continuous = parts.filter(({ codec }) => codec.exact);
  function exact(decoded: unknown, given: unknown): unknown {
    let record = decoded as Record<string, unknown>;
    for (const { name, codec } of continuous) {
      const part = codec.exact?.(record[name], Object(given)[name]);
      if (part === record[name]) continue;
      if (record === decoded) record = { ...record };
      record[name] = part;
    }
    return record;
  }
  return {
    width,
    decode(genome, offset) {
      const record: Record<string, unknown> = {};
      for (const { name, start, codec } of parts) {
        record[name] = codec.decode(genome, offset + start);
      }
      return record;
    },
    encode(value, genome, offset, place) {
      if (typeof value !== "object" || value === null || Array.isArray(value)) {
        refuse(place, `a record of ${show(Object.keys(variables))}`, value);
      }
      const stranger = Object.keys(value).find((name) => !Object.hasOwn(variables, name));
      if (stranger !== undefined) {
        throw new RangeError(`${place} has ${show(stranger)}, which is not in the space`);
      }
      for (const { name, start, codec } of parts) {
        const part = (value as Record<string, unknown>)[name];
        codec.encode(part, genome, offset + start, `${place}.${name}`);
      }
    },
    exact: continuous.length > 0 ? exact : undefined,
    describe(offset, cardinalities, fields) {
      for (const { start, codec } of parts) codec.describe(offset + start, cardinalities, fields);
    },
  };
}
