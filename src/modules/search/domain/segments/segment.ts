import type { PageStatus } from '../../../pages/index.js';
import { type Column, startOf, unpackColumns } from './columns.js';
import { HashChains } from './hash-chains.js';
import { afterSpellings, shortHash, SPELLING_MARK } from './keys.js';
import { FIELDS } from './postings.js';

export const STATUS_CODES: Record<PageStatus, number> = { publish: 0, draft: 1, trash: 2 };

/** The offset of every sixteenth word of a content is kept, so a snippet can be read by itself. */
export const PASSAGE_WORDS = 16;

/** A smaller dictionary gains little from a hash table, and is often opened for one search. */
export const MIN_HASHED_KEYS = 10_000;

/** The part of a segment that a search keeps in memory: its pages and its dictionary. */
export interface SegmentHeader {
  pageIds: Column;
  statuses: Column;
  /** Milliseconds, or NaN for none. */
  publishedAt: Column;
  modifiedAt: Column;
  /** For each page, the number of words in each field. */
  lengths: Column;
  sortTitles: string;
  sortTitleEnds: Column;
  /** For each page, the distances in characters between the starts of its passages. */
  passages: Column;
  passageEnds: Column;

  keys: string;
  keyEnds: Column;
  stemHashes: Column;
  pageCounts: Column;
  postingEnds: Column;
  positionEnds: Column;
}

export interface SegmentPage {
  pageId: number;
  status: number;
  publishedAt: number;
  modifiedAt: number;
  lengths: Iterable<number>;
  sortTitle: string;
  passages: Iterable<number>;
}

/** A segment as it is stored. `data` is every key's postings, followed by every key's positions. */
export interface SegmentBytes {
  header: Uint8Array;
  data: Uint8Array;
}

/** A part of a segment's data. */
export interface ByteRange {
  start: number;
  end: number;
}

/** A complete index of some of a site's pages. It never changes once it is written. */
export class Segment {
  readonly header: SegmentHeader;
  readonly pageCount: number;
  readonly keyCount: number;
  readonly sizeInMemory: number;
  private readonly byStemHash: HashChains;
  private readonly byWordHash?: HashChains;

  constructor(header: Uint8Array) {
    this.header = unpackColumns(header);
    this.pageCount = this.header.pageIds.length;
    this.keyCount = this.header.keyEnds.length;
    this.byStemHash = new HashChains(this.header.stemHashes);
    if (this.keyCount >= MIN_HASHED_KEYS) this.byWordHash = new HashChains(this.wordHashes());
    // A string may take two bytes for each character.
    const { keys, sortTitles } = this.header;
    const tables =
      this.byStemHash.byteLength +
      (this.byWordHash ? this.byWordHash.byteLength + 2 * this.keyCount : 0);
    this.sizeInMemory = header.length + keys.length + sortTitles.length + tables;
  }

  key(row: number): string {
    const { keys, keyEnds } = this.header;
    return keys.slice(startOf(keyEnds, row), keyEnds[row]);
  }

  /** The first row, from `low` on, whose key is not less than `key`. */
  seek(key: string, low = 0): number {
    let high = this.keyCount;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.isBefore(middle, key)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  isBefore(row: number, key: string): boolean {
    const { keys, keyEnds } = this.header;
    const start = startOf(keyEnds, row);
    const length = keyEnds[row] - start;
    for (let index = 0; index < length && index < key.length; index++) {
      const difference = keys.charCodeAt(start + index) - key.charCodeAt(index);
      if (difference !== 0) return difference < 0;
    }
    return length < key.length;
  }

  /** The rows from `low` up to but not including `high`. */
  rowsBetween(low: string, high: string): number[] {
    const rows: number[] = [];
    for (let row = this.seek(low); row < this.keyCount && this.isBefore(row, high); row++) {
      rows.push(row);
    }
    return rows;
  }

  /** Every spelling of a folded word. */
  rowsOfWord(folded: string): number[] {
    const end = afterSpellings(folded);
    if (!this.byWordHash) return this.rowsBetween(folded, end);
    const rows = this.byWordHash.rowsWith(shortHash(folded));
    return rows.filter((row) => !this.isBefore(row, folded) && this.isBefore(row, end));
  }

  rowsWithStemHash(hash: number): number[] {
    return this.byStemHash.rowsWith(hash);
  }

  postingsRange(row: number): ByteRange {
    const { postingEnds } = this.header;
    return { start: startOf(postingEnds, row), end: postingEnds[row] };
  }

  positionsRange(row: number): ByteRange {
    const { postingEnds, positionEnds } = this.header;
    const base = postingEnds[this.keyCount - 1];
    return { start: base + startOf(positionEnds, row), end: base + positionEnds[row] };
  }

  get dataBytes(): number {
    return this.keyCount > 0 ? this.positionsRange(this.keyCount - 1).end : 0;
  }

  sortTitle(page: number): string {
    const { sortTitles, sortTitleEnds } = this.header;
    return sortTitles.slice(startOf(sortTitleEnds, page), sortTitleEnds[page]);
  }

  /** In characters, where the passage starts that holds a position of the page's content. */
  passageStart(page: number, position: number): number {
    const { passages, passageEnds } = this.header;
    const first = startOf(passageEnds, page);
    const end = Math.min(passageEnds[page], first + Math.floor(position / PASSAGE_WORDS));
    let offset = 0;
    for (let row = first; row < end; row++) offset += passages[row];
    return offset;
  }

  page(page: number): SegmentPage {
    const { header } = this;
    return {
      pageId: header.pageIds[page],
      status: header.statuses[page],
      publishedAt: header.publishedAt[page],
      modifiedAt: header.modifiedAt[page],
      lengths: header.lengths.subarray(page * FIELDS.length, (page + 1) * FIELDS.length),
      sortTitle: this.sortTitle(page),
      passages: header.passages.subarray(
        startOf(header.passageEnds, page),
        header.passageEnds[page],
      ),
    };
  }

  private wordHashes(): Uint16Array {
    const { keys, keyEnds } = this.header;
    const hashes = new Uint16Array(this.keyCount);
    // Few keys have a mark, so the next one is looked for only once the last has been passed.
    for (let row = 0, mark = -1; row < hashes.length; row++) {
      const start = startOf(keyEnds, row);
      if (mark < start) mark = keys.indexOf(SPELLING_MARK, start);
      if (mark < 0) mark = keys.length;
      hashes[row] = shortHash(keys, start, Math.min(mark, keyEnds[row]));
    }
    return hashes;
  }
}
