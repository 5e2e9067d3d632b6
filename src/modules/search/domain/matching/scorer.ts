import {
  CONTENT,
  EXCERPT,
  fieldOf,
  type PostingCursor,
  TAXONOMIES,
  TITLE,
} from '../segments/postings.js';
import type { Alternatives, Concept, PhraseMatch, Role } from './concept.js';
import type { IndexReader } from './index-reader.js';
import { ScoreSheet } from './score-sheet.js';

/**
 * BM25's k1: how soon more occurrences stop counting. It is at the top of the usual range, 1.2 to 2,
 * because field weights make BM25F's frequencies larger than plain counts.
 */
const SATURATION = 2;
/** What a completion or a correction scores beside the word itself, when the site has both. */
const GUESS_SHARE = 0.7;

/** From 0 towards 1. */
export const saturate = (frequency: number) => frequency / (frequency + SATURATION);

/** A frequency is zero when the word is only in fields that are not searched. */
const counts = (frequency: number) => Math.fround(frequency) > 0;

/** Scores the visible pages by BM25F, one concept after another. */
export class Scorer {
  readonly sheet: ScoreSheet;
  /** Each concept's inverse document frequency. */
  readonly rarity = new Map<Concept, number>();
  private scoredCount = 0;
  private foundCount = 0;

  constructor(private readonly reader: IndexReader) {
    this.sheet = ScoreSheet.borrow(reader.view.size);
  }

  /** Every page that has at least one of the concepts. The caller may reorder them. */
  get pages(): Int32Array {
    return this.sheet.scored.subarray(0, this.scoredCount);
  }

  /** Nothing of this scorer may be read afterwards. */
  release(): void {
    ScoreSheet.giveBack(this.sheet);
  }

  /** The concept's postings must be loaded. */
  add(concept: Concept): void {
    this.foundCount = 0;
    this.tally(concept.meant, this.sheet.meant);
    const meantCount = this.foundCount;
    this.tally(concept.guessed, this.sheet.guessed);

    // Guesses share one rarity. With its own, an obscure completion would beat the word typed.
    const meantRarity = this.rarityOf(meantCount);
    const guessedRarity = this.rarityOf(this.foundCount) * (meantCount > 0 ? GUESS_SHARE : 1);
    this.rarity.set(concept, meantCount > 0 ? meantRarity : guessedRarity);
    this.settle(concept.role, meantRarity, guessedRarity);
  }

  /** Moves the tally of one concept into the totals. */
  private settle(role: Role, meantRarity: number, guessedRarity: number): void {
    const { found, meant, guessed, inTitle, scores, scored, matched } = this.sheet;
    const { matchedQuoted, matchedInTitle, titleWords } = this.sheet;
    const isNeeded = role !== 'minor';
    const isQuoted = role === 'quoted';
    let { scoredCount } = this;
    for (let index = 0; index < this.foundCount; index++) {
      const page = found[index];
      if (inTitle[page] > 0) {
        titleWords[page] += inTitle[page];
        if (isNeeded) matchedInTitle[page]++;
        inTitle[page] = 0;
      }
      if (isNeeded) {
        if (matched[page]++ === 0) scored[scoredCount++] = page;
        if (isQuoted) matchedQuoted[page]++;
        const score = meantRarity * saturate(meant[page]);
        const guess = guessed[page] > 0 ? guessedRarity * saturate(guessed[page]) : 0;
        scores[page] += score > guess ? score : guess;
      }
      meant[page] = guessed[page] = 0;
    }
    this.scoredCount = scoredCount;
  }

  private tally({ terms, phrases }: Alternatives, frequencies: Float32Array): void {
    for (const [{ entries }, weight] of terms) {
      for (const entry of entries)
        this.tallyPostings(this.reader.cursor(entry), weight, frequencies);
    }
    for (const phrase of phrases) this.tallyPhrase(phrase, frequencies);
  }

  // The hottest loop of a search, so all that it touches is held in local variables.
  private tallyPostings(cursor: PostingCursor, weight: number, frequencies: Float32Array): void {
    const { visible, worth } = this.reader.view;
    const { meant, guessed, found, inTitle } = this.sheet;
    const content = worth[CONTENT];
    let { foundCount } = this;
    while (cursor.next()) {
      const { page } = cursor;
      if (visible[page] === 0) continue;
      let sum = cursor.content * content[page];
      if (cursor.excerpt > 0) sum += cursor.excerpt * worth[EXCERPT][page];
      if (cursor.taxonomies > 0) sum += cursor.taxonomies * worth[TAXONOMIES][page];
      const ofTitle = cursor.title > 0 ? cursor.title * worth[TITLE][page] : 0;
      const frequency = weight * (sum + ofTitle);
      if (!counts(frequency)) continue;
      if (meant[page] + guessed[page] === 0) found[foundCount++] = page;
      frequencies[page] += frequency;
      if (ofTitle > 0 && weight > inTitle[page]) inTitle[page] = weight;
    }
    this.foundCount = foundCount;
  }

  private tallyPhrase(
    { occurrences, weight, words }: PhraseMatch,
    frequencies: Float32Array,
  ): void {
    const { worth } = this.reader.view;
    const { meant, guessed, found, inTitle } = this.sheet;
    for (const [page, places] of occurrences) {
      const frequency = weight * places.reduce((sum, at) => sum + worth[fieldOf(at)][page], 0);
      if (!counts(frequency)) continue;
      if (meant[page] + guessed[page] === 0) found[this.foundCount++] = page;
      frequencies[page] += frequency;
      if (fieldOf(places[0]) !== TITLE || worth[TITLE][page] === 0) continue;
      inTitle[page] = Math.max(inTitle[page], weight * words.length);
    }
  }

  private rarityOf(pageCount: number): number {
    return Math.log(1 + (this.reader.view.visibleCount - pageCount + 0.5) / (pageCount + 0.5));
  }
}
