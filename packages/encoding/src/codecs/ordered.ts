import { type Genome, readLevel, writeLevel } from "../field.ts";
import { scaleOf, widthOf } from "../scale.ts";
import type { ChoiceVariable, IntVariable, RealVariable } from "../space.ts";
import { refuse, type VariableCodec } from "./variable-codec.ts";

/** An int, a real or an ordered choice, as one field. */
export function orderedCodec(variable: IntVariable | RealVariable | ChoiceVariable): VariableCodec {
  const { levels, rule, valueAt, levelOf } = scaleOf(variable);
  const width = widthOf(levels);
  const code = variable.type === "real" ? (variable.code ?? "gray") : "gray";
  const field = { offset: 0, width, levels, code };
  const logInt = variable.type === "int" && variable.log ? variable : undefined;
  const size = logInt ? logInt.max - logInt.min + 1 : levels;
  function write(level: number, genome: Genome, offset: number): void {
    field.offset = offset;
    writeLevel(genome, field, level);
  }
  function canonicalize(genome: Genome, offset: number): void {
    field.offset = offset;
    const level = readLevel(genome, field);
    writeLevel(genome, field, logInt ? (levelOf(valueAt(level)) as number) : level);
  }
  return {
    width,
    size,
    decode(genome, offset) {
      field.offset = offset;
      return valueAt(readLevel(genome, field));
    },
    encode: (value, genome, offset, place) =>
      write(levelOf(value) ?? refuse(place, rule(), value), genome, offset),
    exact:
      variable.type === "real" && variable.step === undefined ? (_, given) => given : undefined,
    canonicalize: size < 2 ** width ? canonicalize : undefined,
    unrank: (index, genome, offset) =>
      write(logInt ? (levelOf(logInt.min + index) as number) : index, genome, offset),
    describe(offset, { fields }) {
      if (width > 0) fields.push({ ...field, offset, ...(logInt && { values: size }) });
    },
  };
}
