import type { Column } from './columns.js';

const ROWS_PER_CHAIN = 2;

/** Finds the rows of a column that hold a hash, without scanning it. Links are a row plus one. */
export class HashChains {
  private readonly heads: Uint16Array | Uint32Array;
  private readonly next: Uint16Array | Uint32Array;

  constructor(private readonly hashes: Column) {
    const Links = hashes.length < 2 ** 16 ? Uint16Array : Uint32Array;
    this.heads = new Links(Math.ceil((hashes.length + 1) / ROWS_PER_CHAIN));
    this.next = new Links(hashes.length);
    for (let row = hashes.length - 1; row >= 0; row--) {
      const chain = hashes[row] % this.heads.length;
      this.next[row] = this.heads[chain];
      this.heads[chain] = row + 1;
    }
  }

  get byteLength(): number {
    return this.heads.byteLength + this.next.byteLength;
  }

  /** In ascending order. */
  rowsWith(hash: number): number[] {
    const rows: number[] = [];
    for (let link = this.heads[hash % this.heads.length]; link > 0; link = this.next[link - 1]) {
      if (this.hashes[link - 1] === hash) rows.push(link - 1);
    }
    return rows;
  }
}
