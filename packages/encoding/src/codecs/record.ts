import { show } from "../show.ts";
import { refuse, type VariableCodec } from "./variable-codec.ts";

/** Named variables, one after another. `owner` is what they belong to, for an error message. */
export function recordCodec(
  variables: readonly (readonly [string, VariableCodec])[],
  owner = "the space",
): VariableCodec {
  let width = 0;
  const parts = variables.map(([name, codec]) => {
    const part = { name, start: width, codec };
    width += codec.width;
    return part;
  });
  const names = new Set(parts.map(({ name }) => name));
  const continuous = parts.filter(({ codec }) => codec.exact);
  const redundant = parts.filter(({ codec }) => codec.canonicalize);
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
    size: parts.reduce((product, { codec }) => product * codec.size, 1),
    decode(genome, offset) {
      const record: Record<string, unknown> = {};
      for (const { name, start, codec } of parts) {
        record[name] = codec.decode(genome, offset + start);
      }
      return record;
    },
    encode(value, genome, offset, place) {
      if (typeof value !== "object" || value === null || Array.isArray(value)) {
        refuse(place, `a record of ${show([...names])}`, value);
      }
      const stranger = Object.keys(value).find((name) => !names.has(name));
      if (stranger !== undefined) {
        throw new RangeError(`${place} has ${show(stranger)}, which is not in ${owner}`);
      }
      for (const { name, start, codec } of parts) {
        const part = (value as Record<string, unknown>)[name];
        codec.encode(part, genome, offset + start, `${place}.${name}`);
      }
    },
    exact: continuous.length > 0 ? exact : undefined,
    canonicalize:
      redundant.length > 0
        ? (genome, offset) => {
            for (const { start, codec } of redundant) codec.canonicalize?.(genome, offset + start);
          }
        : undefined,
    unrank(index, genome, offset) {
      let rest = index;
      for (const { start, codec } of parts) {
        codec.unrank(rest % codec.size, genome, offset + start);
        rest = Math.floor(rest / codec.size);
      }
    },
    describe(offset, description) {
      for (const { start, codec } of parts) codec.describe(offset + start, description);
    },
  };
}
