import { fold } from './fold.js';
import { scan, spellClosed } from './tokenize.js';

/** Only this much of a text is looked at, however long it is. */
const MAX_SCANNED = 3000;

export interface Mark {
  start: number;
  end: number;
  pattern: string[];
}

const LOWER_CASE = 32;
const ANY_SIGN = 1;

/** A bit for each ASCII letter, whatever its case, and one that all other signs share. */
function bitOf(code: number): number {
  const letter = (code | LOWER_CASE) - 96;
  return letter >= 1 && letter <= 26 ? 1 << letter : ANY_SIGN;
}

/** Finds where in a text the words of a query stand, by the rules that they were indexed by. */
export class MarkFinder {
  private readonly byLastWord = new Map<string, string[][]>();
  /** By a word's first ASCII sign, the bits of the second ones. It spares folding most words. */
  private readonly openings = new Array<number>(128).fill(0);
  private hasPhrases = false;

  // The text in hand, the starts and ends of its words so far, and what was found in it.
  private text = '';
  private bounds: number[] = [];
  private marks: Mark[] = [];

  /** Each pattern is a folded word, or several that must stand in a row. */
  constructor(patterns: string[][]) {
    for (const pattern of patterns) {
      const last = pattern.at(-1)!;
      this.byLastWord.set(last, [...(this.byLastWord.get(last) ?? []), pattern]);
      this.hasPhrases ||= pattern.length > 1;
      const initial = last.charCodeAt(0);
      if (initial < 128)
        this.openings[initial | LOWER_CASE] |= ANY_SIGN | bitOf(last.charCodeAt(1));
    }
  }

  /** In order of their start. They may overlap. */
  find(text: string): Mark[] {
    if (this.byLastWord.size === 0) return [];
    this.text = text;
    this.bounds = [];
    this.marks = [];
    scan(text.slice(0, MAX_SCANNED), this.onWord, this.onCompound);
    return this.marks.sort((a, b) => a.start - b.start);
  }

  private readonly onWord = (start: number, end: number) => {
    if (this.hasPhrases) this.bounds.push(start, end);
    if (!this.mayMatch(start, end)) return;
    for (const pattern of this.patternsAt(start, end)) {
      if (pattern.length === 1) this.marks.push({ start, end, pattern });
      else this.markPhrase(pattern);
    }
  };

  private readonly onCompound = (start: number, end: number) => {
    if (!this.mayMatch(start, end)) return;
    const pattern = this.patternsAt(start, end).find(({ length }) => length === 1);
    if (pattern) this.marks.push({ start, end, pattern });
  };

  /** Marks the words up to the latest, if they are the phrase that it ends. */
  private markPhrase(pattern: string[]): void {
    const { bounds } = this;
    const first = bounds.length - 2 * pattern.length;
    if (first < 0) return;
    const run = pattern.map((_, index) => ({
      start: bounds[first + 2 * index],
      end: bounds[first + 2 * index + 1],
      pattern,
    }));
    const fits = ({ start, end }: Mark, index: number) =>
      index === run.length - 1 || this.foldedAt(start, end) === pattern[index];
    if (run.every(fits)) this.marks.push(...run);
  }

  private mayMatch(start: number, end: number): boolean {
    const initial = this.text.charCodeAt(start);
    if (initial >= 128) return true;
    const second = end > start + 1 ? bitOf(this.text.charCodeAt(start + 1)) : ANY_SIGN;
    return (this.openings[initial | LOWER_CASE] & second) !== 0;
  }

  private patternsAt(start: number, end: number): string[][] {
    return this.byLastWord.get(this.foldedAt(start, end)) ?? [];
  }

  private foldedAt(start: number, end: number): string {
    return fold(spellClosed(this.text.slice(start, end)));
  }
}
