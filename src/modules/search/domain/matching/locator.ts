import type { Concept } from './concept.js';
import { type Occurrences, union } from './find-phrase.js';
import { entriesOf, type IndexReader, type PagePosting } from './index-reader.js';
import type { Part } from './index-view.js';

/** A posting whose places belong in a concept's `occurrences`. */
interface Found extends PagePosting {
  page: number;
  occurrences: Occurrences;
}

/** Reads where each concept stands in a few pages, and each page only once. */
export class Locator {
  private readonly located: Occurrences[];
  private readonly done = new Set<number>();

  constructor(
    private readonly reader: IndexReader,
    private readonly concepts: Concept[],
  ) {
    this.located = concepts.map((): Occurrences => new Map());
  }

  /** The occurrences of each concept, in these pages at least. Their postings must be loaded. */
  async locate(wanted: number[]): Promise<Occurrences[]> {
    const pages = wanted.filter((page) => !this.done.has(page)).sort((a, b) => a - b);
    if (pages.length === 0) return this.located;

    const pagesOfPart = new Map<Part, number[]>();
    for (const page of pages) {
      this.done.add(page);
      const part = this.reader.view.partOf(page);
      if (!pagesOfPart.has(part)) pagesOfPart.set(part, []);
      pagesOfPart.get(part)!.push(page);
    }

    const found: Found[] = [];
    for (const [index, concept] of this.concepts.entries()) {
      const occurrences = this.located[index];
      this.findPostings(concept, pagesOfPart, occurrences, found);
      for (const phrase of concept.phrases) {
        for (const page of pages) add(occurrences, page, phrase.occurrences.get(page));
      }
      await this.reader.breathe();
    }
    await this.reader.eachPlaces(found, ({ occurrences, page }, at) => add(occurrences, page, at));
    return this.located;
  }

  private findPostings(
    { terms }: Concept,
    pagesOfPart: Map<Part, number[]>,
    occurrences: Occurrences,
    found: Found[],
  ): void {
    for (const entry of entriesOf(terms)) {
      const pages = pagesOfPart.get(entry.part);
      if (!pages) continue;
      const cursor = this.reader.cursor(entry);
      for (const page of pages) {
        if (cursor.seek(page)) found.push({ entry, posting: cursor.copy(), page, occurrences });
      }
    }
  }
}

function add(occurrences: Occurrences, page: number, places?: number[]): void {
  if (!places) return;
  const known = occurrences.get(page);
  occurrences.set(page, known ? union(known, places) : places);
}
