import type { Database } from '../../../platform/database/database.js';
import { cutFromPieces, piecesSql, type SiteRef } from '../../pages/index.js';
import type { StoredHit } from '../domain/index-store.js';
import { IndexChangedError } from '../domain/matching/blocks.js';
import type { RankedPage } from '../domain/matching/run-search.js';

// One statement both proves the index current and reads the pages, so the two cannot disagree.
const HITS = `
  SELECT hit.* FROM search_indexes i LEFT JOIN (
    SELECT p.* FROM unnest($4::bigint[], $5::integer[], $6::integer[]) AS wanted (id, start, length),
    LATERAL (
      SELECT page_id AS "pageId", title, url, excerpt, status, post_type AS "postType", author,
             date_part('epoch', published_at) AS published, date_part('epoch', modified_at) AS modified,
             ${piecesSql('wanted.start', 'wanted.length')} AS pieces
      FROM pages WHERE site_id = $2 AND page_id = wanted.id LIMIT 1
    ) p
  ) hit ON true
  WHERE i.tenant_id = $1 AND i.site_id = $2 AND i.state = 'live' AND i.version = $3`;

/** Dates are in seconds, which cost less to write and to parse than the usual text. */
interface HitRow extends Omit<StoredHit['page'], 'publishedAt' | 'modifiedAt'> {
  published: number | null;
  modified: number | null;
  pieces: string;
}

const dateOf = (seconds: number | null) =>
  seconds === null ? null : new Date(Math.round(seconds * 1000));

export async function readHits(
  database: Database,
  { tenantId, siteId }: SiteRef,
  version: string,
  pages: RankedPage[],
): Promise<StoredHit[]> {
  const ranges = new Map(
    pages.map(({ pageId, passage: { start, length } }) => [pageId, { start, length: length + 1 }]),
  );
  const wanted = [...ranges.values()];
  const rows = await database.prepared<HitRow>('search-hits', HITS, [
    tenantId,
    siteId,
    version,
    `{${[...ranges.keys()].join()}}`,
    `{${wanted.map(({ start }) => start).join()}}`,
    `{${wanted.map(({ length }) => length).join()}}`,
  ]);
  if (rows.length === 0) throw new IndexChangedError();

  return rows
    .filter(({ pageId }) => pageId !== null)
    .map((row) => ({
      page: {
        pageId: row.pageId,
        title: row.title,
        url: row.url,
        excerpt: row.excerpt,
        status: row.status,
        postType: row.postType,
        author: row.author,
        publishedAt: dateOf(row.published),
        modifiedAt: dateOf(row.modified),
      },
      passage: cutFromPieces(row.pieces, ranges.get(row.pageId)!),
    }));
}
