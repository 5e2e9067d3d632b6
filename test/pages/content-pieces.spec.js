import fc from 'fast-check';
import {
  cutFromPieces,
  pieceOffsets,
  piecesSql,
} from '../../src/modules/pages/repositories/content-pieces.js';
import { createDatabase } from '../support/database.js';

const run = fc
  .tuple(fc.constantFrom('a', 'é', '京', '😀', 'ab ’\n'), fc.oneof(fc.nat(200), fc.nat(9000)))
  .map(([text, times]) => text.repeat(times));
const content = fc.array(run, { maxLength: 5 }).map((runs) => runs.join(''));
const nearEdge = fc
  .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: -1, max: 1 }))
  .map(([piece, off]) => piece * 128 + off);
const range = fc.record({
  start: fc.oneof(nearEdge, fc.nat(500), fc.nat(20_000)),
  length: fc.oneof(nearEdge, fc.integer({ min: 1, max: 2001 })),
});

it.each([
  ['its offsets', pieceOffsets],
  ['none, as an earlier release stored it', () => null],
])(
  'PostgreSQL gives exactly the characters asked for, of a content with %s',
  async (_, offsetsOf) => {
    const { query } = await createDatabase({ empty: true });
    const sql = `SELECT ${piecesSql('$3::integer', '$4::integer')} AS pieces
               FROM (VALUES ($1::text, $2::integer[])) AS page (content, content_offsets)`;
    await fc.assert(
      fc.asyncProperty(content, range, async (text, { start, length }) => {
        const [{ pieces }] = await query(sql, [text, offsetsOf(text), start, length]);
        const expected = [...text].slice(start, start + length).join('');
        expect(cutFromPieces(pieces, { start, length })).toBe(expected);
      }),
      { numRuns: 300 },
    );
  },
);
