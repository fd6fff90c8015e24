import type { Json } from "@pdt-opt/encoding";

const VIEWS = {
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};

type View = InstanceType<(typeof VIEWS)[keyof typeof VIEWS]>;

/** An object or a number that JSON cannot spell is written as `[index]` into a table of these. */
type Entry =
  | ["number", string]
  | ["undefined"]
  | ["array", Json[]]
  | ["record", Record<string, Json>]
  | ["buffer", string]
  | [keyof typeof VIEWS, Json, number, number];

/** Node's, where there is one: it is many times quicker than `btoa`, and states run to megabytes. */
const { Buffer: NodeBuffer } = globalThis as {
  Buffer?: { from(buffer: ArrayBuffer): { toString(encoding: string): string } };
};

function toBase64(buffer: ArrayBuffer): string {
  if (NodeBuffer) return NodeBuffer.from(buffer).toString("base64");
  const bytes = new Uint8Array(buffer);
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  }
  return btoa(text);
}

function fromBase64(base64: string): ArrayBuffer {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes.buffer;
}

/** Spells `root` as JSON, keeping typed arrays, infinities, shared references and shared buffers. */
export function packData(root: object): Json {
  const table: Entry[] = [];
  const places = new Map<unknown, number>();

  function entryOf(value: unknown): Entry {
    if (value === undefined) return ["undefined"];
    if (typeof value === "number") return ["number", String(value)];
    if (Array.isArray(value)) return ["array", Array.from(value, pack)];
    const kind = Object.prototype.toString.call(value).slice(8, -1);
    if (kind === "ArrayBuffer") return ["buffer", toBase64(value as ArrayBuffer)];
    if (Object.hasOwn(VIEWS, kind)) {
      const { buffer, byteOffset, length } = value as View;
      return [kind as keyof typeof VIEWS, pack(buffer), byteOffset, length];
    }
    const parent = kind === "Object" && Object.getPrototypeOf(value);
    if (parent === false || (parent !== null && Object.getPrototypeOf(parent) !== null)) {
      const name = Object(value).constructor.name;
      throw new TypeError(`an algorithm's state must be plain data, but holds a ${name}`);
    }
    const fields = Object.entries(value as object).map(([key, part]) => [key, pack(part)]);
    return ["record", Object.fromEntries(fields)];
  }

  function pack(value: unknown): Json {
    if (value === null || typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "number" && Number.isFinite(value)) return value + 0;
    let place = places.get(value);
    if (place === undefined) {
      place = table.push(["undefined"]) - 1;
      places.set(value, place);
      table[place] = entryOf(value);
    }
    return [place];
  }

  pack(root);
  return table;
}

/** A fresh copy of what `packData` was given. */
export function unpackData(packed: Json): unknown {
  const table = packed as Entry[];
  const made = new Map<number, unknown>();

  function keep<T>(place: number, value: T): T {
    made.set(place, value);
    return value;
  }

  function unpack(data: Json): unknown {
    if (!Array.isArray(data)) return data;
    const place = data[0] as number;
    if (made.has(place)) return made.get(place);
    const entry = table[place];
    switch (entry[0]) {
      case "undefined":
        return undefined;
      case "number":
        return Number(entry[1]);
      case "buffer":
        return keep(place, fromBase64(entry[1]));
      case "array": {
        const list = keep<unknown[]>(place, []);
        for (const part of entry[1]) list.push(unpack(part));
        return list;
      }
      case "record": {
        const record = keep<Record<string, unknown>>(place, {});
        for (const [key, part] of Object.entries(entry[1])) record[key] = unpack(part);
        return record;
      }
      default:
        return keep(
          place,
          new VIEWS[entry[0]](unpack(entry[1]) as ArrayBuffer, entry[2], entry[3]),
        );
    }
  }

  return unpack([0]);
}
