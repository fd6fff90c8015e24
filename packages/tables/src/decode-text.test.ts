import { describe, expect, it } from "vitest";
import { decodeText } from "./index.ts";

const text = "name,value\nSphère,−1\n";
const utf16 = (source: string): Buffer => Buffer.from(source, "utf16le");
const bytes = (source: string): Buffer => Buffer.from(source, "latin1");

describe("decodeText", () => {
  it.each([
    ["utf-8", Buffer.from(text)],
    ["utf-8", Buffer.from(`\uFEFF${text}`)],
    ["utf-16le", utf16(`\uFEFF${text}`)],
    ["utf-16be", utf16(`\uFEFF${text}`).swap16()],
    ["utf-16le", utf16(text)],
    ["utf-16be", utf16(text).swap16()],
  ])("reads %s, with or without a mark (case %#)", (encoding, file) => {
    expect(decodeText(file)).toEqual({ text, encoding, warnings: [] });
  });

  it.each([
    ["windows-1252", "Sph\xE8re,\x963 \x80", "Sphère,–3 €"],
    ["windows-1251", "\xD1\xF4\xE5\xF0\xE0,\xC3\xC0", "Сфера,ГА"],
    ["shift_jis", "\x82\xB1\x82\xEA\x82\xCD\x83\x65\x83\x58\x83\x67,1", "これはテスト,1"],
  ])("guesses %s, and says that it did", (encoding, file, expected) => {
    const warnings = [expect.stringContaining(`read as ${encoding}: if line 1`)];
    expect(decodeText(bytes(file))).toEqual({ text: expected, encoding, warnings });
  });

  it("takes the encoding that it is told, unless a mark says otherwise", () => {
    expect(decodeText(bytes("\xE8"), { encoding: "cp1250" })).toMatchObject({
      text: "č",
      warnings: [],
    });
    expect(decodeText(Buffer.from("\uFEFFè"), { encoding: "cp1250" }).text).toBe("è");
  });

  it("reads the syllables that code page 949 adds to EUC-KR", () => {
    const file = bytes("\x8C\x63,\xB0\xA1\x81\x41\xC6\x52");
    expect(decodeText(file, { encoding: "cp949" }).text).toBe("똠,가갂힣");
  });

  it.each([
    [bytes("a\n\xFA\x40"), { encoding: "cp950" }, "line 2"],
    [bytes("BZh91AY&SY"), {}, "bzip2"],
    [bytes("\xFD7zXZ\0"), {}, "xz"],
    [bytes("PK\x03\x04"), {}, "workbook"],
    [bytes("\x89PNG\0\x01\x02\x03\x04\x05\x06\x07"), {}, "binary"],
    [bytes("caf\xC3\xA9\ncaf\xE9"), {}, 'line 2 ("caf\uFFFD") is not valid utf-8'],
    [utf16("\uFEFFab").subarray(0, 5), {}, "not valid utf-16le"],
    [bytes("a"), { encoding: "klingon" }, 'unknown encoding "klingon"'],
  ])("refuses what it would misread (case %#)", (file, options, message) => {
    expect(() => decodeText(file, options)).toThrow(message);
  });
});
