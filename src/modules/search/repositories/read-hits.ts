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
             published_at AS "publishedAt", modified_at AS "modifiedAt",
             ${piecesSql('wanted.start', 'wanted.length')} AS passage
      FROM pages WHERE site_id = $2 AND page_id = wanted.id LIMIT 1
    ) p
  ) hit ON true
  WHERE i.tenant_id = $1 AND i.site_id = $2 AND i.state = 'live' AND i.version = $3`;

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
  const rows = await database.prepared<StoredHit>('search-hits', HITS, [
    tenantId,
    siteId,
    version,
    `{${[...ranges.keys()].join()}}`,
    `{${wanted.map(({ start }) => start).join()}}`,
    `{${wanted.map(({ length }) => length).join()}}`,
  ]);
  if (rows.length === 0) throw new IndexChangedError();

  const hits = rows.filter(({ pageId }) => pageId !== null);
  for (const hit of hits) hit.passage = cutFromPieces(hit.passage, ranges.get(hit.pageId)!);
  return hits;
}
