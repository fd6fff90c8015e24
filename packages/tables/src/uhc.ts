// Code page 949 adds 8,822 Hangul syllables to EUC-KR. Browsers decode them, and Node does not.

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** The added syllables by their two bytes. They follow Unicode's order, through the free codes. */
function addedSyllables(): Map<number, string> {
  const standard = range(0xb0, 0xc8).flatMap((lead) => range(0xa1, 0xfe).flatMap((t) => [lead, t]));
  const known = new Set(new TextDecoder("euc-kr").decode(Uint8Array.from(standard)));
  const letters = [...range(0x41, 0x5a), ...range(0x61, 0x7a)];
  const codes = range(0x81, 0xc6).flatMap((lead) =>
    [...letters, ...range(0x81, lead < 0xa1 ? 0xfe : 0xa0)].map((trail) => 256 * lead + trail),
  );
  const syllables = range(0xac00, 0xd7a3).map((code) => String.fromCharCode(code));
  return new Map(syllables.filter((s) => !known.has(s)).map((s, i) => [codes[i], s]));
}

/** Text in code page 949, given a decoder of EUC-KR for all but the added syllables. */
export function decodeUhc(bytes: Uint8Array, decodeRest: (part: Uint8Array) => string): string {
  const added = addedSyllables().set(0xa2e6, "€").set(0xa2e7, "®");
  let text = "";
  let done = 0;
  for (let i = 0; i < bytes.length; i += bytes[i] < 0x81 ? 1 : 2) {
    const character = bytes[i] < 0x81 ? undefined : added.get(256 * bytes[i] + bytes[i + 1]);
    if (character === undefined) continue;
    text += decodeRest(bytes.subarray(done, i)) + character;
    done = i + 2;
  }
  return text + decodeRest(bytes.subarray(done));
}
