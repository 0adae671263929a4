import type { InputError } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { inflate } from "#inflate";

/** The most bytes that are unpacked from one workbook. */
const limit = 128 * 2 ** 20;

export const damaged = (): InputError =>
  fault("bad-syntax", "The workbook is damaged or cut short; open it and save it again.");

interface Member {
  readonly isPacked: boolean;
  readonly checksum: number;
  readonly packedSize: number;
  readonly size: number;
  readonly header: number;
}

function checksumOf(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let entry = byte;
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = table[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}

/** Reading past the end of the bytes, or bytes that do not inflate, mean damage. */
function guarded<Result>(read: () => Result): Result {
  try {
    return read();
  } catch {
    throw damaged();
  }
}

/** The members of a ZIP archive. The library's own reader would neither stop at a false size nor check the sums. */
export class Archive {
  private readonly members = new Map<string, Member>();
  private readonly view: DataView;
  private unpacked = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    guarded(() => this.readDirectory());
  }

  private readDirectory(): void {
    const { view, bytes } = this;
    const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
    let end = bytes.length - 22;
    while (long(end) !== 0x06054b50) end--;
    // Some writers use the 64-bit fields even for a small file. Their upper halves are then 0.
    const isWide = (value: number): boolean => value === 0xffffffff;
    let at = isWide(long(end + 16)) ? long(long(end - 12) + 48) : long(end + 16);
    while (long(at) === 0x02014b50 && this.members.size < 2 ** 16) {
      const extra = at + 46 + short(at + 28);
      const next = extra + short(at + 30);
      let wide = extra;
      while (wide < next && short(wide) !== 1) wide += 4 + short(wide + 2);
      const [size, packedSize, header] = [24, 20, 42].map((field) => {
        if (!isWide(long(at + field)) || wide >= next) return long(at + field);
        wide += 8;
        return long(wide - 4) + 2 ** 32 * long(wide);
      });
      const name = new TextDecoder()
        .decode(bytes.subarray(at + 46, extra))
        .replaceAll("\\", "/")
        .toLowerCase();
      this.members.set(name, { isPacked: short(at + 10) !== 0, checksum: long(at + 16), packedSize, size, header });
      at = next + short(at + 32);
    }
  }

  has(name: string): boolean {
    return this.members.has(name.toLowerCase());
  }

  text(name: string): string | undefined {
    const member = this.members.get(name.toLowerCase());
    if (!member) return undefined;
    const { isPacked, checksum, packedSize, size, header } = member;
    this.unpacked += Math.max(size, packedSize, 1024);
    if (this.unpacked > limit) {
      const message = `The workbook unpacks to more than the limit of ${limit / 2 ** 20} MiB; save the sheet as CSV.`;
      throw fault("over-limit", message, undefined, { limit });
    }
    const bytes = guarded(() => {
      const start = header + 30 + this.view.getUint16(header + 26, true) + this.view.getUint16(header + 28, true);
      const packed = this.bytes.subarray(start, start + packedSize);
      return isPacked ? inflate(packed, size) : packed;
    });
    if ((isPacked && bytes.length !== size) || checksumOf(bytes) !== checksum) throw damaged();
    return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
  }
}
