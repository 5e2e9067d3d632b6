// A word's postings are one record of varints for each page that has it:
//   distance from the previous page | content count << 3, and a bit for each other field that has
//   the word | the counts of those fields | the size of the page's positions
// Its positions lie in a stream of their own, as distances that start again in each field.

export const FIELDS = ['title', 'excerpt', 'taxonomies', 'content'] as const;
export const [TITLE, EXCERPT, TAXONOMIES, CONTENT] = [0, 1, 2, 3];

/** A place is a field and a position in one number. No field has as many positions as this. */
const FIELD_SPAN = 1 << 24;
export const placeOf = (field: number, position: number) => field * FIELD_SPAN + position;
export const fieldOf = (place: number) => place >>> 24;
export const positionOf = (place: number) => place & (FIELD_SPAN - 1);

export class ByteWriter {
  length = 0;
  private bytes: Uint8Array;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  varint(value: number): void {
    this.reserve(5);
    for (; value > 127; value >>>= 7) this.bytes[this.length++] = value | 128;
    this.bytes[this.length++] = value;
  }

  copy(source: Uint8Array, start: number, end: number): void {
    this.reserve(end - start);
    for (let index = start; index < end; index++) this.bytes[this.length++] = source[index];
  }

  written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const grown = new Uint8Array(2 * (this.length + more));
    grown.set(this.bytes);
    this.bytes = grown;
  }
}

/** Part of an array. Cheaper to make than a subarray, and a search makes hundreds. */
export interface Span {
  bytes: Uint8Array;
  start: number;
  end: number;
}

/** How often a word is in each field of a page, and where in the word's stream its positions lie. */
export interface Posting {
  title: number;
  excerpt: number;
  taxonomies: number;
  content: number;
  positionsStart: number;
  positionsEnd: number;
}

/** Most records are three single bytes: a word that is a few times in a content, and nowhere else. */
function isPlain(distance: number, head: number, size: number): boolean {
  return (((distance | head | size) & 128) | (head & 7)) === 0;
}

/** Steps through one word's postings in one segment. */
export class PostingCursor implements Posting {
  title = 0;
  excerpt = 0;
  taxonomies = 0;
  content = 0;
  /** Where the current record goes on after its page distance. */
  recordStart = 0;
  positionsStart = 0;
  positionsEnd = 0;
  page: number;
  offset: number;
  private readonly bytes: Uint8Array;
  private readonly end: number;

  /** Pages are numbered from `firstPage`. */
  constructor({ bytes, start, end }: Span, firstPage = 0) {
    this.bytes = bytes;
    this.offset = start;
    this.end = end;
    this.page = firstPage - 1;
  }

  next(): boolean {
    const { bytes, offset } = this;
    if (offset >= this.end) return false;
    this.positionsStart = this.positionsEnd;
    this.title = this.excerpt = this.taxonomies = 0;
    const distance = bytes[offset];
    const head = bytes[offset + 1];
    const size = bytes[offset + 2];
    if (isPlain(distance, head, size)) {
      this.page += distance;
      this.recordStart = offset + 1;
      this.content = head >>> 3;
      this.positionsEnd += size;
      this.offset = offset + 3;
    } else {
      this.readRecord();
    }
    return true;
  }

  /** Moves forward to `page`, or past it if the word is not there. */
  seek(page: number): boolean {
    while (this.page < page) {
      this.skipPlainRecords(page);
      if (!this.next()) return false;
    }
    return this.page === page;
  }

  /** The current posting, to keep after the cursor has moved on. */
  copy(): Posting {
    const { title, excerpt, taxonomies, content, positionsStart, positionsEnd } = this;
    return { title, excerpt, taxonomies, content, positionsStart, positionsEnd };
  }

  private readRecord(): void {
    this.page += this.varint();
    this.recordStart = this.offset;
    const head = this.varint();
    this.content = head >>> 3;
    if (head & 1) this.title = this.varint();
    if (head & 2) this.excerpt = this.varint();
    if (head & 4) this.taxonomies = this.varint();
    this.positionsEnd += this.varint();
  }

  private varint(): number {
    let value = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = this.bytes[this.offset++];
      value |= (byte & 127) << shift;
    }
    return value;
  }

  private skipPlainRecords(before: number): void {
    const { bytes, end } = this;
    let { offset, page, positionsEnd } = this;
    // The last record is left to `next`, so that the cursor always rests on one that it decoded.
    for (; offset + 3 < end; offset += 3) {
      const distance = bytes[offset];
      const head = bytes[offset + 1];
      const size = bytes[offset + 2];
      if (!isPlain(distance, head, size) || page + distance >= before) break;
      page += distance;
      positionsEnd += size;
    }
    this.offset = offset;
    this.page = page;
    this.positionsEnd = positionsEnd;
  }
}

/** Where a word stands in a page, in ascending order, from its positions at `start`. */
export function readPlaces(posting: Posting, bytes: Uint8Array, start: number): number[] {
  const counts = [posting.title, posting.excerpt, posting.taxonomies, posting.content];
  const places = new Array<number>(counts[0] + counts[1] + counts[2] + counts[3]);
  for (let field = 0, index = 0, offset = start; field < counts.length; field++) {
    let place = placeOf(field, 0);
    for (let left = counts[field]; left > 0; left--) {
      for (let shift = 0, byte = 128; byte > 127; shift += 7) {
        byte = bytes[offset++];
        place += (byte & 127) << shift;
      }
      places[index++] = place;
    }
  }
  return places;
}

/** Writes a record after its page distance, from `places` in ascending order. */
export function writeRecord(postings: ByteWriter, positions: ByteWriter, places: number[]): void {
  const counts = [0, 0, 0, 0];
  const start = positions.length;
  let previous = 0;
  for (const place of places) {
    if (counts[fieldOf(place)]++ === 0) previous = placeOf(fieldOf(place), 0);
    positions.varint(place - previous);
    previous = place;
  }
  const bit = (field: number) => (counts[field] > 0 ? 1 << field : 0);
  postings.varint((counts[CONTENT] << 3) | bit(TITLE) | bit(EXCERPT) | bit(TAXONOMIES));
  for (let field = 0; field < CONTENT; field++) if (counts[field]) postings.varint(counts[field]);
  postings.varint(positions.length - start);
}
