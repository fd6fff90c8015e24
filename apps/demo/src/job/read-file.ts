import { gunzip, tableLimits } from "@pdt-opt/tables";

/** The bytes of a file, unpacked if it is gzip. One that is too large is refused before it is read. */
export async function readFile(file: File): Promise<Uint8Array> {
  if (file.size > tableLimits.bytes) {
    const limit = tableLimits.bytes.toLocaleString("en-US");
    throw new RangeError(`the file is larger than the limit of ${limit} bytes`);
  }
  return gunzip(new Uint8Array(await file.arrayBuffer()));
}
