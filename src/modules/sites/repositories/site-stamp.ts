export const SITE_AND_TENANT = 'sites s JOIN tenants t ON t.id = s.tenant_id';

/** The transactions that last wrote the two rows, so no change to either can go unnoticed. */
export const STAMP = "concat(s.xmin, ' ', t.xmin)";

/** SQL for a site's stamp, with which another statement can confirm a key at no extra trip. */
export function siteStampSql(siteId: string): string {
  return `(SELECT ${STAMP} FROM ${SITE_AND_TENANT} WHERE s.id = ${siteId})`;
}
