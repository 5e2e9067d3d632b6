import type { Search } from '../search.js';
import type { ParsedQuery } from '../text/parse-query.js';
import { type Concept, conceptsOf } from './concept.js';
import { Expander } from './expander.js';
import type { IndexReader } from './index-reader.js';
import { Locator } from './locator.js';
import type { ScoreSheet } from './score-sheet.js';
import { Scorer } from './scorer.js';

/** With fewer pages than this that have every word, `best` adds those that have some. */
const FEW = 10;
/** A longer query lacks a page with every word for better reasons than a typo. */
const MAX_DOUBTED_WORDS = 5;

export interface Matches {
  concepts: Concept[];
  /** The concepts that are not stop words. */
  needed: Concept[];
  scorer: Scorer;
  locator: Locator;
  /** The first `fullCount` have every word. Any others have only some. */
  hits: Int32Array;
  fullCount: number;
}

/** Decides which of the allowed pages are hits, and gives each its BM25F score. */
export async function match(
  reader: IndexReader,
  search: Search,
  query: ParsedQuery,
  allowed: Uint8Array,
): Promise<Matches> {
  const attempt = async (doubting: boolean) => {
    const concepts = conceptsOf(search.query, query, reader.view.snapshot.language);
    const expander = new Expander(reader);
    await expander.expand(concepts, query.words);
    if (doubting && (await expander.doubt(concepts)).length === 0) return undefined;
    return score(reader, search, concepts, allowed);
  };

  const matches = (await attempt(false))!;
  const { needed, scorer } = matches;
  // A typo can spell another word. Suspect that only when the words never occur together.
  const mayHideTypo =
    matches.fullCount === 0 &&
    needed.length <= MAX_DOUBTED_WORDS &&
    scorer.pages.length > 0 &&
    !scorer.pages.some((page) => scorer.sheet.matched[page] === needed.length);
  const corrected = mayHideTypo ? await attempt(true) : undefined;
  return corrected?.fullCount ? corrected : matches;
}

async function score(
  reader: IndexReader,
  search: Search,
  concepts: Concept[],
  allowed: Uint8Array,
) {
  const needed = concepts.filter(({ role }) => role !== 'minor');
  await reader.loadForRanking(needed.flatMap(({ terms }) => terms));
  const scorer = new Scorer(reader);
  for (const concept of needed) {
    scorer.add(concept);
    await reader.breathe();
  }

  const { pages, sheet } = scorer;
  const quoted = needed.filter(({ role }) => role === 'quoted').length;
  // Only visible pages are scored, so one concept and no filter leave nothing to sort out.
  const takesAll = needed.length === 1 && allowed === reader.view.visible;
  const fullCount = takesAll ? pages.length : gather(pages, sheet, allowed, needed.length, quoted);
  const addsPartial = search.matching === 'best' && fullCount < FEW;
  const partialCount = addsPartial
    ? gather(pages.subarray(fullCount), sheet, allowed, 1, quoted)
    : 0;
  const hits = pages.subarray(0, fullCount + partialCount);
  return { concepts, needed, scorer, locator: new Locator(reader, needed), hits, fullCount };
}

/** Moves the allowed pages that have enough of the query to the front, and counts them. */
function gather(
  pages: Int32Array,
  { matched, matchedQuoted }: ScoreSheet,
  allowed: Uint8Array,
  fewestMatched: number,
  quoted: number,
): number {
  let count = 0;
  for (let index = 0; index < pages.length; index++) {
    const page = pages[index];
    if (matched[page] < fewestMatched || matchedQuoted[page] < quoted || !allowed[page]) continue;
    pages[index] = pages[count];
    pages[count++] = page;
  }
  return count;
}
